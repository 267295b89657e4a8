import { readFileSync } from 'node:fs';
import { generateStore } from './generate.js';
import { buildStore, type Column, columnsOf, type Row, type Store } from './tables.js';

/**
 * The Chinook music store from the JSON file at `CHINOOK_JSON`, or a generated store when that is not set.
 * Chinook is © Luis Rocha, under the MIT licence: https://github.com/lerocha/chinook-database
 *
 * @example
 * const { artist, album } = readStore();
 */
export function readStore(): Store {
  const path = process.env.CHINOOK_JSON;
  if (!path) return generateStore();
  try {
    return fromChinook(JSON.parse(readFileSync(path, 'utf8')));
  } catch (cause) {
    const problem = cause instanceof Error ? cause.message : cause;
    throw new Error(`CHINOOK_JSON: cannot read ${path}: ${problem}. Unset it to use generated data.`, { cause });
  }
}

function fromChinook(chinook: Record<string, Row[] | undefined>): Store {
  return buildStore((table) => {
    const rows = chinook[pascalCase(table)];
    if (!Array.isArray(rows)) throw new Error(`it has no table ${pascalCase(table)}`);
    const fields = columnsOf(table).map(([name, column]) => ({
      name,
      column,
      field: pascalCase(name === 'id' ? `${table}_id` : name),
    }));
    return rows.map((row) =>
      Object.fromEntries(fields.map(({ name, column, field }) => [name, convert(row[field], column, field)])),
    );
  });
}

function convert(value: Row[string] | undefined, column: Column, field: string): Row[string] {
  // The JSON edition writes missing text as an empty string.
  if (value === undefined || value === null || value === '') {
    if (column.nullable) return null;
    throw new Error(`a row has no ${field}`);
  }
  if (column.type === 'decimal') return Number(value).toFixed(2);
  return column.type === 'timestamp' ? String(value).replace('T', ' ') : value;
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|_)([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
