# For a cluster that has Kafka, MongoDB and an OpenID Connect provider. Replace each example.com address.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: cocomo
resources: [../../base]
configMapGenerator:
  - name: cocomo-settings
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://sign-in.example.com/realms/main
      - QUARKUS_OIDC_CLIENT_ID=cocomo
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: KAFKA_SASL_JAAS_CONFIG
          valueFrom:
            secretKeyRef: {name: cocomo-kafka, key: jaas-config}
      # The autoscaler holds two or more. A figure here would undo its work at each apply.
      - op: remove
        path: /spec/replicas
  - target: {kind: Ingress}
    patch: |
      - op: add
        path: /spec/rules/0/host
        value: cocomo.example.com
      - op: add
        path: /spec/tls
        value:
          - hosts: [cocomo.example.com]
            secretName: cocomo-tls
  - target: {kind: NetworkPolicy, name: cocomo-services}
    patch: |
      - op: replace
        path: /spec/egress
        value:
          - ports:
              - port: 443 # OpenID Connect provider
              - port: 9093 # Kafka
              - port: 27017 # MongoDB
