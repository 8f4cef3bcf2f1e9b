{{- if not .Values.database.external.url }}
{{- $this := list . "database" }}
{{- $values := .Values.database.bundled }}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "firedamp.metadata" $this | nindent 2 }}
spec:
  replicas: 1
  serviceName: {{ include "firedamp.name" . }}-database
  selector:
    matchLabels:
      {{- include "firedamp.selector" $this | nindent 6 }}
  template:
    metadata:
      {{- /* Without the version, or each upgrade would restart the database. */}}
      labels:
        {{- include "firedamp.selector" $this | nindent 8 }}
    spec:
      {{- /* The number of the image's user postgres. */}}
      {{- include "firedamp.pod" (list . 999) | nindent 6 }}
      terminationGracePeriodSeconds: 120
      containers:
        - name: database
          image: {{ $values.image | quote }}
          {{- include "firedamp.confined" . | nindent 10 }}
          args:
            - postgres
            {{- range $name, $value := $values.parameters }}
            - -c
            - {{ printf "%s=%s" $name $value | quote }}
            {{- end }}
          ports:
            - {name: postgres, containerPort: 5432}
          env:
            - {name: PGDATA, value: /var/lib/postgresql/data/cluster}
            - {name: POSTGRES_DB, value: firedamp}
            - {name: POSTGRES_USER, value: firedamp}
            - {name: POSTGRES_INITDB_ARGS, value: --data-checksums --encoding=UTF8 --locale=C}
            {{- include "firedamp.secretVariable" (list . "POSTGRES_PASSWORD" "FIREDAMP_DB_PASSWORD") | nindent 12 }}
          {{- /* No liveness probe: a restart would only prolong a recovery. */}}
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=firedamp]
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            {{- toYaml $values.resources | nindent 12 }}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: socket, mountPath: /var/run/postgresql}
            - {name: scratch, mountPath: /tmp}
            - {name: shared-memory, mountPath: /dev/shm}
      volumes:
        - name: socket
          emptyDir: {sizeLimit: 1Mi}
        - name: scratch
          emptyDir: {sizeLimit: 64Mi}
        - name: shared-memory
          emptyDir: {medium: Memory, sizeLimit: 256Mi}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        {{- with $values.storageClass }}
        storageClassName: {{ . | quote }}
        {{- end }}
        resources:
          requests:
            storage: {{ $values.storage }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "firedamp.metadata" $this | nindent 2 }}
spec:
  selector:
    {{- include "firedamp.selector" $this | nindent 4 }}
  ports:
    - {name: postgres, port: 5432, targetPort: postgres}
{{- end }}
