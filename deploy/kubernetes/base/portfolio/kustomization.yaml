apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: portfolio-
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: portfolio}
images:
  - {name: service, newName: cocomo/portfolio-service, newTag: 0.1.0}
