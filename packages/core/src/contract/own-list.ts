import { BoundedCache } from '../base/bounded-cache.js';
import { driverType } from '../ir/column-type.js';
import { type Fragment, fragment, identifier, joinFragments } from '../ir/fragment.js';
import type { Column, Model } from '../ir/model.js';
import type { JoinedTable } from '../ir/query.js';
import type { Grammar } from '../syntax/grammar.js';
import { aggregatesIn, type Expression, mentionsIn, type SelectItem } from '../syntax/select-list.js';
import { type Edit, edited, tokensOf, wordOf } from '../syntax/tokens.js';

/**
 * A query's own select list, which core replaces. What the other clauses take from it is either written into them or
 * noted here as an item to keep.
 */
export class OwnList {
  readonly #items: readonly SelectItem[];
  /** The model's table first. */
  readonly #tables: readonly JoinedTable[];
  readonly #grammar: Grammar;
  readonly #kept = new Set<SelectItem>();
  /** Columns that only a `*` selects, by their SQL. */
  readonly #keptColumns = new Map<string, Fragment>();
  #countsItems = false;

  constructor(items: readonly SelectItem[], tables: readonly JoinedTable[], grammar: Grammar) {
    this.#items = items;
    this.#tables = tables;
    this.#grammar = grammar;
  }

  named(name: string): SelectItem | undefined {
    return this.#items.find((item) => this.#isSame(item.name, name));
  }

  /** The item that a whole term of `order by` names. There, an alias or a position comes before a column. */
  itemFor({ column, position }: Expression): SelectItem | undefined {
    if (position === undefined) return column && column.table === undefined ? this.named(column.name) : undefined;
    return this.#items.slice(0, position).some(isStar) ? undefined : this.#items[position - 1];
  }

  /**
   * A term of `order by` as SQL that needs no select list. Where there is none, the items that it names are kept, and
   * the result is `undefined`.
   */
  resolve(term: Expression, canRepeat: (item: SelectItem) => boolean): Fragment | undefined {
    const item = this.itemFor(term);
    if (item && canRepeat(item)) return this.#unshadowed(item);
    if (item || term.position !== undefined || startsWithPosition(term)) {
      if (item && term.position === undefined) this.#kept.add(item);
      else this.keepAll();
      return undefined;
    }
    if (!term.column) return this.#grammar.aliasesInExpressions ? this.#expand(term, canRepeat) : term.sql;
    const { table, name } = term.column;
    const owner = table === undefined ? this.#ownerOf(name, ({ alias }) => this.#hasStarOf(alias)) : undefined;
    return owner ? identifier(owner.table.alias, owner.column.name) : term.sql;
  }

  /** A position that stays in a clause needs every item in its place. */
  keepAll(): void {
    this.#countsItems = true;
  }

