apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: maintenance-
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: maintenance}
images:
  - {name: service, newName: cocomo/maintenance-service, newTag: 0.1.0}
