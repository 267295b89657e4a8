import type { FieldClass } from '../field-class.js';
import { contentOf, kindOf, typeNameOf } from './field-types.js';
import type { Field } from './mysql2.js';

const enumOrSetFlags = 256 | 2048;

export function classOf(field: Field): FieldClass {
  const name = typeNameOf(field);
  if (field.flags & enumOrSetFlags || name === 'ENUM' || name === 'SET' || name === 'BIT') return 'position';
  if (name === 'TIMESTAMP') return 'instant';
  if (name === 'JSON') return 'json';
  const kind = kindOf(field);
  if (kind === 'float') return 'float';
  if (kind === 'integer' || kind === 'bigint' || kind === 'decimal') return 'number';
  if (kind === 'date' || kind === 'datetime' || kind === 'time') return 'time';
  return ({ utf8: 'text', encoded: 'recodedText', bytes: 'bytes' } as const)[contentOf(field)];
}
