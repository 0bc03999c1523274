# promtool test rules deploy/monitoring/alerts-test.yaml
rule_files: [alerts.yaml]
tests:
  - name: a healthy platform with one replica down raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="cocomo", app="estimation", instance="a"}', values: 1x30}
      - {series: 'up{job="cocomo", app="estimation", instance="b"}', values: 0x30}
      - {series: 'http_server_requests_seconds_count{job="cocomo", app="estimation", status="200"}', values: 0+100x30}
      - {series: 'http_server_requests_seconds_count{job="cocomo", app="estimation", status="503"}', values: 0+1x30}
      - {series: 'cocomo_outbox_age_seconds{app="estimation"}', values: 1x30}
      - {series: 'cocomo_consumer_lag{consumer="changes"}', values: 20x30}
      - {series: 'cocomo_consumer_records_total{consumer="changes"}', values: 0+500x30}
      - {series: 'cocomo_dead_letters{app="estimation", service="estimation"}', values: 0x30}
      - {series: 'cocomo_busy_refusals_total{app="estimation"}', values: 3x30}
      - {series: 'cocomo_calibration_jobs{status="running"}', values: 1x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 30m, exp_samples: []}

  - name: each kind of trouble raises its alert
    interval: 1m
    input_series:
      - {series: 'up{job="cocomo", app="portfolio", instance="a"}', values: 0x30}
      - {series: 'http_server_requests_seconds_count{job="cocomo", app="estimation", status="200"}', values: 0+100x30}
      - {series: 'http_server_requests_seconds_count{job="cocomo", app="estimation", status="503"}', values: 0+10x30}
      - {series: 'cocomo_outbox_age_seconds{app="estimation"}', values: 0+60x30}
      - {series: 'cocomo_audit_differences{copy="projects/portfolio"}', values: 3x30}
      - {series: 'cocomo_audit_differences{copy="plans/portfolio"}', values: NaN+0x30}
      - {series: 'cocomo_outbox_refused{app="estimation"}', values: 1x30}
      - {series: 'cocomo_topic_problems{app="estimation"}', values: 1x30}
      - {series: 'cocomo_consumer_lag{consumer="slow"}', values: 20000x30}
      - {series: 'cocomo_consumer_records_total{consumer="slow"}', values: 0+500x30}
      - {series: 'cocomo_consumer_lag{consumer="stalled"}', values: 3x30}
      - {series: 'cocomo_dead_letters{app="estimation", service="estimation"}', values: 2x30}
      - {series: 'cocomo_dead_letters{app="maintenance", service="maintenance"}', values: NaN+0x30}
      - {series: 'cocomo_busy_refusals_total{app="estimation"}', values: 0+1x30}
      - {series: 'cocomo_calibration_jobs{status="queued"}', values: 1x30}
    promql_expr_test:
      - expr: count without (alertstate, severity) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - {labels: '{alertname="CocomoServiceDown", app="portfolio"}', value: 1}
          - {labels: '{alertname="CocomoRequestsFailing", app="estimation"}', value: 1}
          - {labels: '{alertname="CocomoStoreUnreachable", app="maintenance"}', value: 1}
          - {labels: '{alertname="CocomoOutboxStuck", app="estimation"}', value: 1}
          - {labels: '{alertname="CocomoEventsRefused", app="estimation"}', value: 1}
          - {labels: '{alertname="CocomoTopicSettings"}', value: 1}
          - {labels: '{alertname="CocomoCopyDiffers", copy="projects/portfolio"}', value: 1}
          - {labels: '{alertname="CocomoAuditMissing", copy="plans/portfolio"}', value: 1}
          - {labels: '{alertname="CocomoConsumerBehind", consumer="slow"}', value: 1}
          - {labels: '{alertname="CocomoConsumerStalled", consumer="stalled"}', value: 1}
          - {labels: '{alertname="CocomoDeadLetters", service="estimation"}', value: 1}
          - {labels: '{alertname="CocomoTurningWorkAway", app="estimation"}', value: 1}
          - {labels: '{alertname="CocomoCalibrationsWaiting"}', value: 1}
