apiVersion: v2
name: firedamp
description: Does a coal mine emit the methane it reports, and how sure is that?
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.25.0-0"
annotations:
  licenses: Apache-2.0
