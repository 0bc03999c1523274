# Merge this into the configuration of a Prometheus that runs in the cluster.
rule_files: [alerts.yaml]

scrape_configs:
  - job_name: cocomo
    scrape_interval: 30s
    metrics_path: /q/metrics
    # A client with the viewer role.
    oauth2:
      token_url: https://sign-in.example.com/realms/main/protocol/openid-connect/token
      client_id: prometheus
      client_secret_file: /etc/prometheus/secrets/cocomo/client-secret
      # Microsoft Entra ID also needs: scopes: ["api://YOUR-CLIENT-ID/.default"]
    kubernetes_sd_configs:
      - role: pod
        namespaces:
          names: [cocomo]
        selectors:
          - role: pod
            label: app.kubernetes.io/part-of=cocomo,app.kubernetes.io/component=service
    relabel_configs:
      - {source_labels: [__meta_kubernetes_pod_label_app_kubernetes_io_name], target_label: app}
      - {source_labels: [__meta_kubernetes_pod_name], target_label: instance}
