images:
  # The Dockerfile's targets, pushed as <prefix>/gateway, /ingest, /flux, /inventory and /tools.
  prefix: firedamp
  # By default the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# A Secret with the keys that scripts/secrets.sh writes. Without one, the chart generates the secrets, keeps them over
# upgrades and leaves them at an uninstall. That needs Helm to see the cluster: with "helm template" or Argo CD, set this.
existingSecret: ""

# The largest upload. The ingress and the pods' scratch space follow it.
maxUploadMegabytes: 2048

# Further environment variables for all four services. Each service also has its own "settings".
settings: {}

database:
  external:
    # jdbc:postgresql://host:5432/firedamp?sslmode=verify-full, with no login in it. Without it, one is bundled.
    url: ""
    # May create roles and PostGIS. Its password is FIREDAMP_DB_PASSWORD in existingSecret.
    user: postgres
    # Network policy peers where the server is, such as [{ipBlock: {cidr: 10.1.2.3/32}}]. Empty allows its port anywhere.
    peers: []
  bundled:
    image: postgis/postgis:15-3.3
    storage: 50Gi
    storageClass: ""
    # Each pod of a service holds up to 10 connections.
    parameters:
      max_connections: "200"
      shared_buffers: 512MB
      max_wal_size: 2GB
      jit: "off"
    resources:
      requests: {cpu: 500m, memory: 2Gi}
      limits: {memory: 2Gi}

migration:
  resources:
    requests: {cpu: 250m, memory: 512Mi}
    limits: {memory: 512Mi}

gateway:
  replicas: 2
  settings: {}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}

ingest:
  replicas: 1
  settings: {}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}

inventory:
  replicas: 1
  settings: {}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}

flux:
  # Used where autoscaling is off.
  replicas: 1
  settings:
    # Jobs that one pod runs at once.
    FIREDAMP_WORKERS: "2"
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  autoscaling:
    enabled: true
    minReplicas: 1
    maxReplicas: 4
    # Of the requested CPU. One busy job of two is 50.
    targetCpuPercent: 60
    # Further metrics, as a HorizontalPodAutoscaler lists them.
    metrics: []
    # A job on a pod that is taken away starts again on another, so scale down late.
    scaleDownAfterSeconds: 900

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret with the host's certificate. Keys travel in a header, so go without only if TLS ends further out.
  tlsSecret: ""
  # Added to those for ingress-nginx, which allow large and slow uploads. Another controller needs its own.
  annotations: {}

networkPolicy:
  enabled: true
  # Who may call the gateway, such as the ingress controller's namespace. Empty allows anyone.
  gatewayFrom: []
  # Further egress rules for the gateway, such as to an identity provider.
  gatewayEgress: []

metrics:
  # Marks the pods for scraping at /actuator/prometheus, except the gateway's, which ask for a key.
  enabled: false
  # Network policy peers that may scrape.
  from:
    - namespaceSelector:
        matchLabels:
          kubernetes.io/metadata.name: monitoring

podAnnotations: {}
nodeSelector: {}
tolerations: []
