import { clipped, element } from './dom.ts';

const maxCells = 5000;

type Row = Record<string, unknown>;

/** Parsed JSON as a table, with a smaller one for each list of objects. It stops after the row that fills it. */
export function resultTable(rows: readonly unknown[]): { table: HTMLElement; isWhole: boolean } {
  let cells = 0;
  let isWhole = true;

  function tableOf(values: readonly unknown[]): HTMLTableElement {
    const flat = values.slice(0, maxCells).map((value) => flattened(isRow(value) ? value : { value }));
    const names = [...new Set(flat.flatMap((row) => [...row.keys()]))];
    const body = element('tbody');
    for (const row of flat) {
      if (cells > maxCells) break;
      body.append(element('tr', {}, ...names.map((name) => cellOf(row.get(name)))));
    }
    isWhole &&= body.rows.length === values.length;
    const header = element('tr', {}, ...names.map((name) => element('th', { scope: 'col' }, name)));
    return element('table', {}, element('thead', {}, header), body);
  }

  function cellOf(value: unknown): HTMLElement {
    cells++;
    if (Array.isArray(value) && value.some(isRow)) return element('td', { class: 'nested' }, tableOf(value));
    const text = typeof value === 'string' ? value : (JSON.stringify(value, null, 1) ?? '');
    return element('td', { class: value === null ? 'null' : typeof value }, clipped(text, 1000));
  }

  const table = tableOf(rows);
  return { table, isWhole };
}

function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Nested objects become dotted names, as in CSV. */
function flattened(row: Row, prefix = ''): Map<string, unknown> {
  return new Map(
    Object.entries(row).flatMap(([key, value]) =>
      isRow(value) ? [...flattened(value, `${prefix}${key}.`)] : [[prefix + key, value] as const],
    ),
  );
}
