export const SEQUENCE = 0x30;
export const FIRST_FIELD = 0xa0;
/** 1.2.840.113549.1.7.2 */
const SIGNED_DATA = Buffer.from('06092a864886f70d010702', 'hex');

/** The elements inside a DER element, each with its own tag and length. None if it is cut off. */
export function childrenOf(element: Buffer | undefined): Buffer[] {
  const whole = element && extentOf(element);
  const children: Buffer[] = [];
  for (let rest = whole && element.subarray(whole.start, whole.end); rest?.length;) {
    const end = extentOf(rest)?.end;
    if (end === undefined) return [];
    children.push(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
  return children;
}

export const contentOf = (element: Buffer | undefined) => element?.subarray(extentOf(element)?.start);

function extentOf(element: Buffer): { start: number; end: number } | undefined {
  const [, first = 0x80] = element;
  const digits = first < 0x80 ? 0 : first - 0x80;
  const start = 2 + digits;
  if (first === 0x80 || digits > 3 || start > element.length) return undefined;
  const end = start + (digits > 0 ? element.readUIntBE(2, digits) : first);
  return end <= element.length ? { start, end } : undefined;
}

/** RFC 2315 9.1. It is the .p7b in which Windows exports a chain. Gives nothing for any other DER. */
export function certificatesInPkcs7(der: Buffer): Buffer[] | undefined {
  if (!der.subarray(0, 5 + SIGNED_DATA.length).includes(SIGNED_DATA)) return undefined;
  const [signedData] = childrenOf(childrenOf(der)[1]);
  return childrenOf(childrenOf(signedData).find(([tag]) => tag === FIRST_FIELD));
}
