kind: Site
name: employer
url: http://employer.localhost
entityId: https://employer.example/entente
displayName: Müller & Söhne
color: "#5a45c9"
directories:
  - built-in
  - people
logo: data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4IiBoZWlnaHQ9IjgiPjxyZWN0IHdpZHRoPSI4IiBoZWlnaHQ9IjgiLz48L3N2Zz4=
session:
  idleSeconds: 1800
---
kind: Site
name: shop
url: http://shop.localhost
entityId: https://shop.example/entente
zones:
  - name: SM
  - name: APP
    persistent: false
    trusts:
      - SM
---
kind: Directory
site: employer
name: people
type: postgres
url: postgres://recorded_reader@127.0.0.1:26377/postgres
allowPlaintext: true
queries:
  byName: SELECT * FROM (VALUES ('7', 'grace', '{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0')) people (id, name, password_hash) WHERE name = $1
  byId: SELECT * FROM (VALUES ('7', 'grace', '{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0')) people (id, name, password_hash) WHERE id = $1
password:
  keep: true
---
kind: Directory
site: employer
name: unlisted
type: active-directory
urls:
  - ldaps://dc1.employer.example
users:
  base: dc=employer,dc=example
bindDn: entente@employer.example
password:
  keep: true
---
kind: User
site: employer
name: ada
password:
  keep: true
attributes:
  mail: ada@employer.example
  cn: Ada "Q" \ Quiñones 🙂
  no: "00123"
  groups:
    - staff
    - r&d
---
kind: User
site: employer
name: changer
password:
  keep: true
---
kind: User
site: employer
name: disabled
password:
  keep: true
disabled: true
---
kind: User
site: employer
name: imported
password:
  keep: true
---
kind: User
site: employer
name: invited
password:
  keep: true
---
kind: User
site: shop
name: lovelace
password:
  keep: true
attributes:
  groups: customers
---
kind: Partnership
site: employer
name: curves
protocol: saml2
role: asserting
partner:
  entityId: https://curves.example/sp
  assertionConsumers:
    - binding: post
      url: https://curves.example/acs
signatureKey: ecdsa
---
kind: Partnership
site: employer
name: dormant
protocol: saml2
role: asserting
partner:
  entityId: https://dormant.example/sp
  assertionConsumers:
    - binding: post
      url: https://dormant.example/acs
active: false
---
kind: Partnership
site: employer
name: from-console
protocol: saml2
role: asserting
partner:
  entityId: https://from-console.example/sp
  assertionConsumers:
    - binding: post
      url: https://from-console.example/acs
---
kind: Partnership
site: employer
name: saml11
protocol: saml11
role: asserting
partner:
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
nameId:
  format: email
---
kind: Partnership
site: employer
name: saml2
protocol: saml2
role: asserting
partner:
  logoutServices:
    - binding: redirect
      url: http://shop.localhost/affwebservices/public/saml2slo
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
encrypt: true
sign: both
backChannel:
  incoming:
    auth: basic
    username: shop
    password:
      keep: true
---
kind: Partnership
site: employer
name: wiki
protocol: saml2
role: asserting
partner:
  entityId: https://wiki.example/sp
  assertionConsumers:
    - binding: post
      url: https://wiki.example/acs
attributes:
  cn: user.cn
  no: user.no
