# Prometheus rules. They expect the labels job and app as prometheus.yaml sets them.
# Replicas report the same lag and dead letters, so those are combined with max, not sum.
groups:
  - name: cocomo
    rules:
      - alert: CocomoServiceDown
        expr: max by (app) (up{job="cocomo"}) == 0 or absent(up{job="cocomo"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ or $labels.app "any service" }} answers.
          description: See the pods' logs. If they run, check the token that Prometheus scrapes with.

      - alert: CocomoRequestsFailing
        expr: |
          sum by (app) (rate(http_server_requests_seconds_count{job="cocomo", status=~"5.."}[5m]))
            / sum by (app) (rate(http_server_requests_seconds_count{job="cocomo"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.app }} fails {{ $value | humanizePercentage }} of its requests."
          description: A 503 means that MongoDB or Kafka does not answer. Any other status is logged with its cause.

      - alert: CocomoStoreUnreachable
        # A count that cannot be taken reads NaN, the only value that differs from itself.
        expr: count by (app) (cocomo_dead_letters != cocomo_dead_letters)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.app }} cannot read from MongoDB."
          description: Its pods are not ready. They recover by themselves when MongoDB does.

      - alert: CocomoOutboxStuck
        expr: max by (app) (cocomo_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Events of {{ $labels.app }} have waited {{ $value | humanizeDuration }} for Kafka.
          description: Nothing is lost, but the other services show old figures until Kafka takes the events.

      - alert: CocomoEventsRefused
        expr: max by (app) (cocomo_outbox_refused) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.app }} cannot publish {{ $value }} documents."
          description: The other services show old figures for these. The log names each, with the reason.

      - alert: CocomoTopicSettings
        expr: max(cocomo_topic_problems) > 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} settings of Kafka topics are wrong."
          description: The log of any service says which, and what they must be.

      - alert: CocomoCopyDiffers
        expr: max by (copy) (cocomo_audit_differences) > 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.copy }} differs from what is stored, and sending it again has not helped."
          description: Figures may be wrong. Look for refused events, dead letters and wrong topic settings.

      - alert: CocomoAuditMissing
        expr: count by (copy) (cocomo_audit_differences != cocomo_audit_differences)
        for: 25m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.copy }} is not being compared with what is stored."
          description: Check that estimation and maintenance run, and that they may use the topic cocomo.audit.

      - alert: CocomoConsumerBehind
        expr: max by (consumer) (cocomo_consumer_lag) > 10000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.consumer }} is {{ $value }} records behind."
          description: This is normal for a while after a large import or a new default model. If it lasts, add replicas.

      - alert: CocomoConsumerStalled
        expr: |
          max by (consumer) (min_over_time(cocomo_consumer_lag[5m])) > 0
            unless sum by (consumer) (rate(cocomo_consumer_records_total[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.consumer }} has records waiting and takes none."
          description: It is most likely waiting out an outage, which its log names.

      - alert: CocomoDeadLetters
        expr: max by (service) (cocomo_dead_letters) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} has set aside {{ $value }} events."
          description: Read the reasons at /api/v1/dead-letters/{{ $labels.service }}, then replay or discard each.

      - alert: CocomoCalibrationsWaiting
        expr: max(cocomo_calibration_jobs{status="queued"}) > 0
        for: 20m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} calibrations are waiting for their turn."
          description: Each replica of calibration runs one at a time. Add replicas, or cancel a long one.

      - alert: CocomoTurningWorkAway
        expr: sum by (app) (rate(cocomo_busy_refusals_total[5m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.app }} keeps answering 429."
          description: Add replicas, or give it more memory and raise COCOMO_LIMITS_HEAVY_JOBS.
