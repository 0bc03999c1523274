# For a trial: one Kafka and one MongoDB, with no replicas and no passwords. Replace the example.com address.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: cocomo
resources:
  - ../../base
  - kafka.yaml
  - mongodb.yaml
  - network-policy.yaml
configMapGenerator:
  - name: cocomo-settings
    behavior: merge
    literals:
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://sign-in.example.com/realms/main
      - QUARKUS_OIDC_CLIENT_ID=cocomo
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
secretGenerator:
  - name: cocomo-mongodb
    literals:
      - connection-string=mongodb://mongodb:27017
patches:
  # So that the eight pods fit on a small node.
  - target: {kind: Deployment}
    patch: |
      - op: replace
        path: /spec/template/spec/containers/0/resources/requests
        value: {cpu: 200m, memory: 512Mi}
