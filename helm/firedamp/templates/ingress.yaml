{{- with .Values.ingress }}
{{- if .enabled }}
{{- /* An upload streams through, and is answered only once it is read and stored. The extra megabyte is for multipart. */}}
{{- $uploads := dict
  "nginx.ingress.kubernetes.io/proxy-body-size" (printf "%dm" (add1 (int $.Values.maxUploadMegabytes)))
  "nginx.ingress.kubernetes.io/proxy-request-buffering" "off"
  "nginx.ingress.kubernetes.io/proxy-read-timeout" "1800"
  "nginx.ingress.kubernetes.io/proxy-send-timeout" "1800" }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "firedamp.metadata" (list $ "gateway") | nindent 2 }}
  annotations:
    {{- toYaml (mergeOverwrite $uploads .annotations) | nindent 4 }}
spec:
  {{- with .className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- if .tlsSecret }}
  tls:
    - hosts: [{{ .host | quote }}]
      secretName: {{ .tlsSecret | quote }}
  {{- end }}
  rules:
    - host: {{ required "ingress.host is needed" .host | quote }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: {{ include "firedamp.name" $ }}-gateway
                port: {name: http}
{{- end }}
{{- end }}
