import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidInputError, sql } from '../src/index.js';

/** A piece of SQL whose meaning is known from how it was made. */
interface Token {
  readonly text: string;
  readonly name?: string;
}

const filler = fc.string({
  unit: fc.constantFrom(...'?:\'"`\\$-/*#e \n😀', ':a', '--', '/*', '*/', '$$', '$t$', '::'),
  maxLength: 6,
});

const quotedBy = (mark: string) => filler.map((text) => mark + text.replaceAll(mark, mark + mark) + mark);
const escaped = (text: string) => text.replace(/['\\]/g, '\\$&');

const inert = fc.oneof(
  fc.constantFrom(
    'select',
    'a',
    '1',
    '=',
    '(',
    ')',
    '-',
    '/',
    '*',
    'a::int',
    'b[1:2]',
    'name$1',
    'a$b$',
    '@x:=1',
    '#>>',
  ),
  quotedBy("'"),
  quotedBy('"'),
  quotedBy('`'),
  filler.map((text) => `E'${escaped(text)}'`),
  filler.map((text) => `$tag$${text}$tag$`),
  filler.map((text) => `$$${text.replaceAll('$', '')}$$`),
  filler.map((text) => `--${text.replaceAll('\n', '')}\n`),
  filler.map((text) => `/*${text.replace(/\*+\//g, '')} */`),
);

const placeholder = fc.constantFrom('a', 'b_2', '_', 'constructor').map((name) => ({ text: '', name }));

const statement = fc.array(fc.oneof({ weight: 3, arbitrary: inert.map((text): Token => ({ text })) }, placeholder), {
  maxLength: 12,
});

const settings = { seed: 1, numRuns: 2000 };

const write = (tokens: readonly Token[], spell: (name: string) => string) =>
  `${tokens.map(({ text, name }) => (name ? spell(name) : text)).join(' ')}\n`;

/** The text, with each bound value shown in its place. */
const shown = (bound) => bound.fragment.map((part) => (typeof part === 'string' ? part : `«${part.value}»`)).join('');

const namesIn = (tokens: readonly Token[]) => tokens.flatMap(({ name }) => name ?? []);

/** A value that would be filled in turn, were values ever scanned. */
const bait = (name: string) => `'${name} ? :a`;

test('names are filled in code, and all else is left as it is', () => {
  const property = fc.property(statement, fc.constantFrom('', '::text'), (tokens, cast) => {
    const values = Object.fromEntries(namesIn(tokens).map((name) => [name, bait(name)]));
    const bound = sql.bind(
      write(tokens, (name) => `:${name}${cast}`),
      values,
    );
    expect(shown(bound)).toBe(write(tokens, (name) => `«${bait(name)}»${cast}`));
  });
  fc.assert(property, settings);
});

test('question marks are filled in order, and all else is left as it is', () => {
  const property = fc.property(statement, (tokens) => {
    const bound = sql.bind(
      write(tokens, () => '?'),
      namesIn(tokens).map(bait),
    );
    expect(shown(bound)).toBe(write(tokens, (name) => `«${bait(name)}»`));
  });
  fc.assert(property, settings);
});

test('a value too few or too many is refused', () => {
  const property = fc.property(statement, (tokens) => {
    const names = namesIn(tokens);
    const positional = write(tokens, () => '?');
    expect(() => sql.bind(positional, [...names, 'more'])).toThrow(InvalidInputError);
    if (names.length === 0) return;
    expect(() => sql.bind(positional, names.slice(1))).toThrow(InvalidInputError);
    expect(() =>
      sql.bind(
        write(tokens, (name) => `:${name}`),
        {},
      ),
    ).toThrow(`:${names[0]}`);
  });
  fc.assert(property, { ...settings, numRuns: 500 });
});

test('a string that escapes its quote as MySQL does hides its placeholders', () => {
  const property = fc.property(fc.stringMatching(/^[?:a \\]{0,6}$/), (text) => {
    const literal = `'it\\'s ${escaped(text)}'`;
    expect(shown(sql.bind(`select ?, ${literal}, ?`, [1, 2]))).toBe(`select «1», ${literal}, «2»`);
  });
  fc.assert(property, { ...settings, numRuns: 200 });
});
