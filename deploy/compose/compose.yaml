# The four services behind one address, with Kafka, MongoDB and Keycloak. docs/deployment.md says how to start it.
name: cocomo

x-service: &service
  restart: unless-stopped
  read_only: true
  # A volume, since a tmpfs would count against memory and could not hold the native libraries of Kafka's client.
  volumes: [/tmp]
  cap_drop: [ALL]
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on: [kafka, mongodb, keycloak]
  environment:
    QUARKUS_HTTP_PORT: "8080"
    QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
    QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    QUARKUS_MONGODB_CONNECTION_STRING: mongodb://mongodb:27017
    QUARKUS_OIDC_AUTH_SERVER_URL: ${OIDC_URL:-http://keycloak:8080/realms/cocomo}
    QUARKUS_OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-cocomo}
    QUARKUS_OIDC_CREDENTIALS_SECRET: ${OIDC_CLIENT_SECRET:?run ./make-secrets}
    QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET: ${COOKIE_SECRET:?run ./make-secrets}
    QUARKUS_OIDC_TOKEN_STATE_MANAGER_ENCRYPTION_SECRET: ${COOKIE_SECRET}

services:
  estimation-service:
    <<: *service
    image: cocomo/estimation-service:0.1.0
    build:
      context: ../../estimation-service/target/quarkus-app
      dockerfile: ../../../deploy/images/Dockerfile
  calibration-service:
    <<: *service
    image: cocomo/calibration-service:0.1.0
    build:
      context: ../../calibration-service/target/quarkus-app
      dockerfile: ../../../deploy/images/Dockerfile
  maintenance-service:
    <<: *service
    image: cocomo/maintenance-service:0.1.0
    build:
      context: ../../maintenance-service/target/quarkus-app
      dockerfile: ../../../deploy/images/Dockerfile
  portfolio-service:
    <<: *service
    image: cocomo/portfolio-service:0.1.0
    build:
      context: ../../portfolio-service/target/quarkus-app
      dockerfile: ../../../deploy/images/Dockerfile

  gateway:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on: [estimation-service, calibration-service, maintenance-service, portfolio-service]

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: "broker,controller"
      KAFKA_LISTENERS: "PLAINTEXT://:9092,CONTROLLER://localhost:9093"
      KAFKA_ADVERTISED_LISTENERS: "PLAINTEXT://kafka:9092"
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: "1@localhost:9093"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log
      KAFKA_HEAP_OPTS: -Xmx512m

  mongodb:
    image: mongo:8.0
    restart: unless-stopped
    volumes: ["mongodb:/data/db"]

  keycloak:
    image: keycloak/keycloak:26.7.3
    command: [start-dev, --import-realm]
    restart: unless-stopped
    mem_limit: 1g
    ports: ["127.0.0.1:8180:8080"]
    volumes:
      - keycloak:/opt/keycloak/data
      - ../keycloak:/opt/keycloak/data/import:ro
    environment:
      # The browser's address, which is the issuer in every token. The services ask at keycloak:8080, and are given
      # that address for keys and tokens.
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: keycloak
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_PASSWORD:?run ./make-secrets}
      # The realm file takes the rest, at the first start only.
      COCOMO_URL: http://localhost:8080
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET}
      RECALIBRATION_SECRET: ${RECALIBRATION_SECRET:?run ./make-secrets}
      TRACKER_SECRET: ${TRACKER_SECRET:?run ./make-secrets}
      VIEWER_PASSWORD: ${VIEWER_PASSWORD:?run ./make-secrets}
      ESTIMATOR_PASSWORD: ${ESTIMATOR_PASSWORD:?run ./make-secrets}
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:?run ./make-secrets}

volumes:
  kafka:
  keycloak:
  mongodb:
