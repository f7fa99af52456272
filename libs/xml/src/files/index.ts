// The readers of files as people save and paste them. `#xml/files` loads them without the parser.
export { decodeLines, decodeText } from '../reading/decode.js';
export { readCertificates } from '../signatures/certificates.js';
export { holdsPrivateKey, isCutOff, pastedBase64, pemText } from './pem.js';
export { readPrivateKey } from './private-key.js';
export { certificatesAsPem, privateKeyAsPem } from './tls.js';
