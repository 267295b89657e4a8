import fc, { type Arbitrary } from 'fast-check';
import { surveyTables, valueColumns } from '../fixtures/survey.js';
import type { FixtureRelation } from '../fixtures/table.js';
import type { Condition } from '../harness/subject.js';
import type { DatabaseName } from '../servers/index.js';
import { type Dataset, tableNamed } from './dataset.js';
import type { AggregateSketch, ColumnSketch, Filter, Operand, PresenterSketch, RowsSketch, Sketch } from './sketch.js';
import { awkwardKey, awkwardText } from './values.js';

type Route = Pick<RowsSketch, 'related' | 'path' | 'target'>;

/** The tables of the callbacks that are open, innermost first. */
type Tables = readonly [string, ...string[]];

const tables = surveyTables.filter(({ relations }) => relations.length > 0).map(({ name }) => name);
const operators = fc.constantFrom('=', '<>', '<', '>');
/** Of relations and containers together. */
const maxDepth = 6;

const sometimes = <Value>(arbitrary: Arbitrary<Value>, oneIn: number): Arbitrary<Value | undefined> =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

const weighted = <Value>(...choices: (readonly [number, Arbitrary<Value>])[]): Arbitrary<Value> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const tagged = <const Kind extends string, Fields>(
  kind: Kind,
  fields: { [Name in keyof Fields]: Arbitrary<Fields[Name]> },
): Arbitrary<{ kind: Kind } & Fields> => fc.record<Fields>(fields).map((drawn) => ({ kind, ...drawn }));

/** Draws presenters over the survey, whose conditions hold values of the data set. */
export class SketchGenerator {
  readonly #pools: Dataset['pools'];
  readonly #hasManyToMany: boolean;
  /** Columns that can be ordered and linked by, compared with a bound value, and summed. */
  readonly #ordered: readonly string[];
  readonly #bindable: readonly string[];
  readonly #summed: readonly string[];

  constructor({ pools }: Dataset, database: DatabaseName, hasManyToMany: boolean) {
    // SQLite's sums overflow, and some ORMs can only read its large integers as text.
    const usable = (name: string): boolean => name !== 'a_bigint' || database !== 'sqlite';
    this.#pools = pools;
    this.#hasManyToMany = hasManyToMany;
    this.#ordered = Object.keys(valueColumns).filter((name) => name !== 'a_json' && usable(name));
    // How a Date is bound is the driver's choice.
    this.#bindable = this.#ordered.filter((name) => name !== 'a_timestamp');
    this.#summed = ['an_integer', 'a_decimal', 'a_bigint'].filter(usable);
  }

