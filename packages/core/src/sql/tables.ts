import type { ExpressionAttribute, JoinedAttribute, RowVariable } from '../ir/attribute.js';
import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import { writtenFor } from '../syntax/capture.js';
import { grammars } from '../syntax/grammar.js';
import type { Catalog } from './catalog.js';
import type { Dialect } from './dialect.js';
import { quoteNames } from './render.js';

/** Something in a `from` clause that has a model's columns. */
export interface Table {
  readonly model: Model;
  /** `form` is applied where the column is stored, before any subquery passes it on. */
  column(column: Column, path?: string, form?: (value: Fragment) => Fragment): Fragment;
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
  /** Left out, the SQL is written for a database whose indexes are unknown. */
  readonly catalog?: Catalog | undefined;
}

/**
 * The generated names of one statement, such as `_album_1`. The underscore keeps them apart from the names in a user's
 * query, and the number from each other and from words such as MySQL's `_binary`.
 */
export class Aliases {
  readonly #counts = new Map<string, number>();

  table(name = 'rows'): string {
    const stem = stemOf(name) || 'rows';
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    return `_${stem}_${count}`;
  }

  tableOf({ source, name }: Model): string {
    return this.table(source.kind === 'table' ? source.name.at(-1) : name);
  }

  column(name = 'value'): string {
    return this.table(stemOf(name) || 'value');
  }
}

/** What is left of a name once it needs no quotes, and is short enough for any database. */
function stemOf(name: string): string {
  const plain = name.toLowerCase().replace(/[^a-z\d]+/g, '_');
  return plain.replace(/^_|_\d+$|_$/g, '').slice(0, 30);
}

export function withTable(context: Context, table: Table, ...rows: readonly RowVariable[]): Context {
  const tables = new Map(context.tables);
  for (const row of rows) tables.set(row, table);
  return { ...context, tables };
}

export function aliasedTable(model: Model, alias: string, dialect: Dialect): Table {
  const qualifier = /^_(t|[a-z\d_]*_)\d+$/.test(alias) ? alias : dialect.quote(alias);
  return {
    model,
    column({ name, compute }, _path, form) {
      const value = compute
        ? fragment`(${writtenFor(alias, compute, grammars[dialect.name])})`
        : [`${qualifier}.${dialect.quote(name)}`];
      return form ? form(value) : value;
    },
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

  constructor(aliases: Aliases, name: string | Model = 'rows') {
    this.alias = typeof name === 'string' ? aliases.table(name) : aliases.tableOf(name);
    this.#aliases = aliases;
  }

  /** Selects a value inside, and returns its name outside. */
  expose(inner: Fragment, name?: string): Fragment {
    const text = textOf(inner);
    const known = text === undefined ? undefined : this.#known.get(text);
    if (known) return known;
    const own = this.#aliases.column(name ?? /\.["`]?(\w+)["`]?$/.exec(text ?? '')?.[1]);
    const outer = [`${this.alias}.${own}`];
    this.#selected.push(fragment`${inner} as ${own}`);
    if (text !== undefined) this.#known.set(text, outer);
    return outer;
  }

  table(inner: Table): Table {
    return { model: inner.model, column: (column, path, form) => this.expose(inner.column(column, path, form)) };
  }

  selectList(): Fragment {
    return this.#selected.length > 0 ? joinFragments(this.#selected) : ['1 as _one'];
  }
}

/** A fragment's text, when it is nothing but text. */
export function textOf(sql: Fragment): string | undefined {
  return sql.every((part) => typeof part === 'string') ? sql.join('') : undefined;
}

/** A fragment's text with no quotes around its names, and `?` for each value. */
export function plainText(sql: Fragment): string {
  const texts = sql.map((part) =>
    typeof part === 'string' ? part : part.kind === 'identifier' ? part.names.join('.') : '?',
  );
  return texts.join('').replace(/["`]/g, '');
}
