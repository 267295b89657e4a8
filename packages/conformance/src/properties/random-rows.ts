import fc, { type Arbitrary } from 'fast-check';
import { surveyTables } from '../fixtures/survey.js';
import type { FixtureRelation } from '../fixtures/table.js';
import type { Condition } from '../harness/subject.js';
import { sometimes, tagged, weighted } from './arbitraries.js';
import { type Dataset, orderedColumns, tableNamed } from './dataset.js';
import type { AggregateSketch, ColumnSketch, Filter, Operand, OrderSketch, RowsSketch } from './sketch.js';

export type Route = Pick<RowsSketch, 'related' | 'path' | 'target'>;

/** The tables of the callbacks that are open, innermost first. */
export type Tables = readonly [string, ...string[]];

export const tables = surveyTables.filter(({ relations }) => relations.length > 0).map(({ name }) => name);
const operators = fc.constantFrom('=', '<>', '<', '>');

/** Columns of different types that a database can link. */
const mixedKeys = [
  ['an_integer', 'a_bigint'],
  ['an_integer', 'a_decimal'],
  ['an_integer', 'a_float'],
  ['an_integer', 'a_numeral'],
  ['an_integer', 'a_length'],
  ['a_bigint', 'a_decimal'],
  ['a_bigint', 'a_numeral'],
] as const;

/** Draws what SQL computes: columns, related rows, scopes and aggregates. Conditions hold values of the data set. */
export class RowsGenerator {
  /** The name of a column to order by. */
  readonly ordering: Arbitrary<string>;
  readonly #pools: Dataset['pools'];
  readonly #hasManyToMany: boolean;
  /** Columns that can be ordered and linked by, compared with a bound value, summed, and given to min and max. */
  readonly #ordered: readonly string[];
  readonly #bindable: readonly string[];
  readonly #summed: readonly string[];
  readonly #ranged: readonly string[];

  constructor({ pools, favoured, database, collation }: Dataset, hasManyToMany: boolean) {
    const ordered = orderedColumns(database);
    const without = (...names: string[]): string[] => ordered.filter((name) => !names.includes(name));
    this.ordering = fc.oneof(fc.constantFrom(...ordered), fc.constantFrom(...favoured));
    this.#pools = pools;
    this.#hasManyToMany = hasManyToMany;
    this.#ordered = ordered;
    // How a Date is bound is the driver's choice, and 0.1 is not the float of four bytes that prints as 0.1.
    this.#bindable = without('a_timestamp', 'a_short_float');
    this.#summed = ['an_integer', 'a_decimal', 'a_bigint', 'a_length'].filter((name) => ordered.includes(name));
    // Of two spellings that are equal, either may be the least.
    this.#ranged = collation.isExact ? ordered : without('a_name');
  }

  /** A column of the innermost row, or now and then of a to-one relation or of an enclosing row. */
  column(open: readonly string[], namesIn: (table: string) => readonly string[]): Arbitrary<ColumnSketch> {
    return weighted([12, fc.constant(0)], [1, fc.nat(open.length - 1)]).chain((outward) => {
      const table = open[outward] as string;
      const links = this.paths(table, ({ kind }) => kind === 'belongsTo' || kind === 'hasOne');
      return weighted<Route>([3, fc.constant({ path: [], target: table })], [1, fc.constantFrom(...links)]).chain(
        ({ path, target }) =>
          fc.constantFrom(...namesIn(target)).map((column) => ({ kind: 'column' as const, outward, path, column })),
      );
    });
  }

