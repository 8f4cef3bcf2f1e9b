{{- if not .Values.existingSecret }}
{{- if .Values.database.external.url }}
{{- fail "an external database needs existingSecret, with its administrator's password as FIREDAMP_DB_PASSWORD" }}
{{- end }}
{{- $kept := dig "data" dict (lookup "v1" "Secret" .Release.Namespace (include "firedamp.secretName" .)) }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "firedamp.metadata" (list . "secrets") | nindent 2 }}
  annotations:
    {{- /* The database's volume outlives an uninstall, and knows these passwords. */}}
    helm.sh/resource-policy: keep
data:
  {{- range list "ADMIN_KEY" "SERVICE_SECRET" "DB_PASSWORD" "GATEWAY_DB_PASSWORD" "INGEST_DB_PASSWORD" "FLUX_DB_PASSWORD" "INVENTORY_DB_PASSWORD" }}
  FIREDAMP_{{ . }}: {{ get $kept (printf "FIREDAMP_%s" .) | default (randAlphaNum 48 | b64enc) | quote }}
  {{- end }}
{{- end }}
