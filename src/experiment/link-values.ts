import { InputError } from '../core/errors.ts';
import { LIMITS } from './limits.ts';

// JSON values in a form that mail and chat programs leave alone: lists are (a,b), objects (key:value), and text is
// bare, behind a ~ where it could be taken for something else.

const NUMBER = /^-?\d+(\.\d+)?(e-?\d+)?$/;
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

function writeText(text: string): string {
  // A half of a surrogate pair has no encoding.
  const whole = text.replace(/\p{Surrogate}/gu, '\uFFFD');
  const escaped = encodeURIComponent(whole).replace(
    /[()~!*']/g,
    (letter) => `%${letter.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return escaped === '' || NUMBER.test(escaped) || WORDS.has(escaped) ? `~${escaped}` : escaped;
}

export function writeValue(value: unknown): string {
  if (typeof value === 'string') return writeText(value);
  if (Array.isArray(value)) return `(${value.map(writeValue).join(',')})`;
  if (value === null || typeof value !== 'object') return String(value).replace('e+', 'e');
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return `(${entries.map(([key, entry]) => `${key}:${writeValue(entry)}`).join(',') || ':'})`;
}

export function damagedLink(): InputError {
  return new InputError(
    'This link is damaged: it was changed on its way. Ask for it again, or for the experiment as a file.',
  );
}

function readScalar(token: string): unknown {
  if (NUMBER.test(token)) return Number(token);
  if (WORDS.has(token)) return WORDS.get(token);
  try {
    return decodeURIComponent(token.replace(/^~/, ''));
  } catch {
    throw damagedLink();
  }
}

export function readValue(text: string): unknown {
  const tokens = text.match(/[(),:]|[^(),:]+/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const read = (depth: number): unknown => {
    if (depth > LIMITS.nesting || at >= tokens.length || '),:'.includes(tokens[at])) throw damagedLink();
    if (!take('(')) return readScalar(tokens[at++]);
    if (take(')')) return [];
    const isEmptyObject = take(':');
    const isObject = isEmptyObject || tokens[at + 1] === ':';
    const entries: [string, unknown][] = [];
    while (!isEmptyObject && (entries.length === 0 || take(','))) {
      const key = isObject ? tokens[at++] : '';
      if (isObject && !take(':')) throw damagedLink();
      entries.push([key, read(depth + 1)]);
    }
    if (!take(')')) throw damagedLink();
    return isObject ? Object.fromEntries(entries) : entries.map(([, value]) => value);
  };
  const value = read(0);
  if (at < tokens.length) throw damagedLink();
  return value;
}
