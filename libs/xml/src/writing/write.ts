import { compare, forbiddenCharacter } from '../characters.js';
import { XmlError } from '../xml-error.js';
import type { Namespace, Tree } from './element.js';

export const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTES = /[&<"\t\n\r]/g;
/** Anything but printable ASCII that stands for itself everywhere. */
const NOT_PLAIN = /[^ !#-%'-;=?-~]/;

/** Writes a tree in exclusive canonical form, so that the output can be hashed as it is. */
export function writeCanonical(tree: Tree): string {
  return write(tree, undefined);
}

/**
 * Writes a tree for sending. Parsers that follow XML 1.1 read a raw U+0085 or U+2028 as a line end and would then
 * compute another digest; as character references they survive, and the canonical form is the same.
 */
export function writeDocument(tree: Tree): string {
  return writeCanonical(tree).replace(/[\u0085\u2028\u2029]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function declaration({ prefix, uri }: Namespace): string {
  return ` xmlns${prefix && ':'}${prefix}="${escape(uri, SPECIAL_IN_ATTRIBUTES, 'a namespace')}"`;
}

/** The namespaces that have been declared, the innermost first. */
interface Scope {
  namespace: Namespace;
  outer: Scope | undefined;
}

function isDeclared({ prefix, uri }: Namespace, scope: Scope | undefined): boolean {
  while (scope && scope.namespace.prefix !== prefix) scope = scope.outer;
  return (scope?.namespace.uri ?? '') === uri;
}

function namespacesOf({ namespace, qualified, declares }: Tree): Namespace[] {
  if (!qualified && !declares) return [namespace];
  const used = [namespace, ...(qualified ?? []).map((attribute) => attribute.namespace), ...(declares ?? [])];
  return used.sort((left, right) => compare(left.prefix, right.prefix));
}

/** Writes a tree once, for a signature: its canonical form, and the means to add the child that follows from that. */
export function writeAround(tree: Tree, position: number): { text: string; with(child: Tree): Tree } {
  const { start, tag, scope } = tagsOf(tree, undefined);
  const head = start + writeContent(tree.content.slice(0, position), scope, tag);
  const text = `${head}${writeContent(tree.content.slice(position), scope, tag)}</${tag}>`;
  const at = head.length;
  return {
    text,
    with(child) {
      const whole = { ...tree, content: tree.content.toSpliced(position, 0, child) };
      // Slices of the text, whose many pieces have been joined by now.
      whole.written = { of: whole, text: text.slice(0, at) + write(child, scope) + text.slice(at) };
      return whole;
    },
  };
}

/** Whether text that was written outside any element is the same within these declarations. */
function standsIn(text: string, scope: Scope | undefined): boolean {
  for (; scope; scope = scope.outer) {
    const { prefix } = scope.namespace;
    if (prefix === '' || text.includes(`xmlns:${prefix}=`)) return false;
  }
  return true;
}

function write(tree: Tree, outer: Scope | undefined): string {
  const { written } = tree;
  if (written?.of === tree && standsIn(written.text, outer)) return written.text;
  const { start, tag, scope } = tagsOf(tree, outer);
  return `${start}${writeContent(tree.content, scope, tag)}</${tag}>`;
}

function tagsOf(tree: Tree, outer: Scope | undefined): { start: string; tag: string; scope: Scope | undefined } {
  const { namespace, name, attributes, qualified } = tree;
  const tag = namespace.prefix ? `${namespace.prefix}:${name}` : name;
  let start = `<${tag}`;
  let scope = outer;
  for (const used of namespacesOf(tree)) {
    if (isDeclared(used, scope)) continue;
    start += declaration(used);
    scope = { namespace: used, outer: scope };
  }
  for (const attribute of sortedNames(attributes)) {
    const value = attributes[attribute];
    if (value !== undefined) start += ` ${attribute}="${escape(value, SPECIAL_IN_ATTRIBUTES, tag)}"`;
  }
  if (qualified) start += writeQualified(qualified, tag);
  return { start: `${start}>`, tag, scope };
}

/** By insertion. An element has only a few, and `sort` takes longer to set out than this does to finish. */
function sortedNames(attributes: Tree['attributes']): string[] {
  const names: string[] = [];
  for (const name in attributes) {
    let at = names.length;
    for (let before; at > 0 && (before = names[at - 1]) && before > name; at--) names[at] = before;
    names[at] = name;
  }
  return names;
}

function writeContent(content: Tree['content'], scope: Scope | undefined, tag: string): string {
  let output = '';
  for (const child of content) {
    if (typeof child === 'string') output += escape(child, SPECIAL_IN_TEXT, tag);
    else if (child) output += write(child, scope);
  }
  return output;
}

function writeQualified(attributes: NonNullable<Tree['qualified']>, tag: string): string {
  return attributes
    .toSorted((left, right) => compare(left.namespace.uri, right.namespace.uri) || compare(left.name, right.name))
    .map(({ namespace, name, value }) => ` ${namespace.prefix}:${name}="${escape(value, SPECIAL_IN_ATTRIBUTES, tag)}"`)
    .join('');
}

function escape(value: string, special: RegExp, tag: string): string {
  if (!NOT_PLAIN.test(value)) return value;
  const character = forbiddenCharacter(value);
  if (character) {
    throw new XmlError('xml-unwritable', { expected: 'characters that XML can hold', found: `${character} in ${tag}` });
  }
  return value.replace(special, (found) => ESCAPES[found] ?? found);
}
