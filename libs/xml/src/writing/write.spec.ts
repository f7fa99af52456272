import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allText, childElements } from '../reading/elements.js';
import { parseXml } from '../reading/parse.js';
import { canonicalise } from '../signatures/canonical.js';
import { vocabulary } from './element.js';
import { text, tree } from './trees.fixture.js';
import { writeAround, writeCanonical, writeDocument } from './write.js';

const a = vocabulary('a', 'urn:a');
const b = vocabulary('b', 'urn:b');

const SEEDED = { seed: 1, numRuns: 200 };

it('sorts attributes, leaves out what is undefined and declares a prefix where it is first used', () => {
  const written = writeDocument(
    a('r', { z: '1', absent: undefined, Z: '' }, [b('c', {}, [b('d')]), undefined, a('e')]),
  );
  expect(written).toBe('<a:r xmlns:a="urn:a" Z="" z="1"><b:c xmlns:b="urn:b"><b:d></b:d></b:c><a:e></a:e></a:r>');
});

it('keeps markup in values as text', () => {
  expect(writeDocument(a('r', { v: '"><x y="&\t' }, ['</a:r><!--&\r']))).toBe(
    '<a:r xmlns:a="urn:a" v="&quot;>&lt;x y=&quot;&amp;&#x9;">&lt;/a:r&gt;&lt;!--&amp;&#xD;</a:r>',
  );
});

it('sends the line ends of XML 1.1 as references', () => {
  expect(writeDocument(a('r', {}, ['\u0085\u2028']))).toBe('<a:r xmlns:a="urn:a">&#133;&#8232;</a:r>');
});

it.each(['0000', '0008', '000B', '001F', 'D800', 'DFFF', 'FFFE', 'FFFF'])('refuses U+%s and names it', (point) => {
  const value = `x${String.fromCharCode(parseInt(point, 16))}`;
  const unwritable = expect.objectContaining({
    code: 'xml-unwritable',
    message: expect.stringContaining(`U+${point} in a:r`),
  });
  expect(() => writeDocument(a('r', {}, [value]))).toThrow(unwritable);
  expect(() => writeDocument(a('r', { value }))).toThrow(unwritable);
});

it('writes any value so that it parses back the same', () => {
  const property = fc.property(text, text, (value, content) => {
    const root = parseXml(Buffer.from(writeDocument(a('r', { value }, [content]))));
    expect([root.getAttribute('value'), allText(root)]).toEqual([value, content]);
  });
  fc.assert(property, SEEDED);
});

it('writes any tree so that it parses back to the same names and values', () => {
  const textOf = (node) => (typeof node === 'string' ? node : node.content.map(textOf).join(''));
  function expectSame(element, given) {
    const { namespace, attributes, qualified, content } = given;
    expect([element.namespaceURI ?? '', allText(element)]).toEqual([namespace.uri, textOf(given)]);
    for (const [name, value] of Object.entries(attributes)) expect(element.getAttribute(name)).toBe(value);
    for (const one of qualified) expect(element.getAttributeNS(one.namespace.uri, one.name)).toBe(one.value);
    const inner = content.filter((node) => typeof node !== 'string');
    expect(childElements(element)).toHaveLength(inner.length);
    childElements(element).forEach((child, at) => expectSame(child, inner[at]));
  }
  fc.assert(
    fc.property(tree, (root) => expectSame(parseXml(Buffer.from(writeDocument(root))), root)),
    SEEDED,
  );
});

it('writes any tree in the form that the canonicaliser gives', () => {
  const property = fc.property(tree, (root) => {
    expect(canonicalise(parseXml(writeDocument(root)), { exclusive: true, prefixes: [] })).toBe(writeCanonical(root));
  });
  fc.assert(property, SEEDED);
});

it('gives a tree that was written around a later child the same form, within any other and after a change', () => {
  const property = fc.property(tree, tree, tree, fc.nat(3), (outer, inner, child, position) => {
    const around = writeAround(inner, position);
    expect(around.text).toBe(writeCanonical(inner));
    const [kept, plain] = [around.with(child), { ...inner, content: inner.content.toSpliced(position, 0, child) }];
    for (const place of [(one) => one, (one) => ({ ...outer, content: [one] }), (one) => ({ ...one, name: 'f' })])
      expect(writeCanonical(place(kept))).toBe(writeCanonical(place(plain)));
  });
  fc.assert(property, SEEDED);
});
