apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    spec:
      automountServiceAccountToken: false
      # Otherwise a Service named kafka sets KAFKA_PORT and the like, which would be read as client settings.
      enableServiceLinks: false
      # Longer than the shutdown delay and the 20 s that running requests get.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/part-of: cocomo
      containers:
        - name: service
          image: service
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: cocomo-settings
          env:
            - name: QUARKUS_MONGODB_CONNECTION_STRING
              valueFrom:
                secretKeyRef: {name: cocomo-mongodb, key: connection-string}
            - name: QUARKUS_OIDC_CREDENTIALS_SECRET
              valueFrom:
                secretKeyRef: {name: cocomo-oidc, key: client-secret}
            # Every replica must read the cookies that another one wrote.
            - name: QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET
              valueFrom:
                secretKeyRef: {name: cocomo-oidc, key: cookie-secret}
            - name: QUARKUS_OIDC_TOKEN_STATE_MANAGER_ENCRYPTION_SECRET
              valueFrom:
                secretKeyRef: {name: cocomo-oidc, key: cookie-secret}
          resources:
            requests:
              cpu: 500m
              memory: 1Gi
            limits:
              memory: 1Gi
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 90
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          # It stays up through an outage of Kafka or MongoDB, which a restart would not cure.
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 2Gi
