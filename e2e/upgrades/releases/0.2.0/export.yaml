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
url: postgres://recorded_reader@127.0.0.1:20472/postgres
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
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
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
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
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
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://shop.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>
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
      MIIBRzCB7qADAgECAhAu/UhiTVxnfDZR2oIjmbMHMAoGCCqGSM49BAMCMB0xGzAZ
      BgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTAeFw0yNjEyMjAwNjE5NTNaFw0zNjEy
      MjEwNjE5NTNaMB0xGzAZBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTBZMBMGByqG
      SM49AgEGCCqGSM49AwEHA0IABL56N/sCfKxX6+Stg0tPRa+A+Xi8cmGp0SwJBA94
      XHbMHJS7LXyZlXBDdC9jSscfLsXtNOOPqpKuvUs9+Kbeo5KjEDAOMAwGA1UdEwEB
      /wQCMAAwCgYIKoZIzj0EAwIDSAAwRQIhAJQ5e0AB/u+9ZKVeFGG3riBmZFsoSKrb
      k0EQYmvMMREUAiBdP1uY14pVN57ipGjY90Q38RSX9tzrVHvP5N4s4/Fi5g==
      -----END CERTIFICATE-----
    privateKey:
      keep: true
partner:
  entityId: https://bank.example/idp
  signingCertificates:
    - |
      -----BEGIN CERTIFICATE-----
      MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
      GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
      MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
      DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
      6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
      GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
      qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
      vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
      NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
      CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
      z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
      WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
      CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
      QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
      Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu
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
    url: http://127.0.0.1:40647/0.xml
    signingCertificates:
      - |
        -----BEGIN CERTIFICATE-----
        MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
        GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
        MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
        DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
        6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
        GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
        qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
        vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
        NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
        CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
        z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
        WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
        CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
        QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
        Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu
        -----END CERTIFICATE-----
---
kind: Partnership
site: shop
name: saml11
protocol: saml11
role: relying
partner:
  metadata:
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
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
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>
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
    xml: <md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://employer.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>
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
    MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
    GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
    MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
    DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
    6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
    GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
    qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
    vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
    NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
    CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
    z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
    WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
    CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
    QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
    Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu
    -----END CERTIFICATE-----
ssoServices:
  - url: https://supplier.example/sso
---
kind: MetadataFeed
site: shop
name: campus
metadata:
  url: http://127.0.0.1:40647/1.xml
  signingCertificates:
    - |
      -----BEGIN CERTIFICATE-----
      MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
      GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
      MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
      DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
      6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
      GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
      qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
      vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
      NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
      CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
      z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
      WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
      CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
      QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
      Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu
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