  /** Keeps the items whose aliases a clause may name. */
  keepNamedIn(sql: Fragment | undefined): void {
    if (!sql || this.#items.every((item) => !hasOwnName(item))) return;
    for (const { token } of mentionsIn(tokensOf(sql, this.#grammar))) {
      const item = token.names.length === 1 ? this.named(token.names[0] as string) : undefined;
      if (item && hasOwnName(item)) this.#kept.add(item);
    }
  }

  /** Keeps the columns that `having` reads from the list. */
  keepColumnsIn(having: Fragment, isGrouped: boolean): void {
    for (const { token, inAggregate, inSubquery } of mentionsIn(tokensOf(having, this.#grammar))) {
      const [name, qualifier] = [token.names.at(-1) as string, token.names.at(-2)];
      const isMeant = (alias: string | undefined): boolean => !qualifier || !alias || alias === qualifier;
      if (inAggregate || (!qualifier && this.named(name)?.aliased)) continue;
      const item = this.#items.find(({ column }) => this.#isSame(column?.name, name) && isMeant(column?.table));
      const owner = this.#ownerOf(name, ({ alias }) => isMeant(alias) && this.#hasStarOf(alias, true));
      if (item) this.#kept.add(item);
      else if (inSubquery) continue;
      else if (owner) this.#keptColumns.set(`${owner.table.alias}.${name}`, identifier(owner.table.alias, name));
      else if (!isGrouped) for (const star of this.#items.filter(isStar)) this.#kept.add(star);
    }
  }

  /** Keeps the aggregates that decide the rows: with no `group by` they make one row, and in a group some pick one. */
  keepAggregates(isGrouped: boolean): void {
    if (isGrouped && !this.#grammar.extremePicksRow) return;
    for (const item of this.#items) {
      if (aggregatesIn(item.tokens).some((name) => !isGrouped || name === 'min' || name === 'max'))
        this.#kept.add(item);
    }
  }

  /** The items to keep, if any. */
  kept(): Fragment | undefined {
    if (this.#countsItems) return joinFragments(this.#items.map((item) => written(item)));
    const items = this.#items.filter((item) => this.#kept.has(item)).map((item) => written(item));
    const columns = [...this.#kept].some(isStar) ? [] : this.#keptColumns.values();
    const all = [...items, ...columns];
    return all.length > 0 ? joinFragments(all) : undefined;
  }

  /**
   * The whole list as a subquery can have it, where no two columns share a name, with the names of the model's columns.
   * `stored` are their names in the query's source, where those are not the usual ones.
   */
  whole(model: Model, stored: Outputs, properties: Properties): { select: Fragment; outputs: Outputs } {
    const [own, ...joined] = this.#tables as [JoinedTable, ...JoinedTable[]];
    const { columnKey } = this.#grammar;
    const found = this.#itemsByColumn(model, own.alias, stored, properties);
    const hasAll = this.#hasStarOf(own.alias, true);
    const taken = new Set(hasAll ? [...model.columns.values()].map(({ name }) => columnKey(name)) : []);
    const names = new Map<SelectItem, string>();
    for (const item of new Set([...this.#kept, ...found.values(), ...this.#items])) {
      const isFree = item.name !== undefined && !taken.has(columnKey(item.name));
      names.set(item, isFree ? item.name : `_s${this.#items.indexOf(item)}`);
      if (isFree) taken.add(columnKey(item.name));
    }

    const starOf = (table: JoinedTable, index: number): Fragment[] => {
      const columns = table.model?.primaryKey.length ? [...table.model.columns.values()] : undefined;
      if (!columns || this.#countsItems) return [fragment`${identifier(table.alias)}.*`];
      const stored = new Set(columns.flatMap(({ name, compute }) => (compute ? [] : name)));
      return [...stored].map((name, at) => fragment`${identifier(table.alias, name)} as _s${index}_${at}`);
    };
    const select = this.#items.flatMap((item): Fragment[] => {
      if (!isStar(item)) return [written(item, names.get(item))];
      const table = item.column?.table;
      const others = joined.flatMap((each, index) =>
        table === undefined || table === each.alias ? starOf(each, index) : [],
      );
      if (!hasAll || others.length === 0 || this.#countsItems) return [item.sql];
      return table === undefined ? [fragment`${identifier(own.alias)}.*`, ...others] : others;
    });
    const outputs = hasAll ? stored : new Map([...found].map(([column, item]) => [column, names.get(item) as string]));
    return { select: joinFragments(select), outputs };
  }

  /** The names of the model's columns in the result of the list as it is. `alias` is their table's, if that is known. */
  outputs(model: Model, alias: string | undefined, stored: Outputs, properties: Properties): Outputs {
    if (this.#items.some((item) => isStar(item) && this.#isOwn(item, alias))) return stored;
    const outputs = new Map<Column, string>();
    for (const [column, item] of this.#itemsByColumn(model, alias, stored, properties)) {
      const { name } = item;
      // A name that the list has twice leads to the first, or nowhere.
      if (name !== undefined && this.named(name) === item) outputs.set(column, name);
    }
    return outputs;
  }

  /** Finds each of the model's columns as itself, or else as SQL under its property or name. */
  #itemsByColumn(model: Model, alias: string | undefined, stored: Outputs, properties: Properties): Found {
    const items = this.#items;
    const found: Found = new Map();
    for (const column of model.columns.values()) {
      const name = stored ? stored.get(column) : column.name;
      const item =
        items.find((each) => this.#isOwn(each, alias) && this.#isSame(each.column?.name, name)) ??
        (properties?.length === items.length ? items[properties.indexOf(column.property)] : undefined) ??
        items.find((each) => each.aliased && this.#isSame(each.name, column.name));
      if (item) found.set(column, item);
    }
    // A relation may link by a column that is no property.
    const mapped = new Set(found.values());
    for (const item of stored ? [] : items) {
      const name = item.column?.name;
      if (name === undefined || mapped.has(item) || !this.#isOwn(item, alias)) continue;
      found.set({ property: name, name, type: driverType, nullable: true }, item);
    }
    return found;
  }

  /** Writes out the aliases inside an expression. A column of the same name comes first there, so those stay. */
  #expand({ sql, tokens }: Expression, canRepeat: (item: SelectItem) => boolean): Fragment | undefined {
    const edits: Edit[] = [];
    for (const { token, inSubquery } of mentionsIn(tokens)) {
      const name = token.names.length === 1 ? (token.names[0] as string) : undefined;
      const item = name === undefined ? undefined : this.named(name);
      if (name === undefined || !item?.aliased) continue;
      const isOwnInput = mentionsIn(item.tokens).some((input) => this.#isSame(input.token.names.at(-1), name));
      if (isOwnInput || this.#ownerOf(name, () => true)) this.#kept.add(item);
      else if (!inSubquery && canRepeat(item)) edits.push({ ...token, sql: fragment`(${item.sql})` });
      else {
        this.keepNamedIn(sql);
        return undefined;
      }
    }
    return edited(sql, edits);
  }

  /** A bare column would be taken for another item's alias. */
  #unshadowed({ sql, column }: SelectItem): Fragment {
    if (!column || column.table !== undefined || !this.named(column.name)?.aliased) return sql;
    const owner = this.#ownerOf(column.name, () => true)?.table ?? (this.#tables[0] as JoinedTable);
    return identifier(owner.alias, column.name);
  }

  #ownerOf(name: string, test: (table: JoinedTable) => boolean): { table: JoinedTable; column: Column } | undefined {
    for (const table of this.#tables.filter(test)) {
      for (const column of table.model?.columns.values() ?? []) {
        if (!column.compute && this.#isSame(column.name, name)) return { table, column };
      }
    }
    return undefined;
  }

  #hasStarOf(alias: string, orBare = false): boolean {
    return this.#items.some((item) => isStar(item) && (item.column?.table ?? (orBare ? alias : undefined)) === alias);
  }

  #isOwn({ column }: SelectItem, alias: string | undefined): boolean {
    const { tableKey } = this.#grammar;
    return column !== undefined && (!column.table || alias === undefined || tableKey(column.table) === tableKey(alias));
  }

  #isSame(left: string | undefined, right: string | undefined): boolean {
    const { columnKey } = this.#grammar;
    return left !== undefined && right !== undefined && columnKey(left) === columnKey(right);
  }
}

type Outputs = ReadonlyMap<Column, string> | undefined;
type Properties = readonly (string | undefined)[] | undefined;
type Found = Map<Column, SelectItem>;

/** As in `2 collate nocase`, or `1 with rollup`. */
export function startsWithPosition({ tokens: [first, second] }: Expression): boolean {
  return first?.kind === 'atom' && /^\d+$/.test(first.text) && /^(collate|with)$/.test(wordOf(second));
}

function isStar({ column }: SelectItem): boolean {
  return column?.name === '*';
}

/** Its name is the list's invention, so other clauses can reach it only through the list. */
function hasOwnName({ name, aliased, column }: SelectItem): boolean {
  return aliased || (name !== undefined && !column);
}

function written({ sql, name: own, aliased }: SelectItem, name = own): Fragment {
  return name === undefined || (name === own && !aliased) ? sql : fragment`${sql} as ${identifier(name)}`;
}

const selectedColumns = new BoundedCache<Column>(500);

/** An item as a virtual column. Plans are cached by their columns, so equal items give the same one. */
export function columnOfItem(property: string, { sql }: SelectItem): Column {
  const make = (): Column => ({ property, name: property, type: driverType, nullable: true, compute: () => sql });
  const isPlain = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value) || value === !!value;
  const canCompare = sql.every(
    (part) => typeof part === 'string' || part.kind === 'identifier' || (part.kind === 'value' && isPlain(part.value)),
  );
  return canCompare ? selectedColumns.get(JSON.stringify([property, sql]), make) : make();
}
