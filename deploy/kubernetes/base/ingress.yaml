apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: cocomo
spec:
  rules:
    - http:
        paths:
          - path: /calibration
            pathType: Prefix
            backend: {service: {name: calibration-service, port: {name: http}}}
          - path: /api/v1/archives
            pathType: Prefix
            backend: {service: {name: calibration-service, port: {name: http}}}
          - path: /api/v1/calibrations
            pathType: Prefix
            backend: {service: {name: calibration-service, port: {name: http}}}
          - path: /api/v1/dead-letters/calibration
            pathType: Prefix
            backend: {service: {name: calibration-service, port: {name: http}}}
          - path: /maintenance
            pathType: Prefix
            backend: {service: {name: maintenance-service, port: {name: http}}}
          - path: /api/v1/maintenance
            pathType: Prefix
            backend: {service: {name: maintenance-service, port: {name: http}}}
          - path: /api/v1/dead-letters/maintenance
            pathType: Prefix
            backend: {service: {name: maintenance-service, port: {name: http}}}
          - path: /portfolio
            pathType: Prefix
            backend: {service: {name: portfolio-service, port: {name: http}}}
          - path: /api/v1/portfolio
            pathType: Prefix
            backend: {service: {name: portfolio-service, port: {name: http}}}
          - path: /api/v1/dead-letters/portfolio
            pathType: Prefix
            backend: {service: {name: portfolio-service, port: {name: http}}}
          - path: /
            pathType: Prefix
            backend: {service: {name: estimation-service, port: {name: http}}}
