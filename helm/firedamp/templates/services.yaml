{{- $services := include "firedamp.services" . | fromYaml }}
{{- range $name, $service := $services }}
{{- $this := list $ $name }}
{{- $values := index $.Values $name }}
{{- $autoscaled := dig "autoscaling" "enabled" false $values }}
{{- $settings := dict "FIREDAMP_DB_URL" (include "firedamp.databaseUrl" $) "FIREDAMP_MIGRATE" "false" }}
{{- $_ := set $settings "FIREDAMP_MAX_UPLOAD_SIZE" (printf "%dMB" (int $.Values.maxUploadMegabytes)) }}
{{- range $peer := $service.calls }}
{{- $url := printf "http://%s-%s:%d" (include "firedamp.name" $) $peer (int (index $services $peer).port) }}
{{- $_ := set $settings (printf "FIREDAMP_%s_URL" (upper $peer)) $url }}
{{- end }}
{{- range $given := list $.Values.settings $values.settings }}
{{- range $variable, $value := $given }}
{{- $_ := set $settings $variable $value }}
{{- end }}
{{- end }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "firedamp.metadata" $this | nindent 2 }}
spec:
  {{- if not $autoscaled }}
  replicas: {{ $values.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "firedamp.selector" $this | nindent 6 }}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels:
        {{- include "firedamp.labels" $this | nindent 8 }}
      {{- $annotations := deepCopy $.Values.podAnnotations }}
      {{- if and $.Values.metrics.enabled (ne $name "gateway") }}
      {{- $annotations = merge $annotations (dict "prometheus.io/scrape" "true" "prometheus.io/path" "/actuator/prometheus" "prometheus.io/port" (toString $service.port)) }}
      {{- end }}
      {{- with $annotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "firedamp.pod" (list $ 10001) | nindent 6 }}
      terminationGracePeriodSeconds: 50
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "firedamp.selector" $this | nindent 14 }}
      containers:
        - name: {{ $name }}
          {{- include "firedamp.image" $this | nindent 10 }}
          {{- include "firedamp.confined" $ | nindent 10 }}
          ports:
            - {name: http, containerPort: {{ $service.port }}}
          env:
            {{- range $variable, $value := $settings }}
            - name: {{ $variable }}
              value: {{ $value | quote }}
            {{- end }}
            {{- include "firedamp.secretVariable" (list $ "FIREDAMP_DB_PASSWORD" (printf "FIREDAMP_%s_DB_PASSWORD" (upper $name))) | nindent 12 }}
            {{- include "firedamp.secretVariable" (list $ "FIREDAMP_SERVICE_SECRET" "FIREDAMP_SERVICE_SECRET") | nindent 12 }}
            {{- if eq $name "gateway" }}
            {{- include "firedamp.secretVariable" (list $ "FIREDAMP_ADMIN_KEY" "FIREDAMP_ADMIN_KEY") | nindent 12 }}
            {{- end }}
          {{- /* No probe asks the database or a peer: their outage must give callers a 503, and restart nothing. */}}
          {{- /* The startup probe outlasts the five minutes that a service waits for the migration job. */}}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 160
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 15
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            {{- /* Requests still arrive until every node has heard that the pod is going. */}}
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            {{- toYaml $values.resources | nindent 12 }}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: scratch
          emptyDir:
            {{- /* Several uploads wait here at once, and may be unpacked. */}}
            sizeLimit: {{ add 1024 (ternary (mul 16 (int $.Values.maxUploadMegabytes)) 0 (has $name (list "ingest" "inventory"))) }}Mi
---
apiVersion: v1
kind: Service
metadata:
  {{- include "firedamp.metadata" $this | nindent 2 }}
spec:
  selector:
    {{- include "firedamp.selector" $this | nindent 4 }}
  ports:
    - {name: http, port: {{ $service.port }}, targetPort: http}
{{- if or $autoscaled (gt (int $values.replicas) 1) }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "firedamp.metadata" $this | nindent 2 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "firedamp.selector" $this | nindent 6 }}
{{- end }}
{{- end }}
