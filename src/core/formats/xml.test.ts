import { expect, test } from 'vitest';
import { fuzz, reading } from './fixtures/reading.ts';
import { decodeXml } from './xml-values.ts';

const { json, problems, sourceAt } = reading(decodeXml);
const SAMPLE = `<?xml version="1.0"?>\r\n<shop note="😀 &amp;" id='7'>\r\n<!-- c --><tag>a</tag><tag/>\r\n<ttl unit="s"> 30 </ttl><sql><![CDATA[a < b]]></sql></shop>`;

test('loses nothing', () => {
  expect(json(SAMPLE)).toBe('{"@note":"😀 &","@id":"7","tag":["a",""],"ttl":{"@unit":"s","#text":"30"},"sql":"a < b"}');
});

test('locates attributes and text, after CRLF and astral characters too', () => {
  expect([sourceAt(SAMPLE, '@id'), sourceAt(SAMPLE, 'ttl', '#text')]).toEqual(["'7'", '30']);
  expect(problems('<a>😀😀\n<b></a>')).toContain('f:2:4: Invalid XML: Missing end tag for element b');
});

test('expands no entity that a document defines', () => {
  expect(problems('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>')).toContain("Named entity isn't defined");
});

test.each([300, 50_000])('refuses nesting %i deep', (depth) => {
  expect(problems('<a>'.repeat(depth) + '</a>'.repeat(depth))).toContain('nested more than 256 deep');
});

test('survives mutations', () => fuzz(decodeXml, SAMPLE, ['<', '>', '/', '"', '&', '=', '<a>', '</a>', '<!--']));
