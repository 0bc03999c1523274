# What each of the four services is made of. The folders beside this one give it a name and an image.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - scaling.yaml
labels:
  - includeSelectors: true
    pairs:
      app.kubernetes.io/part-of: cocomo
      app.kubernetes.io/component: service
