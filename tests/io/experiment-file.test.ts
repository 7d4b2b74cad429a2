import { expect, test } from 'vitest';
import { readExperimentFile } from '../../src/io/open.ts';

const text = '{\r\n"version": 1, "title": "Płyta ü", "domain": { "shape": "square" } }\r\n';

test.each(['utf8', 'utf16le'])('a title survives %s with a byte-order mark', (encoding) => {
  expect(readExperimentFile(Buffer.from(`\uFEFF${text}`, encoding)).title).toBe('Płyta ü');
});

test('an unknown code page is refused, not guessed', () => {
  expect(() => readExperimentFile(Buffer.from(text, 'latin1'))).toThrow(/Save it as UTF-8/);
});

test('a number in quotes is named as such', () => {
  expect(() => readExperimentFile(Buffer.from(text.replace('1', '"1"')))).toThrow(/must be 1, without quotes/);
});
