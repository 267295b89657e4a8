import type { WireColumn } from '../session.js';
import type { PgTypes } from './pg.js';

type TextParser = (text: string) => unknown;
type Behaviour = 'identity' | 'integer' | 'float' | 'boolean' | 'unknown';

const oids = { bool: 16, name: 19, int8: 20, int2: 21, int4: 23, text: 25, oid: 26, float4: 700, float8: 701 };
const [bpchar, varchar, numeric, uuid, firstUserType] = [1042, 1043, 1700, 2950, 16384];

/**
 * The parsers of `pg-types` and of the ORMs, by their source with no spaces or semicolons. Trying a function on samples
 * would prove nothing about other values.
 */
const knownSources: readonly (readonly [RegExp, Behaviour])[] = [
  [/^\(?(\w+)\)?=>\1$/, 'identity'],
  [/^function\w*\((\w+)\)\{return(?:\1|String\(\1\))\}$/, 'identity'],
  [/^function\w*\((\w+)\)\{var(\w+)=String\(\1\)if\(\/\^\\d\+\$\/\.test\(\2\)\)\{return\2\}return\1\}$/, 'identity'],
  [/^function\w*\((\w+)\)\{returnparseInt\(\1,10\)\}$/, 'integer'],
  [
    /^function\w*\((\w+)\)\{if\(\1===null\)return\1return\1==='TRUE'\|\|\1==='t'(?:\|\|\1==='\w{2,}'|\|\|\1==='[y1]')*\}$/,
    'boolean',
  ],
];

const behaviours = new WeakMap<TextParser, Behaviour>();

function behaviourOf(parser: TextParser): Behaviour {
  if (parser === String) return 'identity';
  if (parser === Number.parseFloat || parser === Number) return 'float';
  if (typeof parser !== 'function') return 'unknown';
  let behaviour = behaviours.get(parser);
  if (!behaviour) {
    behaviour = behaviourOfSource(Function.prototype.toString.call(parser));
    behaviours.set(parser, behaviour);
  }
  return behaviour;
}

function behaviourOfSource(source: string): Behaviour {
  const bare = source.replace(/[\s;]/g, '').replaceAll('"', "'");
  return knownSources.find(([pattern]) => pattern.test(bare))?.[1] ?? 'unknown';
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
