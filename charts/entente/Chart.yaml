apiVersion: v2
name: entente
description: An open federation server, as a mesh of services
type: application
version: 0.3.1
appVersion: 0.3.1
# For the sleep action of preStop.
kubeVersion: '>=1.30.0-0'
keywords: [saml, federation, sso]
annotations:
  artifacthub.io/license: Apache-2.0
