# scripts/secrets.sh && docker compose up --build --detach --wait
# docs/operations.md has the settings, backups and upgrades.

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  networks: [inside]
  logging:
    driver: local

x-service: &service
  <<: *confined
  restart: unless-stopped
  stop_grace_period: 45s
  # Uploads wait here while they are read, so it is a volume and not memory.
  volumes: [/tmp]
  depends_on:
    provision:
      condition: service_completed_successfully

x-settings: &settings
  FIREDAMP_DB_URL: jdbc:postgresql://database:5432/firedamp
  FIREDAMP_SERVICE_SECRET: ${FIREDAMP_SERVICE_SECRET:?run scripts/secrets.sh}
  FIREDAMP_MIGRATE: "false"
  FIREDAMP_MAX_UPLOAD_SIZE: ${FIREDAMP_MAX_UPLOAD_SIZE:-2GB}
  FIREDAMP_INGEST_URL: http://ingest:8081
  FIREDAMP_FLUX_URL: http://flux:8082
  FIREDAMP_INVENTORY_URL: http://inventory:8083

x-healthcheck: &healthcheck
  interval: 10s
  timeout: 10s
  retries: 3
  start_period: 3m

services:
  database:
    <<: *confined
    image: postgis/postgis:15-3.3
    user: postgres
    restart: unless-stopped
    stop_grace_period: 2m
    command: [postgres, -c, max_connections=200, -c, shared_buffers=512MB, -c, max_wal_size=2GB, -c, jit=off]
    shm_size: 256m
    environment:
      POSTGRES_DB: firedamp
      POSTGRES_USER: firedamp
      POSTGRES_PASSWORD: ${FIREDAMP_DB_PASSWORD:?run scripts/secrets.sh}
      POSTGRES_INITDB_ARGS: --data-checksums --encoding=UTF8 --locale=C
    volumes: ["database:/var/lib/postgresql/data"]
    tmpfs: ["/tmp:mode=1777", "/var/run/postgresql:mode=1777"]
    healthcheck:
      <<: *healthcheck
      # Over TCP: while the image creates the database, a server runs on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=firedamp]

  provision:
    <<: *confined
    image: firedamp/tools:0.1.0
    build: {context: ., target: tools}
    command: [provision, --wait=60]
    tmpfs: ["/tmp:mode=1777"]
    environment:
      FIREDAMP_DB_URL: jdbc:postgresql://database:5432/firedamp
      FIREDAMP_DB_USER: firedamp
      FIREDAMP_DB_PASSWORD: ${FIREDAMP_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_GATEWAY_DB_PASSWORD: ${FIREDAMP_GATEWAY_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_INGEST_DB_PASSWORD: ${FIREDAMP_INGEST_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_FLUX_DB_PASSWORD: ${FIREDAMP_FLUX_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_INVENTORY_DB_PASSWORD: ${FIREDAMP_INVENTORY_DB_PASSWORD:?run scripts/secrets.sh}
    depends_on:
      database:
        condition: service_healthy

  inventory:
    <<: *service
    image: firedamp/inventory:0.1.0
    build: {context: ., target: inventory}
    mem_limit: 2g
    environment:
      <<: *settings
      FIREDAMP_DB_PASSWORD: ${FIREDAMP_INVENTORY_DB_PASSWORD:?run scripts/secrets.sh}
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, -fsS, "http://127.0.0.1:8083/actuator/health"]

  ingest:
    <<: *service
    image: firedamp/ingest:0.1.0
    build: {context: ., target: ingest}
    mem_limit: 2g
    environment:
      <<: *settings
      FIREDAMP_DB_PASSWORD: ${FIREDAMP_INGEST_DB_PASSWORD:?run scripts/secrets.sh}
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, -fsS, "http://127.0.0.1:8081/actuator/health"]

  flux:
    <<: *service
    image: firedamp/flux:0.1.0
    build: {context: ., target: flux}
    mem_limit: 4g
    environment:
      <<: *settings
      FIREDAMP_DB_PASSWORD: ${FIREDAMP_FLUX_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_WORKERS: ${FIREDAMP_WORKERS:-2}
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, -fsS, "http://127.0.0.1:8082/actuator/health"]

  gateway:
    <<: *service
    image: firedamp/gateway:0.1.0
    build: {context: ., target: gateway}
    mem_limit: 1g
    environment:
      <<: *settings
      FIREDAMP_DB_PASSWORD: ${FIREDAMP_GATEWAY_DB_PASSWORD:?run scripts/secrets.sh}
      FIREDAMP_ADMIN_KEY: ${FIREDAMP_ADMIN_KEY:?run scripts/secrets.sh}
    healthcheck:
      <<: *healthcheck
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/actuator/health"]
    networks: [inside, outside]
    # Plain HTTP, so on loopback: put a proxy with TLS in front.
    ports: ["${FIREDAMP_LISTEN:-127.0.0.1:8080}:8080"]

networks:
  inside:
    internal: true
  outside: {}

volumes:
  database: {}
