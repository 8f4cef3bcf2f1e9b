#!/usr/bin/env bash
# Writes fresh secrets for docker-compose.yml or the Helm chart: scripts/secrets.sh [FILE], by default .env.
set -euo pipefail

file=${1:-$(dirname "$0")/../.env}
if [ -e "$file" ]; then
  echo "firedamp: $file exists, and the database may know its passwords; it was left as it is" >&2
  exit 1
fi
umask 077
for name in ADMIN_KEY SERVICE_SECRET DB_PASSWORD {GATEWAY,INGEST,FLUX,INVENTORY}_DB_PASSWORD; do
  printf 'FIREDAMP_%s=%s\n' "$name" "$(od -An -vN32 -tx1 /dev/urandom | tr -d ' \n')"
done >"$file"
echo "Wrote $file. FIREDAMP_ADMIN_KEY in it is the first admin key."