  aggregate(open: Tables): Arbitrary<AggregateSketch> {
    // A sum or mean of floats depends on the order of addition.
    const measure = fc.oneof(
      fc.record({ fn: fc.constantFrom('count', 'exists') }),
      fc.record({ fn: fc.constant('sum'), column: fc.constantFrom(...this.#summed) }),
      fc.record({ fn: fc.constant('avg'), column: fc.constantFrom('an_integer', 'a_length') }),
      this.#extreme(),
      fc.record({
        fn: fc.constantFrom('sum', 'min', 'max'),
        column: fc.constantFrom('an_integer', 'a_decimal'),
        ofExpression: fc.constant(true),
      }),
    );
    const rows = this.route(open[0]).chain((route) => this.rows(route, open));
    return fc.tuple(measure, rows).map(([measure, rows]) => ({ kind: 'aggregate', ...measure, rows }));
  }

  #extreme(): Arbitrary<Pick<AggregateSketch, 'fn' | 'column'>> {
    const column = this.ordering.filter((name) => this.#ranged.includes(name));
    return fc.record({ fn: fc.constantFrom('min', 'max'), column });
  }

  #count(table: string): Arbitrary<AggregateSketch> {
    return tagged('aggregate', { fn: fc.constant('count' as const), rows: this.route(table) });
  }

  /** Every way of one or two relations from a table. */
  paths(table: string, allows: (relation: FixtureRelation) => boolean, length = 2): Route[] {
    if (length === 0) return [];
    return tableNamed(table)
      .relations.filter((relation) => allows(relation) && (this.#hasManyToMany || !relation.through))
      .flatMap(({ name, target }) => [
        { path: [name], target },
        ...this.paths(target, allows, length - 1).map((rest) => ({ ...rest, path: [name, ...rest.path] })),
      ]);
  }

  route(table: string): Arbitrary<Route> {
    const mixed = mixedKeys.filter((pair) => pair.every((name) => this.#ordered.includes(name)));
    const keys = fc.oneof(
      this.ordering.map((name) => ({ from: name, to: name })),
      fc.constantFrom(
        ...mixed.flatMap(([a, b]) => [
          { from: a, to: b },
          { from: b, to: a },
        ]),
      ),
    );
    const related = fc.tuple(fc.constantFrom(...tables), keys).map(([target, pair]) => ({ table: target, ...pair }));
    return weighted<Route>(
      [5, fc.constantFrom(...this.paths(table, () => true, 1))],
      [2, fc.constantFrom(...this.paths(table, () => true))],
      [2, related.map((related) => ({ related, path: [], target: related.table }))],
    );
  }

  order(table: string): Arbitrary<OrderSketch[]> {
    const extreme = fc.tuple(this.#extreme(), this.route(table));
    const term = fc.record({
      by: weighted<ColumnSketch | AggregateSketch>(
        [10, this.ordering.chain((name) => this.column([table], () => [name]))],
        [1, this.#count(table)],
        [1, extreme.map(([measure, rows]) => ({ kind: 'aggregate', ...measure, rows }))],
      ),
      descending: fc.boolean(),
      nulls: sometimes(fc.constantFrom('first', 'last'), 3),
    });
    return fc.oneof(fc.tuple(term), fc.array(term, { minLength: 1, maxLength: 3 }));
  }

  rows(route: Route, outer: readonly string[]): Arbitrary<RowsSketch> {
    const { target } = route;
    const scope = fc.record({
      where: sometimes(this.filter([target, ...outer], 2), 3),
      query: sometimes(this.condition(target), 8),
      orderBy: sometimes(this.order(target), 2),
      limit: sometimes(fc.constantFrom(1, 2, 2, 3, 3, 0), 3),
      offset: sometimes(fc.nat(2), 6),
      distinct: sometimes(fc.constant(true), 4),
    });
    return weighted<RowsSketch>([1, fc.constant(route)], [2, scope.map((scope) => ({ ...route, ...scope }))]);
  }

  filter(open: Tables, depth: number): Arbitrary<Filter> {
    const compare = (left: Arbitrary<Operand>, right: Arbitrary<Operand>): Arbitrary<Filter> =>
      tagged('compare', { left, operator: operators, right });
    const simple = fc.constantFrom(...this.#bindable).chain((name) => {
      const column = this.column(open, () => [name]);
      const value = fc.constantFrom(...(this.#pools[name] ?? []));
      const enclosing = fc.constant<Operand>({ kind: 'column', outward: 1, path: [], column: name });
      return weighted<Filter>(
        [4, compare(column, fc.record({ kind: fc.constantFrom('bound', 'param'), value }))],
        [open.length > 1 ? 1 : 0, compare(column, enclosing)],
        [1, compare(this.#count(open[0]), tagged('bound', { value: fc.nat(2) }))],
        [2, tagged('in', { column, values: fc.array(value, { maxLength: 4 }) })],
        [1, tagged('null', { column })],
      );
    });
    if (depth === 0) return simple;
    const inner = this.filter(open, depth - 1);
    return weighted<Filter>(
      [4, simple],
      [2, tagged('not', { filter: inner })],
      [2, fc.record({ kind: fc.constantFrom('or', 'and'), left: inner, right: inner })],
    );
  }

  condition(table: string): Arbitrary<Condition> {
    const values = this.#pools.an_integer as readonly number[];
    return fc.tuple(fc.constant(`${table}.an_integer` as const), fc.constantFrom('<', '>'), fc.constantFrom(...values));
  }
}
