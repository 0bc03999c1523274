# The four services behind one address, with Kafka and MongoDB. docs/deployment.md says how to start it.
name: cocomo

x-service: &service
  restart: unless-stopped
  read_only: true
  # A volume, since a tmpfs would count against memory and could not hold the native libraries of Kafka's client.
  volumes: [/tmp]
  cap_drop: [ALL]
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on: [kafka, mongodb]
  environment:
    QUARKUS_HTTP_PORT: "8080"
    QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
    QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: "true"
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    QUARKUS_MONGODB_CONNECTION_STRING: mongodb://mongodb:27017
    QUARKUS_OIDC_AUTH_SERVER_URL: ${OIDC_URL:?set it to your OpenID Connect provider}
    QUARKUS_OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-cocomo}
    QUARKUS_OIDC_CREDENTIALS_SECRET: ${OIDC_CLIENT_SECRET:?set it to the secret of the client}
    QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET: ${COOKIE_SECRET:?set it to 32 random characters}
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

volumes:
  kafka:
  mongodb:
