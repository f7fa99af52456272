# Step-up: a password opens the staff handbook, and the payroll service needs a code from an authenticator app too.
# Payroll is here once for each protocol, to compare them. Keep the pair of partnerships that you need.
#
# A site gets its keys when it is created, and its partners need the certificates. So, with `entente serve` running and
# a copy of this file in the current folder: create the sites, save their metadata, and apply the whole file.
#   export EXAMPLE_PASSWORD=choose-a-password
#   sed '/^# Users/,$d' step-up.yaml | entente apply -f -
#   curl -fso employer.xml http://employer.localhost:8080/entente/metadata
#   curl -fso employer-wsfed.xml http://employer.localhost:8080/FederationMetadata/2007-06/FederationMetadata.xml
#   curl -fso handbook.xml http://handbook.localhost:8080/entente/metadata
#   curl -fso payroll.xml http://payroll.localhost:8080/entente/metadata
#   curl -fso payroll-wsfed.xml http://payroll.localhost:8080/FederationMetadata/2007-06/FederationMetadata.xml
#   entente apply -f step-up.yaml
#   entente totp invite --site employer --user ada
# Open the link that the last command prints, sign in as ada, scan the QR code, and sign out. Then open the links below.
kind: Site
name: employer
displayName: Employer
url: http://employer.localhost:8080
entityId: https://employer.example/entente
# These are the defaults.
login:
  password: { level: 5 }
  totp: { level: 10, enrolment: invitation }
---
kind: Site
name: handbook
displayName: Handbook
url: http://handbook.localhost:8080
entityId: https://handbook.example/entente
---
kind: Site
name: payroll
displayName: Payroll
url: http://payroll.localhost:8080
entityId: https://payroll.example/entente
# Users and partnerships
---
kind: User
site: employer
name: ada
password: { env: EXAMPLE_PASSWORD }
---
# A password is enough here, unless the partner's request asks for more.
# Password only: http://handbook.localhost:8080/entente/start?partnership=company
# The partner asks for a code: http://handbook.localhost:8080/entente/start?partnership=company&context=https://refeds.org/profile/mfa
kind: Partnership
site: employer
name: pages
displayName: Handbook
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: handbook.xml } }
nameId: { format: unspecified, value: user.name }
---
kind: Partnership
site: handbook
name: company
displayName: Employer
protocol: saml2
role: relying
partner: { metadata: { file: employer.xml } }
identify: { mode: none }
# A session here has level 5, or 10 if the assertion states this context.
contextLevels: { 'https://refeds.org/profile/mfa': 10 }
---
# SAML 2.0: http://payroll.localhost:8080/entente/start?partnership=saml2
kind: Partnership
site: employer
name: saml2
displayName: Payroll
protocol: saml2
role: asserting
allowUnsolicited: false # sign-ons start at the partner, so the home page has no link to it
partner: { metadata: { file: payroll.xml } }
nameId: { format: unspecified, value: user.name }
minimumLevel: 10
---
kind: Partnership
site: payroll
name: saml2
displayName: Employer by SAML 2.0
protocol: saml2
role: relying
partner: { metadata: { file: employer.xml } }
identify: { mode: none }
---
# SAML 1.1: http://payroll.localhost:8080/entente/start?partnership=saml11
kind: Partnership
site: employer
name: saml11
displayName: Payroll by SAML 1.1
protocol: saml11
role: asserting
partner: { metadata: { file: payroll.xml } }
nameId: { format: unspecified, value: user.name }
minimumLevel: 10
---
kind: Partnership
site: payroll
name: saml11
displayName: Employer by SAML 1.1
protocol: saml11
role: relying
partner: { metadata: { file: employer.xml } }
identify: { mode: none }
---
# WS-Federation: http://payroll.localhost:8080/entente/start?partnership=wsfed
kind: Partnership
site: employer
name: wsfed
displayName: Payroll by WS-Federation
protocol: wsfed
role: asserting
partner: { metadata: { file: payroll-wsfed.xml } }
nameId: { format: unspecified, value: user.name }
minimumLevel: 10
---
kind: Partnership
site: payroll
name: wsfed
displayName: Employer by WS-Federation
protocol: wsfed
role: relying
allowUnsolicited: true # for the link on the employer's home page
partner: { metadata: { file: employer-wsfed.xml } }
identify: { mode: none }