---
kind: Partnership
site: employer
name: wsfed
protocol: wsfed
role: asserting
partner:
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRAN982hyI2EXA71Pnxi9OBRkwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAHthG4L0iyt917oUmPDG7CAhLrmFsFEYNDzAj+zfG69c4KnpmHBLv4yBApeucKezekFlHafaGO+3LtSAK8P4NzQ/vjWncZo7xMeYzKzOvq/FjO3WrKkkBiWZMmlBiaA4tPF7Txfkjdh9y715lcKCEoFYKnE13U3clnKdxpcihT8D779S0CxLRgD8nUYxcf8gpY6O03IqRkNdjJxE0yqfR8oIbRXoq9JSDRm75G5bqbQlmH0tQP26Q3NKGt1G/hT+YUmlXR4GtqksvjMg52E/E5lAJTCt+NOMwcpul/fCjiwWy6FuJPYYgYzUkHgPY3sMeuSpHs2sqVVGXZz88agEP7o=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzjCCAbagAwIBAgIQf7FPWAbdXTtRrkYBqhp+1zANBgkqhkiG9w0BAQsFADAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjAaMRgwFgYDVQQDEw9zaG9wIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCxy6NE5OrYN9H5DZEn7cM5m7PSqoMv6sGMSuAl/y6msIa4A+lh+fkgTx/Qg84DtvExGmxbYyy2ulF8KNaH96c93g738TLDuJaZ/zBrHnLz/TnthMjr4/RONNxR4ejO8mMg5/gAhmKnZ/Q3GcW5ex/QmnsBuyoAIiy1I7CWEqxu3cqGDiP21ZezzFzYrzvwW2F7ZiP7HX9FYGJ7+4n4tg0Ulokt7OV3FUI5rZP8DDkXckD44Kl0rPMYbVa8tUdJtzPtAi7p1fPKtCDBJVo5Qs6ffAKn8LV/3J6pAUUBMPwLU7ay8xtDCdn2NqQZMewwgG/o0H7BeDDpl6abjPa4hPyFAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAI/MHmkoNYcQNS5C0wlXYej057VwUXSYrYq72MYOiUQkGFWyYNEjJ3xjYqy1ynI6fGVv5IL1c66d7M2Ynz3SrODZydBCNCgH1BCHNs0251ui+h5YdRP2w9HUNzqVBRKSYWigexZK5vXKgIYm9+jVq5l1PvgjCIg1+Nq5ldD2qcWJsUIKgJoqtbr/xMESqPE5XJjyL92dY7IG6NXLi1/RLH9++1xgVArscCxI9eKXhv7XnAihfyHVEDoLT44RNu0ZyYoJgQ8SyiPm8pmSphg+d4xrY6MTkd2nYpy26XxpQjvfXDYVCXVEAUx0T/oKv3GF76a7f5LuMyImOHK0XWvNhiU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://shop.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>
nameId:
  format: email
---
kind: Partnership
site: shop
name: bank
protocol: saml2
role: relying
backChannel:
  outgoing:
    auth: certificate
    certificate: |
      -----BEGIN CERTIFICATE-----
      MIIBSTCB76ADAgECAhEA+Kdmg0J3t1ZAi4rYSeamFDAKBggqhkjOPQQDAjAdMRsw
      GQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwHhcNMjYxMjIwMDkyNjE4WhcNMzYx
      MjIxMDkyNjE4WjAdMRswGQYDVQQDExJzaG9wIHNpZ25pbmctZWNkc2EwWTATBgcq
      hkjOPQIBBggqhkjOPQMBBwNCAAS+ejf7AnysV+vkrYNLT0WvgPl4vHJhqdEsCQQP
      eFx2zByUuy18mZVwQ3QvY0rHHy7F7TTjj6qSrr1LPfim3qOSoxAwDjAMBgNVHRMB
      Af8EAjAAMAoGCCqGSM49BAMCA0kAMEYCIQCgOW+NJerdmR7foFLYzzZY8Oq5tZ4D
      CDpwfi1vvi0eTgIhALdvfgjKAxZkAVWMwWSMV1RrWe8ji72F/Nz4wWc5VZyo
      -----END CERTIFICATE-----
    privateKey:
      keep: true
partner:
  entityId: https://bank.example/idp
  signingCertificates:
    - |
      -----BEGIN CERTIFICATE-----
      MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
      MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
      NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
      AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
      2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
      2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
      /i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
      8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
      N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
      KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
      tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
      4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
      eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
      CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
      c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=
      -----END CERTIFICATE-----
  signOnServices:
    - binding: redirect
      url: https://bank.example/sso
  artifactResolutionServices:
    - url: https://bank.example/artifacts
