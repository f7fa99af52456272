# Two or more replicas of each service, on stores that you run. docs/kubernetes.md lists the Secrets to make first.
image:
  repository: registry.example.com/entente
  tag: 0.3.1

site:
  url: https://sso.example.com
  displayName: Example
configuration:
  existingConfigMaps: [entente-partners]

existingSecret: entente-keys
# The ingress controller's pods.
trustedProxies: [10.0.0.0/16]

replicaCount: 2
topologySpreadConstraints:
  - { maxSkew: 1, topologyKey: topology.kubernetes.io/zone, whenUnsatisfiable: ScheduleAnyway }
  - { maxSkew: 1, topologyKey: kubernetes.io/hostname, whenUnsatisfiable: ScheduleAnyway }
services:
  assertion-generator:
    resources:
      requests: { cpu: 1 }
    autoscaling: { enabled: true, minReplicas: 2, maxReplicas: 12 }

ingress:
  enabled: true
  className: public
  tls:
    - { secretName: sso-example-com, hosts: [sso.example.com] }

networkPolicy:
  gatewayFrom:
    - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: ingress } }
  metricsFrom:
    - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }

metrics:
  podMonitor: { enabled: true }
  prometheusRule: { enabled: true }
  dashboard: { enabled: true }

postgresql: { enabled: false }
externalPostgresql:
  host: postgres.data.example.com
  existingSecret: entente-postgres
  tls: { caSecret: data-ca }

redis: { enabled: false }
externalRedis:
  existingSecret: entente-redis
  sentinel:
    addresses:
      - sentinel-0.data.example.com:26379
      - sentinel-1.data.example.com:26379
      - sentinel-2.data.example.com:26379
    masterName: entente
    existingSecretPasswordKey: sentinel-password
  tls: { caSecret: data-ca }

nats: { enabled: false }
externalNats:
  servers:
    - nats-0.data.example.com:4222
    - nats-1.data.example.com:4222
    - nats-2.data.example.com:4222
  existingSecret: entente-nats
  tls: { caSecret: data-ca }
