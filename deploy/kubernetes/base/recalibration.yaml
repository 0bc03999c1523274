# An example: calibrates on the finished projects each month. The result waits for an admin to accept it.
# Create the Secret for a client with the estimator role, then set suspend to false.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: recalibration
spec:
  schedule: "0 3 1 * *"
  suspend: true
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 3
      activeDeadlineSeconds: 900
      template:
        metadata:
          labels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: recalibration}
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            seccompProfile:
              type: RuntimeDefault
          containers:
            - name: request
              image: curlimages/curl:8.11.1
              command:
                - sh
                - -euc
                - |
                  answer=$(curl --silent --show-error --fail --max-time 30 "$TOKEN_URL" \
                    --user "$CLIENT_ID:$CLIENT_SECRET" --data grant_type=client_credentials \
                    ${SCOPE:+--data-urlencode "scope=$SCOPE"})
                  token=$(echo "$answer" | sed -n 's/.*"access_token" *: *"\([^"]*\)".*/\1/p')
                  curl --silent --show-error --fail-with-body --max-time 60 \
                    "$SERVICE_URL/api/v1/archives/$ARCHIVE/calibrations" \
                    --header "Authorization: Bearer $token" --json '{"method": "constant"}'
              env:
                - {name: SERVICE_URL, value: "http://calibration-service"}
                - {name: ARCHIVE, value: finished-projects}
                - name: TOKEN_URL
                  valueFrom:
                    secretKeyRef: {name: cocomo-recalibration, key: token-url}
                - name: CLIENT_ID
                  valueFrom:
                    secretKeyRef: {name: cocomo-recalibration, key: client-id}
                - name: CLIENT_SECRET
                  valueFrom:
                    secretKeyRef: {name: cocomo-recalibration, key: client-secret}
                - name: SCOPE
                  valueFrom:
                    secretKeyRef: {name: cocomo-recalibration, key: scope, optional: true}
              resources:
                requests: {cpu: 10m, memory: 32Mi}
                limits: {memory: 32Mi}
              securityContext:
                readOnlyRootFilesystem: true
                allowPrivilegeEscalation: false
                capabilities:
                  drop: [ALL]
