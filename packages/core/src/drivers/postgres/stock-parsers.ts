import type { WireColumn } from '../session.js';
import type { PgTypes } from './pg.js';

type TextParser = (text: string) => unknown;
type Behaviour = 'identity' | 'integer' | 'float' | 'boolean' | 'json' | 'timestamp' | 'unknown';

const oids = { bool: 16, name: 19, int8: 20, int2: 21, int4: 23, text: 25, oid: 26, float4: 700, float8: 701 };
const [json, timestamp, timestamptz, jsonb] = [114, 1114, 1184, 3802];
const [bpchar, varchar, numeric, uuid, firstUserType] = [1042, 1043, 1700, 2950, 16384];

/**
 * Trying a function on samples proves nothing about other values, unless its source leaves it no other path. So a
 * parser is known by its vocabulary, which a minifier keeps, and by one sample for each path that this allows.
 */
interface Proof {
  readonly behaviour: Behaviour;
  /** All that the source may hold, besides its own variables, keywords and punctuation. */
  readonly vocabulary: RegExp;
  readonly samples: readonly (readonly [text: string, value: unknown])[];
}

const proofs: readonly Proof[] = [
  {
    behaviour: 'identity',
    vocabulary: /\bString\b|\/\^\\d\+\$\/\.test\b/g,
    samples: [
      ['01', '01'],
      [' -a ', ' -a '],
    ],
  },
  { behaviour: 'integer', vocabulary: /\bparseInt\(\w+,\s*10\)/g, samples: [['-12', -12]] },
  {
    behaviour: 'boolean',
    vocabulary: /(["'`])\w*\1|[=!]==?|\|\||&&|\bnull\b/g,
    samples: [
      ['t', true],
      ['f', false],
    ],
  },
];

/** Drizzle makes a new `(val) => val` for each column of each result, so that is not worth proving or remembering. */
const bareIdentity = /^\(?([\w$]+)\)? ?=> ?\1$/;

const behaviours = new WeakMap<TextParser, Behaviour>();

function behaviourOf(parser: TextParser): Behaviour {
  if (parser === String) return 'identity';
  if (parser === Number.parseFloat || parser === Number) return 'float';
  if (typeof parser !== 'function') return 'unknown';
  let behaviour = behaviours.get(parser);
  if (!behaviour) {
    if (bareIdentity.test(Function.prototype.toString.call(parser))) return 'identity';
    behaviour = proofs.find((proof) => meets(parser, proof))?.behaviour ?? knownByName(parser);
    behaviours.set(parser, behaviour);
  }
  return behaviour;
}

/** Two parsers of `pg-types` are too long for a proof. A minifier renames the second, which then is only slower. */
function knownByName(parser: TextParser): Behaviour {
  if (parser === JSON.parse) return 'json';
  if (parser.name === 'bound parse' && parser.length === 2) {
    // Binding hides the source. A parser that keeps large numbers or revives dates gives itself away here.
    const parsed = parser('["2020-01-02T03:04:05.006Z",12345678901234567890]');
    return Array.isArray(parsed) && typeof parsed[0] === 'string' && typeof parsed[1] === 'number' ? 'json' : 'unknown';
  }
  const source = parser.name === 'parseDate' ? Function.prototype.toString.call(parser) : '';
  return postgresDate.every((line) => source.includes(line)) ? 'timestamp' : 'unknown';
}

/** The lines that mark `postgres-date` 1, and that say how it reads a time with a zone and without one. */
const postgresDate = [
  'INFINITY.test(isoDate)',
  'date.getTime() - offset',
  'new Date(year, month, day, hour, minute, second, ms)',
];

function meets(parser: TextParser, { behaviour, vocabulary, samples }: Proof): boolean {
  const source = Function.prototype.toString.call(parser);
  const [head = '', parameter] = /^(?:function\b[\w$ ]*)?\(? ?([\w$]+) ?\)? ?(?:=>)?/.exec(source) ?? [];
  const body = source.slice(head.length);
  const variables = [parameter, /\b(?:var|let|const) ([\w$]+)/.exec(body)?.[1]];
  // A test of the text itself is a path for '', and only a boolean's parser is sure never to meet that.
  const branches = behaviour === 'boolean' ? 0 : (body.match(/\bif\b|\?/g)?.length ?? 0);
  const tests = body.match(/\.test\([\w$]+\)\s*[)?]/g)?.length ?? 0;
  const others = body.replace(vocabulary, ' ').match(/[\w$]+|[^\s(){};,=?:]/g) ?? [];
  const isClosed = others.every((word) => variables.includes(word) || /^(?:return|if|else|var|let|const)$/.test(word));
  if (!isClosed || branches !== tests || (behaviour !== 'boolean' && /==|=>/.test(body))) return false;
  try {
    return samples.every(([text, value]) => parser(text) === value);
  } catch {
    return false;
  }
}

export function formOf(oid: number): WireColumn['form'] {
  switch (oid) {
    case oids.int2:
    case oids.int4:
    case oids.int8:
    case oids.oid:
      return 'integer';
    case numeric:
      return 'decimal';
    case oids.float4:
    case oids.float8:
      return 'float';
    case oids.bool:
      return 'boolean';
    case oids.text:
    case oids.name:
    case bpchar:
    case varchar:
    case uuid:
      return 'text';
    default:
      // Enums and citext have no fixed number, and the server writes every type as characters.
      return oid >= firstUserType ? 'text' : 'other';
  }
}

export function stockOf(oid: number, parser: TextParser): WireColumn['stock'] {
  const behaviour = behaviourOf(parser);
  if (behaviour === 'identity') return 'string';
  if (behaviour === 'json') return oid === json || oid === jsonb ? behaviour : undefined;
  if (behaviour === 'timestamp') return oid === timestamp || oid === timestamptz ? behaviour : undefined;
  switch (formOf(oid)) {
    case 'integer':
      return oid !== oids.int8 && (behaviour === 'integer' || behaviour === 'float') ? 'number' : undefined;
    case 'float':
      return behaviour === 'float' ? 'number' : undefined;
    case 'boolean':
      return behaviour === 'boolean' ? 'boolean' : undefined;
    default:
      return undefined;
  }
}

const defaults: readonly (readonly [number, WireColumn['stock']])[] = [
  [oids.int2, 'number'],
  [oids.int4, 'number'],
  [oids.int8, 'string'],
  [numeric, 'string'],
  [oids.bool, 'boolean'],
  [oids.text, 'string'],
  [bpchar, 'string'],
  [varchar, 'string'],
  [uuid, 'string'],
];

export function hasStockParsers(types: PgTypes): boolean {
  return defaults.every(([oid, stock]) => stockOf(oid, types.getTypeParser(oid, 'text')) === stock);
}
