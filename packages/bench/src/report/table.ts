import type { DatabaseName } from '@pluckmap/conformance/servers';

export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly note?: string;
  /** A page shows it only when it is opened. */
  readonly folded?: boolean;
}

/** One cell of one target. */
export interface Verdict {
  readonly target: string;
  /** The database, or what else the target is checked for. */
  readonly column: string;
  /** What tells it from the other verdicts in its column, such as the adapter. */
  readonly subject: string;
  readonly figure: string;
  readonly met: boolean;
}

export interface Report {
  readonly verdicts: readonly Verdict[];
  readonly tables: readonly Table[];
}

export const databaseTitles: Record<DatabaseName, string> = {
  postgres: 'PostgreSQL',
  mysql: 'MySQL',
  mariadb: 'MariaDB',
  sqlite: 'SQLite',
};

export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

/** Three significant digits, and no fewer than the whole part has. */
export function figure(value: number): string {
  return Math.abs(value) >= 99.95 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

export function size(bytes: number): string {
  return bytes >= 1e6 ? `${figure(bytes / 1e6)} MB` : `${figure(bytes / 1e3)} kB`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio >= 10 ? 1 : 2)}×`;
}

/** Its columns are padded, so that it reads as well on a terminal. */
export function markdown({ title, header, rows, note, folded }: Table, onPage = false): string {
  const widths = header.map((name, column) => Math.max(3, name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, width: number, column: number): string =>
    column ? cell.padStart(width) : cell.padEnd(width);
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (onPage ? (cells[column] ?? '') : pad(cells[column] ?? '', width, column))).join(' | ')} |`;
  const rule = widths.map((width, column) => `${'-'.repeat(onPage ? 2 : width - 1)}${column ? ':' : '-'}`);
  const body = [[header, rule, ...rows].map(line).join('\n'), ...(note ? [note] : [])].join('\n\n');
  if (folded && onPage) return `<details><summary>${title}</summary>\n\n${body}\n\n</details>\n`;
  return `### ${title}\n\n${body}\n`;
}

/** A row for each target and a column for each database. */
function verdictTable(verdicts: readonly Verdict[]): Table {
  const columns = distinct(verdicts.map(({ column }) => column));
  const cell = (target: string, column: string): string =>
    verdicts
      .filter((verdict) => verdict.target === target && verdict.column === column)
      .map(({ figure, met }) => `${figure} ${met ? '✓' : '✗'}`)
      .join(' ');
  const subjects = (target: string): string[] =>
    distinct(verdicts.filter((verdict) => verdict.target === target).map(({ subject }) => subject));
  const lists = distinct(verdicts.map(({ target }) => subjects(target).join(', '))).filter((list) =>
    list.includes(','),
  );
  const order = lists.length > 0 ? ` Several figures in a cell are for ${lists.join('; or ')}.` : '';
  return {
    title: `Targets: ${verdicts.filter(({ met }) => met).length} of ${verdicts.length} met`,
    header: ['target', ...columns],
    rows: distinct(verdicts.map(({ target }) => target)).map((target) => [
      target,
      ...columns.map((column) => cell(target, column)),
    ]),
    note: `✓ is met and ✗ is missed.${order}`,
  };
}

export function reportText({ verdicts, tables }: Report, onPage = false): string {
  const targets = verdicts.length > 0 ? [verdictTable(verdicts)] : [];
  // A page starts with the conclusion, and a terminal ends with it.
  const ordered = onPage ? [...targets, ...tables] : [...tables, ...targets];
  return ordered.map((table) => markdown(table, onPage)).join('\n');
}
