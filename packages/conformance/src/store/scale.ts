import { buildStore, columnsOf, type Row, type Store, type TableName } from './tables.js';

const lookupTables: readonly TableName[] = ['genre', 'media_type'];

/**
 * `factor` copies of the store, each with ids of its own. All copies share the genres and media types.
 *
 * @example
 * await loadStore(database, scaleStore(readStore(), 10));
 */
export function scaleStore(store: Store, factor: number): Store {
  if (!Number.isInteger(factor) || factor < 1) {
    throw new RangeError(`A store is scaled by a whole number of 1 or more, not by ${factor}.`);
  }
  const highestId = (table: TableName): number => {
    const rows: Row[] = store[table];
    return rows.reduce((highest, row) => Math.max(highest, Number(row.id)), 0);
  };

  return buildStore((table) => {
    const rows: Row[] = store[table];
    const shifts = columnsOf(table).flatMap(([name, column]) => {
      const owner = name === 'id' ? table : column.references;
      return owner && !lookupTables.includes(owner) ? [{ name, step: highestId(owner) }] : [];
    });
    const copyOf = (row: Row, copy: number): Row => {
      const shifted = { ...row };
      for (const { name, step } of shifts) {
        if (row[name] !== null) shifted[name] = Number(row[name]) + copy * step;
      }
      return shifted;
    };
    const copies = lookupTables.includes(table) ? 1 : factor;
    return Array.from({ length: copies }, (_, copy) => rows.map((row) => copyOf(row, copy))).flat();
  });
}
