import { BoundedCache } from '../base/bounded-cache.js';
import type { Session } from '../drivers/session.js';
import { Catalog, type Index, type IndexColumn, type KnownTables, type TableInfo } from '../sql/catalog.js';
import type { Dialect } from '../sql/dialect.js';
import { render } from '../sql/render.js';

/** What one `pluckMap` has learned of the databases that its calls have reached. */
export class Catalogs {
  readonly #byName = new BoundedCache<KnownTables>(256);
  readonly #byHandle = new WeakMap<object, KnownTables>();
  #database: Session['database'] | null = null;
  #known: KnownTables = new Map();

  /** With no session, it is the catalog of the database that last answered. */
  open(session: Session | undefined, schema: string | undefined): Catalog {
    if (session && session.database !== this.#database) {
      this.#database = session.database;
      this.#known = this.#tablesOf(session.database ?? '');
    }
    return new Catalog(this.#known, schema);
  }

  /** Has the tables of the database that last answered looked up again when they are next needed. */
  expire(): void {
    for (const [name, { info }] of this.#known) this.#known.set(name, { info, expires: 0 });
  }

  #tablesOf(database: string | object): KnownTables {
    if (typeof database === 'string') return this.#byName.get(database, () => new Map());
    const known = this.#byHandle.get(database) ?? new Map();
    this.#byHandle.set(database, known);
    return known;
  }
}

interface Row {
  readonly index: string;
  readonly column: string;
  readonly traits: readonly string[];
  readonly detail: string;
}

/** Looks up the tables that are due, in one statement. If the database refuses it, they stay unknown. */
export async function readCatalog(catalog: Catalog, session: Session, dialect: Dialect): Promise<void> {
  const names = [...(catalog.due?.values() ?? [])];
  const tables = names.map((): Row[] => []);
  const statement = render(dialect.indexes.catalog(names), dialect, { params: undefined, encode: undefined });
  const answered = await session.tryRead({ ...statement, isRare: true }, (columns) => {
    const readers = columns.map((column) => column.textReader());
    return (row) => {
      const [table, index = '', , column = '', traits = '', detail = ''] = readers.map((read) => textOf(read(row)));
      tables[Number(table)]?.push({ index, column, traits: traits.split(' '), detail });
    };
  });
  names.forEach((name, position) => {
    const rows = tables[position] as Row[];
    catalog.learn(name, answered && rows.length > 0 ? tableOf(rows, dialect) : undefined);
  });
  catalog.due = undefined;
}

function textOf(value: unknown): string {
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value ?? '');
}

function tableOf(rows: readonly Row[], { indexes: { appendsPrimaryKey, collationsIn } }: Dialect): TableInfo {
  const definition = rows.find(({ traits }) => traits.includes('definition'));
  const collations = definition && collationsIn?.(definition.detail);
  const columns = rows.filter((row) => row.index === '' && row !== definition);
  const primary = rows.filter(({ traits }) => traits.includes('primary')).map(indexColumnOf);
  const indexes = [...new Set(rows.map(({ index }) => index))].filter(Boolean).map((name): Index => {
    const members = rows.filter(({ index }) => index === name);
    const { traits, detail } = members[0] as Row;
    const names = members.map(({ column }) => column);
    const appended = appendsPrimaryKey ? primary.filter((column) => !names.includes(column.name)) : [];
    return {
      name,
      columns: [...members.map(indexColumnOf), ...appended],
      unique: traits.includes('unique') ? names : undefined,
      predicate: detail || undefined,
    };
  });
  const primaryKey = primary.map(({ name }) => name);
  return {
    isPlain: columns.some(({ traits }) => traits.includes('plain')),
    isTiny: columns.some(({ traits }) => traits.includes('tiny')),
    isForeign: columns.some(({ traits }) => traits.includes('foreign')),
    columns: new Map(
      columns.map(({ column, traits, detail }) => [
        column,
        {
          family: detail,
          nullable: traits.includes('null') && !primaryKey.includes(column),
          collation: collations?.get(column.toLowerCase()),
          isShort: traits.includes('short'),
          repeatsTimes: traits.includes('repeats'),
        },
      ]),
    ),
    indexes,
    primaryKey,
    signature: JSON.stringify(rows),
  };
}

function indexColumnOf({ column, traits }: Row): IndexColumn {
  return {
    name: column,
    isOrdered: traits.includes('ordered'),
    descending: traits.includes('desc'),
    nullsMoved: traits.includes('nulls'),
  };
}
