# Identity provider discovery: two employers share a pension provider, which finds out where a visitor works.
# An employer records each login in a cookie of the common domain, and the provider offers that employer first.
#
# A site gets its keys when it is created, and its partners need the certificates. So, with `entente serve` running and
# a copy of this file in the current folder: create the sites, save their metadata, and apply the whole file.
#   export EXAMPLE_PASSWORD=choose-a-password
#   sed '/^# Users/,$d' idp-discovery.yaml | entente apply -f -
#   curl -fso alder.xml http://alder.localhost:8080/entente/metadata
#   curl -fso birch.xml http://birch.localhost:8080/entente/metadata
#   curl -fso pensions.xml http://pensions.localhost:8080/entente/metadata
#   entente apply -f idp-discovery.yaml
# Then sign in as ada at http://birch.localhost:8080, and open this link.
# Choose an employer: http://pensions.localhost:8080/entente/start
kind: Site
name: alder
displayName: Alder Engineering
url: http://alder.localhost:8080
entityId: https://alder.example/entente
discovery:
  service: http://commondomain.localhost:8080/affwebservices/public/saml2ipd
  read: false
---
kind: Site
name: birch
displayName: Birch Foods
url: http://birch.localhost:8080
entityId: https://birch.example/entente
discovery:
  service: http://commondomain.localhost:8080/affwebservices/public/saml2ipd
  read: false
---
kind: Site
name: pensions
displayName: Pensions
url: http://pensions.localhost:8080
entityId: https://pensions.example/entente
discovery:
  service: http://commondomain.localhost:8080/affwebservices/public/saml2ipd
  write: false
---
# The browser visits this site itself, so its cookie is never a third party's. It returns only to these origins.
kind: Site
name: commondomain
displayName: Common domain
url: http://commondomain.localhost:8080
commonDomain: { persistentDays: 90 } # with {}, the cookie lasts until the browser closes
allowedOrigins:
  - http://alder.localhost:8080
  - http://birch.localhost:8080
  - http://pensions.localhost:8080
# Users and partnerships
---
kind: User
site: alder
name: ada
password: { env: EXAMPLE_PASSWORD }
attributes: { mail: ada@alder.example }
---
kind: User
site: birch
name: ada
password: { env: EXAMPLE_PASSWORD }
attributes: { mail: ada@birch.example }
---
kind: Partnership
site: alder
name: pensions
displayName: Pensions
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: pensions.xml } }
nameId: { format: email, value: user.mail }
---
kind: Partnership
site: birch
name: pensions
displayName: Pensions
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: pensions.xml } }
nameId: { format: email, value: user.mail }
---
# A visitor whom the cookie does not know picks from the list, searches it, or types a work address.
kind: Partnership
site: pensions
name: alder
displayName: Alder Engineering
protocol: saml2
role: relying
partner: { metadata: { file: alder.xml } }
emailDomains: [alder.example]
---
kind: Partnership
site: pensions
name: birch
displayName: Birch Foods
protocol: saml2
role: relying
partner: { metadata: { file: birch.xml } }
emailDomains: [birch.example]
