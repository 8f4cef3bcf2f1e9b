{{- /*
No hook: one before the install would wait for a database that is not there yet, and one after it for services that wait
for it. A Job cannot be changed, so each revision has its own.
*/}}
{{- $this := list . "migration" }}
apiVersion: batch/v1
kind: Job
metadata:
  name: {{ include "firedamp.name" . }}-migration-{{ .Release.Revision }}
  labels:
    {{- include "firedamp.labels" $this | nindent 4 }}
spec:
  backoffLimit: 3
  template:
    metadata:
      labels:
        {{- include "firedamp.labels" $this | nindent 8 }}
    spec:
      {{- include "firedamp.pod" (list . 10001) | nindent 6 }}
      restartPolicy: Never
      containers:
        - name: migration
          {{- include "firedamp.image" (list . "tools") | nindent 10 }}
          {{- include "firedamp.confined" . | nindent 10 }}
          args: [provision, --wait=300]
          env:
            - name: FIREDAMP_DB_URL
              value: {{ include "firedamp.databaseUrl" . | quote }}
            - name: FIREDAMP_DB_USER
              value: {{ ternary "firedamp" .Values.database.external.user (empty .Values.database.external.url) | quote }}
            {{- range list "DB" "GATEWAY_DB" "INGEST_DB" "FLUX_DB" "INVENTORY_DB" }}
            {{- $variable := printf "FIREDAMP_%s_PASSWORD" . }}
            {{- include "firedamp.secretVariable" (list $ $variable $variable) | nindent 12 }}
            {{- end }}
          resources:
            {{- toYaml .Values.migration.resources | nindent 12 }}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: 64Mi}