---
kind: Partnership
site: shop
name: parent
protocol: saml2
role: relying
partner:
  metadata:
    url: http://127.0.0.1:38435/0.xml
    signingCertificates:
      - |
        -----BEGIN CERTIFICATE-----
        MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
        MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
        NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
        AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
        2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
        2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
        /i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
        8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
        N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
        KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
        tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
        4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
        eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
        CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
        c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=
        -----END CERTIFICATE-----
---
kind: Partnership
site: shop
name: saml11
protocol: saml11
role: relying
partner:
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
---
kind: Partnership
site: shop
name: saml2
protocol: saml2
role: relying
partner:
  logoutServices:
    - binding: redirect
      url: http://employer.localhost/affwebservices/public/saml2slo
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
requireEncryption: true
request:
  sign: true
backChannel:
  outgoing:
    auth: basic
    username: shop
    password:
      keep: true
identify:
  mode: local
  search: buyerId=%s
  allow:
    groups:
      - customers
  allowCreate: true
---
kind: Partnership
site: shop
name: wsfed
protocol: wsfed
role: relying
partner:
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAMkX4CKLGQdpmRoVZbXe3V4wDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDkyNjE4WhcNMzYxMjIxMDkyNjE4WjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAjJDGkdMMEoOU3qjmRMK//HREMXiuZypcRDMJGEYnIhHM1MVXbzmDua0sR6UKcsJQcrnGTxu3H0L7UCBlh3Ik/VdNBVx6k6GFYSORdP/2ToUkkVQkKyPJzzYHjaudA/G2cCc/3zedn3QSRIXPP6zJaixjRQUplO+gD9htv30dkQryN2D3xFbJ56b92LwpUv1D4nZr4xwMBaqfpiivxLXalUuxRfeuYPOpS4b8vPu3bZJ1WHyIv0E2y+9fg9CZr0V9pKwF5/OeeQAml/thPkVQEbdUdD176IYJs/ulPX5+JWVvC96nv4Suq26nY1mj4WXCa4c5kK/+HH6HHKNajbS6uA==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1zCCAb+gAwIBAgIRAJ+itp+PhGbUH/FIRoYzjZgwDQYJKoZIhvcNAQELBQAwHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjAeFw0yNjEyMjAwOTI2MThaFw0zNjEyMjEwOTI2MThaMB4xHDAaBgNVBAMTE2VtcGxveWVyIGVuY3J5cHRpb24wggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDk3IjNMcviBp76bzBpaLX0eLpd/DKzae2tQMQPKMQcXrcLn1fxEwlITkx8xg7zoWHuzDG+2EWPLqAFUydrJlh1onSIl1eg8B5zZDPXJByopiAvVkXl+loaLKgaG2J9X/MTPynLXo19hjQUnbdrGu6Xm7oY8HbDLpgbETOuKcmO7ScWZLTefy64cBc9kjnt4QfaGxwEjaXkUdzQ3IvHwf3RuvRBQ2UC+cjuAF8KhrHRwE0pUYCZKS5OJ3r5wSdBYcWLgC+WbY2Q3Ba54WqT21r2pcWF8WjlJxjsHmrXbrYFbfYJmlpE2t9daUjIFq19OXmj8Ft4YdC/704TKXqKqTb/AgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEdnHUCskqLVyQuzFc52UWQ7kK+fKwu1XPnEEpQR6BweLyROds4EINlixGqRnbBzaZp1WUXVt9EUJB4hSOhul7twn7UeTVqXruiI+0HqZXkkkZSusSKtuuAIAXXCCbjWW45hdhJ30oJeCDg4BTRET9JDMcqR/cpJU++zyEGgvCtpsgJIie9o4QGJCCvTH5K4fQTCgbhFAHPPGFAVZVRV2rTInGMLySkRcVrX+/NPb2KOdjgRXCSrLSWQTI/WnaIlkIAbnND2D3grgQhF1aOJ3fd/xa1TqeQrw8WwmtwZoU58Tb4iocT569ScLFtyhvmI3eqtzGfLKL2zTVrIt9xJycU=</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://employer.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>
identify:
  mode: local
  search: mail=%s
  allow:
    groups:
      - guests
