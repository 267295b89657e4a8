import type { Statement } from '../session.js';

/**
 * Fits a statement to a driver that binds few values, and no bigint or boolean. Where there are more than `maxParams`,
 * or a bigint, the texts and integers travel as one JSON array, and each placeholder becomes a member of it. SQLite
 * reads a member once, as it does a bound value, and seeks an index by it.
 */
export function packValues(statement: Statement, maxParams: number): Pick<Statement, 'sql' | 'params'> {
  const values = statement.params.map((value) => (typeof value === 'boolean' ? Number(value) : (value ?? null)));
  if (values.length <= maxParams && !values.some((value) => typeof value === 'bigint')) {
    return { sql: statement.sql, params: values };
  }
  const members = new Map<string, number>();
  const apart = new Map<unknown, number>();
  let sql = statement.texts[0] as string;
  for (const [index, value] of values.entries()) {
    const json = jsonOf(value);
    sql += json === undefined ? `?${placeIn(apart, value) + 2}` : `(?1->>${placeIn(members, json)})`;
    sql += statement.texts[index + 1];
  }
  return { sql, params: [`[${[...members.keys()].join()}]`, ...apart.keys()] };
}

/** A real might change on its way through text, and so might a NUL. */
function jsonOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value.includes('\0') ? undefined : JSON.stringify(value);
  return value === null || typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : undefined;
}

function placeIn<Key>(places: Map<Key, number>, key: Key): number {
  if (!places.has(key)) places.set(key, places.size);
  return places.get(key) as number;
}
