# Provisioning: a university's staff get accounts at two partners when they first go there. The publisher has Entente
# create and update them. The research facility sends them to an application of its own, provisioning-application.js.
#
# A site gets its keys when it is created, and its partners need the certificates. So, with `entente serve` running and
# a copy of this file in the current folder: create the sites, save their metadata, and apply the whole file.
#   export EXAMPLE_PASSWORD=choose-a-password
#   sed '/^# Users/,$d' provisioning.yaml | entente apply -f -
#   curl -fso university.xml http://university.localhost:8080/entente/metadata
#   curl -fso journal.xml http://journal.localhost:8080/entente/metadata
#   curl -fso laboratory.xml http://laboratory.localhost:8080/entente/metadata
#   entente apply -f provisioning.yaml
# For the second link, start that application as its first lines say. Then open a link below, and sign in as ada.
kind: Site
name: university
displayName: University
url: http://university.localhost:8080
entityId: https://university.example/entente
---
kind: Site
name: journal
displayName: Journal
url: http://journal.localhost:8080
entityId: https://journal.example/entente
---
kind: Site
name: laboratory
displayName: Laboratory
url: http://laboratory.localhost:8080
entityId: https://laboratory.example/entente
# Users and partnerships
---
kind: User
site: university
name: ada
password: { env: EXAMPLE_PASSWORD }
attributes: { mail: ada@university.example, givenName: Ada, sn: Lovelace, faculty: mathematics }
---
# Local: http://journal.localhost:8080/entente/start?partnership=campus
kind: Partnership
site: university
name: journal
displayName: Journal
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: journal.xml } }
nameId: { format: persistent }
attributes: { uid: user.name, mail: user.mail, givenName: user.givenName, sn: user.sn, faculty: user.faculty }
---
kind: Partnership
site: journal
name: campus
displayName: University
protocol: saml2
role: relying
partner: { metadata: { file: university.xml } }
identify: { mode: local, search: campusId=%s, allow: { groups: [campus] } }
provisioning:
  mode: local
  # With a prefix, the partner cannot take a name that somebody else will need.
  name: '"campus." + asserted.uid'
  attributes:
    mail: asserted.mail
    displayName: asserted.givenName + " " + asserted.sn
    faculty: asserted.faculty
    groups: '["campus"]'
---
# Remote: http://laboratory.localhost:8080/entente/start?partnership=campus
kind: Partnership
site: university
name: laboratory
displayName: Laboratory
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: laboratory.xml } }
nameId: { format: persistent }
attributes: { uid: user.name, mail: user.mail, givenName: user.givenName, sn: user.sn, faculty: user.faculty }
---
kind: Partnership
site: laboratory
name: campus
displayName: University
protocol: saml2
role: relying
partner: { metadata: { file: university.xml } }
identify: { mode: local, search: campusId=%s, allow: { groups: [campus] } }
provisioning: { mode: remote, url: 'http://localhost:9001/' }
