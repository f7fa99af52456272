import { forbiddenCharacter } from '../characters.js';
import { XmlError } from '../xml-error.js';
import type { XmlLimits } from './limits.js';

const DECLARATION = /<\?xml[ \t\r\n][^<>]*\?>/y;
// No name may hold U+0080 or U+037E. The DOM parser would read the first as a space, and allow the second.
const TAG_NAME = /<[^ \t\r\n<>/="'&\u0080\u037E]+/y;
const ATTRIBUTE = /[ \t\r\n]+([^ \t\r\n<>/="'&\u0080\u037E]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^<"]*)"|'([^<']*)')/y;
const TAG_END = /[ \t\r\n]*\/?>/y;
const END_TAG = /<\/[^ \t\r\n<>/="'&]+[ \t\r\n]*>/y;
const REFERENCE = /&(?:(?:amp|lt|gt|quot|apos);|#(\d{1,12});|#x([\dA-Fa-f]{1,12});)/y;

/**
 * One linear pass over the text before any tree is built. It enforces the limits, and the rules of well-formedness
 * that the DOM parser would let pass.
 */
export function screen(text: string, limits: XmlLimits): { attributes: number } {
  const screening = new Screening(text, limits);
  screening.run();
  return { attributes: screening.attributes };
}

class Screening {
  attributes = 0;
  private at = 0;
  private nodes = 0;
  /** For each open element, the number of namespace declarations on it and its ancestors. */
  private readonly open: number[] = [];

  constructor(
    private readonly text: string,
    private readonly limits: XmlLimits,
  ) {}

  run(): void {
    const character = forbiddenCharacter(this.text);
    if (character) throw new XmlError('xml-malformed', { expected: 'characters that XML allows', found: character });
    this.skip(DECLARATION);
    while (this.at < this.text.length) {
      if (this.text[this.at] !== '<') this.characterData();
      else if (this.startsWith('</')) this.endTag();
      else if (this.startsWith('<!--')) this.skipSection('<!--', '-->');
      else if (this.startsWith('<![CDATA[') && this.open.length > 0) this.skipSection('<![CDATA[', ']]>');
      else if (this.startsWith('<!'))
        throw new XmlError('xml-forbidden', { expected: 'no DOCTYPE', found: this.here() });
      else if (this.startsWith('<?')) this.processingInstruction();
      else this.startTag();
    }
    if (this.open.length > 0) throw this.malformed('every element to be closed');
  }

  private characterData(): void {
    const next = this.text.indexOf('<', this.at);
    const data = this.text.slice(this.at, next === -1 ? undefined : next);
    if (this.open.length === 0 && /[^ \t\r\n]/.test(data)) throw this.malformed('an XML element');
    if (data.includes(']]>')) throw this.malformed('"]]>" to be escaped');
    this.references(data);
    this.at += data.length;
  }

  private startTag(): void {
    if (!this.skip(TAG_NAME)) throw this.malformed('an element name');
    let attributes = 0;
    let namespaces = this.open.at(-1) ?? 0;
    for (let attribute; (attribute = this.match(ATTRIBUTE));) {
      const [, name = '', doubleQuoted, singleQuoted] = attribute;
      const value = doubleQuoted ?? singleQuoted ?? '';
      this.within(++attributes, this.limits.attributesPerElement, 'attributes on one element');
      if (name === 'xmlns' || name.startsWith('xmlns:')) {
        this.within(++namespaces, this.limits.namespacesInScope, 'namespace declarations in scope');
        this.within(value.length, this.limits.namespaceLength, 'characters in a namespace');
      }
      this.references(value);
    }
    if (!this.skip(TAG_END)) throw this.malformed('a quoted attribute or the end of the tag');
    this.attributes += attributes;
    this.count(1 + attributes);
    this.within(this.open.length + 1, this.limits.depth, 'levels of nesting');
    if (this.text[this.at - 2] !== '/') this.open.push(namespaces);
  }

  private endTag(): void {
    if (this.open.pop() === undefined || !this.skip(END_TAG)) throw this.malformed('an end tag of an open element');
  }

  private processingInstruction(): void {
    if (this.limits.protocolMessage) {
      throw new XmlError('xml-forbidden', { expected: 'no processing instruction', found: this.here() });
    }
    this.skipSection('<?', '?>');
  }

  private skipSection(opening: string, closing: string): void {
    const end = this.text.indexOf(closing, this.at + opening.length);
    if (end === -1) throw this.malformed(`"${closing}"`);
    this.count(1);
    this.at = end + closing.length;
  }

  private references(data: string): void {
    for (let at = data.indexOf('&'); at !== -1; at = data.indexOf('&', at + 1)) {
      REFERENCE.lastIndex = at;
      const reference = REFERENCE.exec(data);
      if (!reference) throw this.malformed('"&" to start a predefined entity or a character reference');
      const [, decimal, hexadecimal] = reference;
      if (!decimal && !hexadecimal) continue;
      const point = hexadecimal ? parseInt(hexadecimal, 16) : Number(decimal);
      if (point > 0x10ffff || forbiddenCharacter(String.fromCodePoint(point))) {
        throw this.malformed('a reference to a character that XML allows');
      }
    }
  }

  private count(nodes: number): void {
    this.within((this.nodes += nodes), this.limits.nodes, 'nodes');
  }

  private within(count: number, limit: number, what: string): void {
    if (count > limit) throw new XmlError('xml-limit', { expected: `at most ${limit} ${what}`, found: 'more' });
  }

  private startsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.at);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private here(): string {
    if (this.at >= this.text.length) return 'the end of the document';
    const line = this.text.slice(0, this.at).split('\n').length;
    return `${JSON.stringify(this.text.slice(this.at, this.at + 24))} on line ${line}`;
  }

  private malformed(expected: string): XmlError {
    return new XmlError('xml-malformed', { expected, found: this.here() });
  }
}
