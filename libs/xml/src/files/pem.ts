import { decodeBase64 } from '../base64.js';
import { decodeText } from '../reading/decode.js';
import { SEQUENCE } from './der.js';

const BLOCK = /-----BEGIN ([A-Z\d #]{1,40})-----([^-]*)-----END \1-----/g;
/** Line ends as JSON and .env files write them, the spaces of web pages, and the quotes around a copied value. */
const PASTED_WITH = /\\[nr]|[\s\u200b-\u200f"']/g;
const INTEGER = 0x02;

/** A file of certificates or keys as text. PEM and base64 may be in any encoding, and DER becomes base64. */
export function pemText(bytes: Uint8Array): string {
  if (bytes[0] === SEQUENCE && bytes.includes(INTEGER)) return Buffer.from(bytes).toString('base64');
  try {
    return decodeText(bytes);
  } catch {
    // Only the remarks around a PEM block can be in a code page.
    return Buffer.from(bytes).toString('latin1');
  }
}

export const pastedBase64 = (text: string) => decodeBase64(text.replace(PASTED_WITH, ''));

/** The bytes of each block with such a label, and nothing for one that is not base64. Bare base64 is one block. */
export function pemBlocks(text: string, label: RegExp): (Buffer | undefined)[] {
  const bodies = text.includes('-----')
    ? [...text.matchAll(BLOCK)].flatMap(([, name = '', body = '']) => (label.test(name) ? [body] : []))
    : [text];
  return bodies.map(pastedBase64);
}

/** Whether a block has lost its first or its last line. */
export function isCutOff(text: string): boolean {
  return text.split('-----BEGIN ').length !== text.split('-----END ').length;
}

/** Also in the base64 of a whole PEM file. */
export function holdsPrivateKey(text: string): boolean {
  return [text, ...pemBlocks(text, /./)].some((content) => content?.includes('PRIVATE KEY-----'));
}
