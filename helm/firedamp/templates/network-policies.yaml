{{- define "firedamp.peer" -}}
- podSelector:
    matchLabels:
      {{- include "firedamp.selector" . | nindent 6 }}
{{- end }}

{{- define "firedamp.egressToDatabase" -}}
- ports:
    - {port: 53, protocol: UDP}
    - {port: 53, protocol: TCP}
{{- with .Values.database.external }}
{{- if .url }}
- ports:
    - port: {{ regexFind "//[^/]*" .url | regexFind ":[0-9]+$" | trimPrefix ":" | default 5432 }}
  {{- with .peers }}
  to:
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- else }}
- ports:
    - port: 5432
  to:
    {{- include "firedamp.peer" (list $ "database") | nindent 4 }}
{{- end }}
{{- end }}
{{- end }}

{{- define "firedamp.policy" -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "firedamp.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "firedamp.selector" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
{{- end }}

{{- if .Values.networkPolicy.enabled }}
{{- $services := include "firedamp.services" . | fromYaml }}
{{- range $name, $service := $services }}
---
{{ include "firedamp.policy" (list $ $name) }}
  ingress:
    - ports:
        - port: {{ $service.port }}
      {{- if ne $name "gateway" }}
      from:
        {{- range $caller, $other := $services }}
        {{- if has $name $other.calls }}
        {{- include "firedamp.peer" (list $ $caller) | nindent 8 }}
        {{- end }}
        {{- end }}
      {{- else if $.Values.networkPolicy.gatewayFrom }}
      from:
        {{- toYaml $.Values.networkPolicy.gatewayFrom | nindent 8 }}
      {{- end }}
    {{- if $.Values.metrics.enabled }}
    - ports:
        - port: {{ $service.port }}
      from:
        {{- toYaml $.Values.metrics.from | nindent 8 }}
    {{- end }}
  egress:
    {{- include "firedamp.egressToDatabase" $ | nindent 4 }}
    {{- range $peer := $service.calls }}
    - ports:
        - port: {{ (index $services $peer).port }}
      to:
        {{- include "firedamp.peer" (list $ $peer) | nindent 8 }}
    {{- end }}
    {{- if and (eq $name "gateway") $.Values.networkPolicy.gatewayEgress }}
    {{- toYaml $.Values.networkPolicy.gatewayEgress | nindent 4 }}
    {{- end }}
{{- end }}
---
{{ include "firedamp.policy" (list . "migration") }}
  egress:
    {{- include "firedamp.egressToDatabase" . | nindent 4 }}
{{- if not .Values.database.external.url }}
---
{{ include "firedamp.policy" (list . "database") }}
  ingress:
    - ports:
        - port: 5432
      from:
        {{- range append (keys $services | sortAlpha) "migration" }}
        {{- include "firedamp.peer" (list $ .) | nindent 8 }}
        {{- end }}
{{- end }}
{{- end }}
