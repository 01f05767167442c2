#!/bin/sh
# Prints a test's report: validate.sh http://127.0.0.1:8080 test.json
exec curl -sS --fail-with-body -H 'Content-Type: application/json' \
  --data-binary "@$2" "$1/api/v1/validate?regulator=epa"