  presenter(): Arbitrary<PresenterSketch> {
    return fc.tuple(fc.constantFrom(...tables), fc.boolean()).chain(([table, hasLists]) =>
      fc.record({
        table: fc.constant(table),
        where: sometimes(this.#condition(table), 4),
        descending: fc.boolean(),
        page: sometimes(fc.record({ limit: fc.integer({ min: 1, max: 6 }), offset: fc.nat(2) }), 3),
        shape: weighted(
          [5, this.#container([table], maxDepth, hasLists)],
          [1, this.#shape([table], maxDepth, hasLists)],
        ),
      }),
    );
  }

  #shape(open: Tables, depth: number, hasLists: boolean): Arbitrary<Sketch> {
    const leaf = weighted<Sketch>(
      [10, this.#column(open, (table) => tableNamed(table).columns.map(({ name }) => name))],
      [3, this.#aggregate(open)],
      [1, tagged('constant', { value: fc.oneof(awkwardText, fc.constantFrom(null, true, 0, -1.5, 1e21, 7n)) })],
      [1, tagged('sql', { fallback: awkwardText })],
    );
    if (depth === 0) return leaf;
    // Built on demand, since the whole tree of choices is vast.
    const later = (make: () => Arbitrary<Sketch>): Arbitrary<Sketch> => fc.constant(null).chain(make);
    const inner = later(() => this.#shape(open, depth - 1, hasLists));
    const relation = (kind: 'many' | 'one'): Arbitrary<Sketch> =>
      this.#route(open[0]).chain((route) => {
        const within: Tables = [route.target, ...open];
        const shape = fc.oneof(this.#shape(within, depth - 1, hasLists), this.#container(within, depth - 1, hasLists));
        return tagged(kind, { rows: this.#rows(route, open), shape });
      });
    return weighted<Sketch>(
      [10, leaf],
      [1, later(() => this.#container(open, depth, hasLists))],
      [
        1,
        tagged('map', {
          inputs: fc.array(
            later(() => this.#shape(open, depth - 1, true)),
            { minLength: 1, maxLength: 2 },
          ),
        }),
      ],
      [1, tagged('oneOf', { yes: inner, no: inner })],
      [4, relation('one')],
      [hasLists ? 7 : 0, relation('many')],
    );
  }

  #container(open: Tables, depth: number, hasLists: boolean): Arbitrary<Sketch> {
    const member = this.#shape(open, Math.max(0, depth - 1), hasLists);
    const size = { minLength: 1, maxLength: 4 };
    return weighted<Sketch>(
      [
        3,
        tagged('object', {
          entries: fc.uniqueArray(fc.tuple(awkwardKey, member), { ...size, selector: ([key]) => key }),
        }),
      ],
      [1, tagged('tuple', { items: fc.array(member, size) })],
    );
  }

  /** A column of the innermost row, or now and then of a to-one relation or of an enclosing row. */
  #column(open: readonly string[], namesIn: (table: string) => readonly string[]): Arbitrary<ColumnSketch> {
    return weighted([12, fc.constant(0)], [1, fc.nat(open.length - 1)]).chain((outward) => {
      const table = open[outward] as string;
      const links = this.#paths(table, ({ kind }) => kind === 'belongsTo' || kind === 'hasOne');
      return weighted<Route>([3, fc.constant({ path: [], target: table })], [1, fc.constantFrom(...links)]).chain(
        ({ path, target }) =>
          fc.constantFrom(...namesIn(target)).map((column) => ({ kind: 'column' as const, outward, path, column })),
      );
    });
  }

  #aggregate(open: Tables): Arbitrary<AggregateSketch> {
    // A sum or mean of floats depends on the order of addition.
    const measure = fc.oneof(
      fc.record({ fn: fc.constantFrom('count', 'exists') }),
      fc.record({ fn: fc.constant('sum'), column: fc.constantFrom(...this.#summed) }),
      fc.record({ fn: fc.constant('avg'), column: fc.constant('an_integer') }),
      fc.record({ fn: fc.constantFrom('min', 'max'), column: fc.constantFrom(...this.#ordered) }),
    );
    const rows = this.#route(open[0]).chain((route) => this.#rows(route, open));
    return fc.tuple(measure, rows).map(([measure, rows]) => ({ kind: 'aggregate', ...measure, rows }));
  }

  #count(table: string): Arbitrary<AggregateSketch> {
    return tagged('aggregate', { fn: fc.constant('count' as const), rows: this.#route(table) });
  }

  /** Every way of one or two relations from a table. */
  #paths(table: string, allows: (relation: FixtureRelation) => boolean, length = 2): Route[] {
    if (length === 0) return [];
    return tableNamed(table)
      .relations.filter((relation) => allows(relation) && (this.#hasManyToMany || !relation.through))
      .flatMap(({ name, target }) => [
        { path: [name], target },
        ...this.#paths(target, allows, length - 1).map((rest) => ({ ...rest, path: [name, ...rest.path] })),
      ]);
  }

  #route(table: string): Arbitrary<Route> {
    const related = fc.record({ table: fc.constantFrom(...tables), column: fc.constantFrom(...this.#ordered) });
    return weighted<Route>(
      [3, fc.constantFrom(...this.#paths(table, () => true, 1))],
      [2, fc.constantFrom(...this.#paths(table, () => true))],
      [1, related.map((related) => ({ related, path: [], target: related.table }))],
    );
  }

  #rows(route: Route, outer: Tables): Arbitrary<RowsSketch> {
    const { target } = route;
    const term = fc.record({
      by: weighted<ColumnSketch | AggregateSketch>(
        [8, this.#column([target], () => this.#ordered)],
        [1, this.#count(target)],
      ),
      descending: fc.boolean(),
      nulls: sometimes(fc.constantFrom('first', 'last'), 2),
    });
    const scope = fc.record({
      where: sometimes(this.#filter([target, ...outer], 2), 3),
      query: sometimes(this.#condition(target), 8),
      orderBy: sometimes(fc.array(term, { minLength: 1, maxLength: 2 }), 2),
      limit: sometimes(fc.constantFrom(1, 2, 2, 3, 3, 0), 3),
      offset: sometimes(fc.nat(2), 6),
      distinct: sometimes(fc.constant(true), 4),
    });
    return weighted<RowsSketch>([1, fc.constant(route)], [2, scope.map((scope) => ({ ...route, ...scope }))]);
  }

  #filter(open: Tables, depth: number): Arbitrary<Filter> {
    const compare = (left: Arbitrary<Operand>, right: Arbitrary<Operand>): Arbitrary<Filter> =>
      tagged('compare', { left, operator: operators, right });
    const simple = fc.constantFrom(...this.#bindable).chain((name) => {
      const column = this.#column(open, () => [name]);
      const value = fc.constantFrom(...(this.#pools[name] ?? []));
      const enclosing = fc.constant<Operand>({ kind: 'column', outward: 1, path: [], column: name });
      return weighted<Filter>(
        [4, compare(column, fc.record({ kind: fc.constantFrom('bound', 'param'), value }))],
        [1, compare(column, enclosing)],
        [1, compare(this.#count(open[0]), tagged('bound', { value: fc.nat(2) }))],
        [2, tagged('in', { column, values: fc.array(value, { maxLength: 4 }) })],
        [1, tagged('null', { column })],
      );
    });
    if (depth === 0) return simple;
    const inner = this.#filter(open, depth - 1);
    return weighted<Filter>(
      [4, simple],
      [2, tagged('not', { filter: inner })],
      [2, fc.record({ kind: fc.constantFrom('or', 'and'), left: inner, right: inner })],
    );
  }

  #condition(table: string): Arbitrary<Condition> {
    const values = this.#pools.an_integer as readonly number[];
    return fc.tuple(fc.constant(`${table}.an_integer` as const), fc.constantFrom('<', '>'), fc.constantFrom(...values));
  }
}
