apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: calibration-
labels:
  - includeSelectors: true
    pairs: {app.kubernetes.io/name: calibration}
images:
  - {name: service, newName: cocomo/calibration-service, newTag: 0.1.0}
