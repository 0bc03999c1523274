apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - estimation
  - calibration
  - maintenance
  - portfolio
  - ingress.yaml
  - network-policies.yaml
  - recalibration.yaml
configMapGenerator:
  # An overlay adds the addresses of Kafka and of the OpenID Connect provider.
  - name: cocomo-settings
    literals:
      - QUARKUS_HTTP_PORT=8080
      # Sign-in returns to the address that the Ingress reports. The network policies keep other callers out.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED=true
      # A stopping pod serves on while the Ingress learns that it is going.
      - QUARKUS_SHUTDOWN_DELAY=5s
