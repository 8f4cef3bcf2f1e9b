# One target for each service, and "tools" for provision, backup and restore:
#   docker build --target gateway --tag firedamp/gateway:0.1.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dmaven.test.skip package

FROM eclipse-temurin:17-jre-jammy AS runtime
# curl is for the health checks.
RUN apt-get update \
  && apt-get install -y --no-install-recommends curl \
  && rm -rf /var/lib/apt/lists/* \
  && groupadd --gid 10001 firedamp \
  && useradd --uid 10001 --gid 10001 --no-create-home --shell /usr/sbin/nologin firedamp
LABEL org.opencontainers.image.licenses=Apache-2.0
WORKDIR /app
COPY LICENSE NOTICE /app/
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
ENV FIREDAMP_ADDRESS=0.0.0.0
# The JVM would otherwise use only a quarter of the container's memory.
ENV JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=65

FROM runtime AS tools
COPY --from=build /source/launcher/target/lib /app/lib
COPY --from=build /source/launcher/target/firedamp-launcher.jar /app/firedamp.jar
ENTRYPOINT ["java", "-jar", "/app/firedamp.jar"]

FROM runtime AS inventory
COPY --from=build /source/inventory-service/target/firedamp-inventory-exec.jar /app/inventory.jar
EXPOSE 8083
ENTRYPOINT ["java", "-jar", "/app/inventory.jar"]

FROM runtime AS ingest
COPY --from=build /source/ingest-service/target/firedamp-ingest-exec.jar /app/ingest.jar
EXPOSE 8081
ENTRYPOINT ["java", "-jar", "/app/ingest.jar"]

FROM runtime AS flux
COPY --from=build /source/flux-service/target/firedamp-flux-exec.jar /app/flux.jar
EXPOSE 8082
ENTRYPOINT ["java", "-jar", "/app/flux.jar"]

FROM runtime AS gateway
COPY --from=build /source/gateway/target/firedamp-gateway-exec.jar /app/gateway.jar
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/app/gateway.jar"]
