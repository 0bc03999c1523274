apiVersion: v1
kind: Service
metadata:
  name: mongodb
spec:
  clusterIP: None
  selector: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: mongodb}
  ports:
    - {name: mongodb, port: 27017, targetPort: mongodb}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mongodb
spec:
  serviceName: mongodb
  selector:
    matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: mongodb}
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: cocomo
        app.kubernetes.io/name: mongodb
        app.kubernetes.io/component: backing
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        fsGroup: 999
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: mongodb
          image: mongo:8.0
          ports:
            - {name: mongodb, containerPort: 27017}
          args: [--wiredTigerCacheSizeGB, "0.25"]
          resources:
            requests: {cpu: 200m, memory: 1Gi}
            limits: {memory: 1Gi}
          readinessProbe:
            tcpSocket: {port: mongodb}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /data/db}
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
