# The image of any one service. The build context is its packaged application, such as
# estimation-service/target/quarkus-app.
ARG BASE=eclipse-temurin:17-jre
FROM ${BASE}
WORKDIR /app

# The libraries change least, so they come first.
COPY lib/ lib/
COPY quarkus/ quarkus/
COPY app/ app/
COPY quarkus-run.jar ./

USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]
