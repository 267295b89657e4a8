import { ownBytes } from '../../base/bytes.js';

/** Bun parses values in native code and takes no parsers. These give the same values for the server's text. */

type TextParser = (text: string) => unknown;

const [float4, int4Array, float4Array, boxArray] = [700, 1007, 1021, 1020];

/** Each parser, with its types and the types of their arrays. */
const kinds: readonly (readonly [TextParser, readonly number[], readonly number[]])[] = [
  [(text) => text === 't', [16], [1000]],
  [Number, [21, 23, 26, 28, 29, float4, 701], [1005, int4Array, 1028, 1011, 1012, float4Array, 1022]],
  [(text) => JSON.parse(text), [114, 3802], [199, 3807]],
  [(text) => ownBytes(Buffer.from(text.slice(2), 'hex')), [17], [1001]],
  [parseTime, [1082, 1114, 1184], [1182, 1115, 1185]],
  // biome-ignore format: a list of numbers
  [String, [], [
    143, 629, 651, 719, 775, 791, 1002, 1003, 1009, 1010, 1014, 1015, 1016, 1017, 1018, 1019, boxArray, 1027, 1034,
    1040, 1041, 1183, 1187, 1231, 1270, 1561, 1563, 2951, 4073,
  ]],
];

export function bunParserOf(oid: number): TextParser {
  for (const [parse, types, arrayTypes] of kinds) {
    if (types.includes(oid)) return parse;
    if (arrayTypes.includes(oid)) return (text) => parseArray(text, parse, oid === boxArray ? ';' : ',');
  }
  return String;
}

/**
 * Bun reads three types in binary when a statement binds a value, and then gives a `real` of 0.1 as 0.10000000149 and
 * arrays as typed ones. This undoes that, since a value must not depend on which statement fetched it.
 */
export function textFormOf(oid: number): ((value: unknown) => unknown) | undefined {
  if (oid !== float4 && oid !== float4Array && oid !== int4Array) return undefined;
  return function convert(value: unknown): unknown {
    if (typeof value === 'number') return oid === int4Array ? value : shortestReal(value);
    return value === null ? null : Array.from(value as ArrayLike<unknown>, convert);
  };
}

/** The number with the fewest digits that is the same 32-bit float, as the server writes it. */
function shortestReal(value: number): number {
  const real = Math.fround(value);
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(real.toPrecision(digits));
    if (Math.fround(short) === real) return short;
  }
  return value;
}

const time =
  /^(\d+)-(\d\d)-(\d\d)(?: (\d\d):(\d\d):(\d\d)(?:\.(\d{1,3})\d*)?(?:([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)?)?( BC)?$/;

/** A time with no zone is UTC. */
function parseTime(text: string): Date | number {
  if (text.endsWith('infinity')) return text === 'infinity' ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', sign, ...rest] = time.exec(text) ?? [];
  const [zoneHours = 0, zoneMinutes = 0, zoneSeconds = 0, era] = rest;
  const offset = (Number(zoneHours) * 3600 + Number(zoneMinutes) * 60 + Number(zoneSeconds)) * (sign === '-' ? -1 : 1);
  const date = new Date(0);
  date.setUTCFullYear(era ? 1 - Number(year) : Number(year), Number(month) - 1, Number(day));
  date.setUTCHours(Number(hour), Number(minute), Number(second) - offset, Number(fraction.padEnd(3, '0')));
  return date;
}

function parseArray(text: string, parse: TextParser, delimiter: string): unknown[] {
  const open: unknown[][] = [[]];
  // Bounds, as in `[0:1]={1,2}`, come before the first brace.
  for (let at = text.indexOf('{'); at < text.length; at++) {
    const character = text[at];
    const members = open.at(-1) as unknown[];
    if (character === '{') {
      open.push([]);
      members.push(open.at(-1));
    } else if (character === '}') {
      open.pop();
    } else if (character === '"') {
      let member = '';
      while (++at < text.length && text[at] !== '"') member += text[at] === '\\' ? text[++at] : text[at];
      members.push(parse(member));
    } else if (character !== delimiter) {
      const start = at;
      while (at + 1 < text.length && text[at + 1] !== delimiter && text[at + 1] !== '}') at++;
      const member = text.slice(start, at + 1);
      members.push(member === 'NULL' ? null : parse(member));
    }
  }
  return open[0]?.[0] as unknown[];
}
