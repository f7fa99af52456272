# Dynamic account linking: a buyer has an account at her employer and another at a shop, which share nothing. On her
# first visit she logs in at the shop as well and agrees to link them. After that, her employer's login is enough.
#
# A site gets its keys when it is created, and its partners need the certificates. So, with `entente serve` running and
# a copy of this file in the current folder: create the sites, save their metadata, and apply the whole file.
#   export EXAMPLE_PASSWORD=choose-a-password
#   sed '/^# Users/,$d' dynamic-linking.yaml | entente apply -f -
#   curl -fso wholesaler.xml http://wholesaler.localhost:8080/entente/metadata
#   curl -fso toolshop.xml http://toolshop.localhost:8080/entente/metadata
#   entente apply -f dynamic-linking.yaml
# Then open one of the links below. Sign in as ada, and at the shop as lovelace. To start over:
#   entente users unlink --site toolshop --user lovelace
kind: Site
name: wholesaler
displayName: Wholesaler
url: http://wholesaler.localhost:8080
entityId: https://wholesaler.example/entente
---
kind: Site
name: toolshop
displayName: Toolshop
url: http://toolshop.localhost:8080
entityId: https://toolshop.example/entente
# Users and partnerships
---
kind: User
site: wholesaler
name: ada
password: { env: EXAMPLE_PASSWORD }
attributes: { mail: ada@mail.example }
---
kind: User
site: toolshop
name: lovelace
password: { env: EXAMPLE_PASSWORD }
attributes: { mail: ada@mail.example, groups: [customers] }
---
kind: Partnership
site: wholesaler
name: shop
displayName: Toolshop
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: toolshop.xml } }
nameId: { format: persistent }
attributes: { mail: user.mail }
---
# POST: http://toolshop.localhost:8080/affwebservices/public/saml2authnrequest?ProviderID=https://wholesaler.example/entente
# Artifact: http://toolshop.localhost:8080/affwebservices/public/saml2authnrequest?ProviderID=https://wholesaler.example/entente&ProtocolBinding=urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact
kind: Partnership
site: toolshop
name: employer
displayName: Wholesaler
protocol: saml2
role: relying
partner: { metadata: { file: wholesaler.xml } }
# The NameID is written to buyerId. Only customers can link, so no partner gets to sign in as the shop's own staff.
identify: { mode: local, search: buyerId=%s, allow: { groups: [customers] }, allowCreate: true }
