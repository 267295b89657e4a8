import type { ExpressionAttribute, JoinedAttribute, RowVariable } from '../ir/attribute.js';
import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { Dialect } from './dialect.js';
import { quoteNames } from './render.js';

/** Something in a `from` clause that has a model's columns. */
export interface Table {
  readonly model: Model;
  column(column: Column, path?: string): Fragment;
}

/** What the SQL being written can see. */
export interface Context {
  readonly dialect: Dialect;
  readonly aliases: Aliases;
  readonly tables: ReadonlyMap<RowVariable, Table>;
  /** What a `column('…')` means in the query. */
  readonly joined: (attribute: JoinedAttribute) => ExpressionAttribute;
  /** The attribute that errors name. */
  readonly path: string;
}

/** The generated names of one statement. The underscore keeps them apart from the names in a user's query. */
export class Aliases {
  #count = 0;

  table(): string {
    return `_t${++this.#count}`;
  }

  column(): string {
    return `_c${++this.#count}`;
  }
}

export function withTable(context: Context, table: Table, ...rows: readonly RowVariable[]): Context {
  const tables = new Map(context.tables);
  for (const row of rows) tables.set(row, table);
  return { ...context, tables };
}

export function aliasedTable(model: Model, alias: string, dialect: Dialect): Table {
  const qualifier = /^_t\d+$/.test(alias) ? alias : dialect.quote(alias);
  return {
    model,
    column: ({ name, compute }) => (compute ? fragment`(${compute(alias)})` : [`${qualifier}.${dialect.quote(name)}`]),
  };
}

/** A model's table or statement, before its alias. `keysOf` fills a statement's `keys`; without it there are none. */
export function sourceOf({ source }: Model, dialect: Dialect, keysOf?: (property: string) => Fragment): Fragment {
  if (source.kind === 'table') {
    const names = source.name;
    return [names.length === 1 ? { kind: 'identifier', names, isTable: true } : quoteNames(names, dialect)];
  }
  const sql = source.sql.flatMap((part) =>
    typeof part !== 'string' && part.kind === 'keys' ? (keysOf?.(part.property) ?? ['null']) : part,
  );
  return fragment`(${sql})`;
}

/** A subquery that gives only what is asked of it, under generated names. Its `selectList` is read last. */
export class Derived {
  readonly alias: string;
  readonly #aliases: Aliases;
  readonly #selected: Fragment[] = [];
  readonly #known = new Map<string, Fragment>();

  constructor(aliases: Aliases) {
    this.alias = aliases.table();
    this.#aliases = aliases;
  }

  /** Selects a value inside, and returns its name outside. */
  expose(inner: Fragment): Fragment {
    const text = textOf(inner);
    const known = text === undefined ? undefined : this.#known.get(text);
    if (known) return known;
    const name = this.#aliases.column();
    const outer = [`${this.alias}.${name}`];
    this.#selected.push(fragment`${inner} as ${name}`);
    if (text !== undefined) this.#known.set(text, outer);
    return outer;
  }

  table(inner: Table): Table {
    return { model: inner.model, column: (column, path) => this.expose(inner.column(column, path)) };
  }

  selectList(): Fragment {
    return this.#selected.length > 0 ? joinFragments(this.#selected) : ['1 as _c0'];
  }
}

/** A fragment's text, when it is nothing but text. */
export function textOf(sql: Fragment): string | undefined {
  return sql.every((part) => typeof part === 'string') ? sql.join('') : undefined;
}
