apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: estimation-
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: estimation}
images:
  - {name: service, newName: cocomo/estimation-service, newTag: 0.1.0}
