{{/* The start of every name. It leaves room for "-migration-" and a revision within 63 characters. */}}
{{- define "firedamp.name" -}}
{{- ternary .Release.Name (printf "%s-firedamp" .Release.Name) (contains "firedamp" .Release.Name) | trunc 40 | trimSuffix "-" -}}
{{- end }}

{{/* Each service's port, and the services that it calls. */}}
{{- define "firedamp.services" -}}
gateway: {port: 8080, calls: [ingest, flux, inventory]}
ingest: {port: 8081, calls: [inventory]}
flux: {port: 8082, calls: [ingest, inventory]}
inventory: {port: 8083, calls: []}
{{- end }}

{{/* Takes a list of the root and a component, as do the next three. */}}
{{- define "firedamp.selector" -}}
app.kubernetes.io/name: firedamp
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "firedamp.labels" -}}
{{ include "firedamp.selector" . }}
app.kubernetes.io/version: {{ (first .).Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ (first .).Release.Service }}
{{- end }}

{{- define "firedamp.metadata" -}}
name: {{ include "firedamp.name" (first .) }}-{{ last . }}
labels:
  {{- include "firedamp.labels" . | nindent 2 }}
{{- end }}

{{- define "firedamp.image" -}}
{{- $root := first . -}}
image: "{{ $root.Values.images.prefix }}/{{ last . }}:{{ $root.Values.images.tag | default $root.Chart.AppVersion }}"
imagePullPolicy: {{ $root.Values.images.pullPolicy }}
{{- end }}

{{- define "firedamp.secretName" -}}
{{ .Values.existingSecret | default (printf "%s-secrets" (include "firedamp.name" .)) }}
{{- end }}

{{/* Takes a list of the root, a variable's name and its key in the Secret. */}}
{{- define "firedamp.secretVariable" -}}
- name: {{ index . 1 }}
  valueFrom:
    secretKeyRef:
      name: {{ include "firedamp.secretName" (first .) }}
      key: {{ last . }}
{{- end }}

{{- define "firedamp.databaseUrl" -}}
{{ .Values.database.external.url | default (printf "jdbc:postgresql://%s-database:5432/firedamp" (include "firedamp.name" .)) }}
{{- end }}

{{/* What all pods share. Takes a list of the root and the user's number. */}}
{{- define "firedamp.pod" -}}
{{- $values := (first .).Values -}}
automountServiceAccountToken: false
{{- /* Kubernetes would add variables that begin with FIREDAMP_. */}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  runAsGroup: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault
{{- with $values.images.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- with $values.nodeSelector }}
nodeSelector:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- with $values.tolerations }}
tolerations:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}

{{- define "firedamp.confined" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
{{- end }}
