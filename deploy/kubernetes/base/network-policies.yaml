# Nothing reaches the platform's pods, and they reach nothing but DNS, unless a policy below allows it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: cocomo-default
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: cocomo}
  policyTypes: [Ingress, Egress]
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: cocomo-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/component: service}
  policyTypes: [Ingress, Egress]
  ingress:
    # Give this label to the namespaces of the Ingress controller and of Prometheus.
    - from:
        - namespaceSelector:
            matchLabels: {cocomo-access: allowed}
      ports:
        - port: http
  egress:
    - ports:
        - port: 443 # OpenID Connect provider
        - port: 9092 # Kafka
        - port: 27017 # MongoDB
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: cocomo-recalibration-out
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: recalibration}
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 443 # OpenID Connect provider
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: calibration}
      ports:
        - port: http
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: cocomo-recalibration-in
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: calibration}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: cocomo, app.kubernetes.io/name: recalibration}
      ports:
        - port: http
