import * as orm from 'drizzle-orm';

// biome-ignore lint/suspicious/noExplicitAny: these tests run on two versions of Drizzle and three dialects, whose types differ.
export type Loose = any;

const drizzle: Loose = orm;

/** The vitest project `drizzle-1` resolves `drizzle-orm` to version 1.0. */
export const isVersion1 = 'defineRelations' in orm;
export const version = isVersion1 ? '1.0' : '0.45';

/** A relation, with tables and columns given by key. */
export interface Link {
  readonly source: string;
  readonly name: string;
  readonly target: string;
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** `one` holds the key; `many` and `inverse` (a has-one) lead back to it. */
  readonly kind: 'one' | 'inverse' | 'many';
  /** Shared by the two directions. */
  readonly pair: string;
  readonly through?: { readonly table: string; readonly from: readonly string[]; readonly to: readonly string[] };
}

/** Both directions of a foreign key: `['book.author', 'author_id']` to `['author.books', 'id']`. */
export function foreignKey([child, ...from]: string[], [parent, ...to]: string[]): Link[] {
  const [source, name] = child.split('.');
  const [target, inverse] = parent.split('.');
  return [
    { source, name, target, from, to, kind: 'one', pair: child },
    { source: target, name: inverse, target: source, from: to, to: from, kind: 'many', pair: child },
  ];
}

/** The part of `drizzle()`'s configuration that declares tables and relations. */
export function schemaConfig(tables: Record<string, Loose>, links: readonly Link[] = []): object {
  const declare = (source: string, relation: (link: Link) => unknown) =>
    Object.fromEntries(links.filter((link) => link.source === source).map((link) => [link.name, relation(link)]));
  const names = Object.keys(tables);

  if (isVersion1) {
    const relations = drizzle.defineRelations(tables, (r: Loose) => {
      const side = (table: string, keys: readonly string[], junction?: string, via: readonly string[] = []) =>
        keys.map((key, index) => (junction ? r[table][key].through(r[junction][via[index]]) : r[table][key]));
      const relation = ({ source, target, from, to, kind, through }: Link) =>
        r[kind === 'many' ? 'many' : 'one'][target]({
          from: side(source, from, through?.table, through?.from),
          to: side(target, to, through?.table, through?.to),
        });
      return Object.fromEntries(names.map((name) => [name, declare(name, relation)]));
    });
    return { relations };
  }

  const relations = names.map((name) => [
    `${name}Relations`,
    drizzle.relations(tables[name], ({ one, many }: Loose) =>
      declare(name, ({ target, from, to, kind, pair }) => {
        if (kind === 'many') return many(tables[target], { relationName: pair });
        if (kind === 'inverse') return one(tables[target]);
        const references = to.map((key) => tables[target][key]);
        return one(tables[target], { fields: from.map((key) => tables[name][key]), references, relationName: pair });
      }),
    ),
  ]);
  return { schema: { ...tables, ...Object.fromEntries(relations) }, mode: 'default' };
}
