# Kafka and MongoDB ask for no password, so only the services may reach them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: cocomo-backing
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/component: backing}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/component: service}
      ports:
        - port: 9092
        - port: 27017