provisioning:
  mode: local
  name: '"guest." + asserted.nameId'
  attributes:
    groups: '["guests"]'
---
kind: AffiliateDomain
site: employer
name: affiliates
userDirectories:
  - built-in
affiliates:
  wages:
    audience: https://wages.example
    assertionConsumerUrl: https://wages.example/samlcc
    backChannel:
      auth: basic
      password:
        keep: true
---
kind: AuthenticationScheme
site: shop
name: supplier
type: saml2
idpId: https://supplier.example/idp
signingCertificates:
  - |
    -----BEGIN CERTIFICATE-----
    MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
    MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
    NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
    AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
    2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
    2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
    /i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
    8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
    N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
    KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
    tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
    4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
    eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
    CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
    c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=
    -----END CERTIFICATE-----
ssoServices:
  - url: https://supplier.example/sso
---
kind: MetadataFeed
site: shop
name: campus
metadata:
  url: http://127.0.0.1:38435/1.xml
  signingCertificates:
    - |
      -----BEGIN CERTIFICATE-----
      MIICvDCCAaSgAwIBAgIQCp7Y6evROSEcDRY8299w6TANBgkqhkiG9w0BAQsFADAY
      MRYwFAYDVQQDEw1UZXN0IGlkZW50aXR5MB4XDTI2MTIyMDA5MjYxOFoXDTQ1MTIx
      NjA5MjYxNVowGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTCCASIwDQYJKoZIhvcN
      AQEBBQADggEPADCCAQoCggEBAMAsHdRECmkHojb2k3f6XwqyYIAP/0Ty9s5sN0hW
      2ThilI7O1yxX1LgOQpbKCj8iyrxaUzE3QZNDXYceZYfEAVGiA/A7cGfGmW4W5QcO
      2LXmtEUqlnQ38zbXMtNFVht/YR1HfPJ29LeNSidkb5GEBK6TW0+BT4A9No5LARr0
      /i5i8icKs278AJVPCQepuijD5PxTHGophbyPTHQFxtIk45yB2rlxYjhZ6BtIXVkh
      8nIZ3KtWiu2CQX16/QT/Xz76niKTkUkgk18BhW+s6gByWAvwUEbRHU6uDlnb5PNj
      N17k4BHvdp4zOZSh2o2U36vjtuaXToRZ4RnYmCFJVRQ/sasCAwEAAaMCMAAwDQYJ
      KoZIhvcNAQELBQADggEBAJPw2SjPKLGVX2hHFPDJUuxMuLSSHaU+iCHNMKqmE6Rx
      tK+mV4CP8dgFSyzHTqGCABodj/PLyGVqIzXXlwh98niVtDj1S6TvYWSGGLIasZe8
      4bg0oyWXW5HuMIw1wHZuERU8FMFGu+g0p62yv3C6OcOYT0j3vMa29kRAWjFR+HDo
      eT4TaFSVqZvnb36cBv7L6N4T+djGUNiy/J8jScxmLG1SioSHqtyJ6B+6uQvnUP8i
      CTF5ODMY5wo/bJ4L6RLQ7EFKM1VhV0eY9dN8zeuW1ePiL1CPau1m3eLGt9ef4zaz
      c0yf8ChnIypsjSmyH0/R8AdupmpBnnUw4ZP7F/mN6lg=
      -----END CERTIFICATE-----
template:
  protocol: saml2
  role: relying
---
kind: Realm
site: employer
name: intranet
path: /intranet
headers:
  X-Mail: user.mail
jwt: {}
---
kind: Policy
site: employer
name: staff
realm: intranet
who:
  groups:
    - staff
rules:
  - methods:
      - GET
