import fc, { type Arbitrary } from 'fast-check';
import type { Condition } from '../harness/subject.js';
import { sometimes, tagged, weighted } from './arbitraries.js';
import { type Dataset, tableNamed } from './dataset.js';
import { RowsGenerator, type Tables, tables } from './random-rows.js';
import type { PresenterSketch, Sketch } from './sketch.js';
import { awkwardKey, awkwardText } from './values.js';

/** Of relations and containers together. */
const maxDepth = 6;

const constant = fc.oneof(awkwardText, fc.constantFrom(null, true, 0, -1.5, 1e21, 7n));

/** Draws presenters over the survey, and the calls that they are run in. */
export class SketchGenerator {
  readonly #dataset: Dataset;
  readonly #sql: RowsGenerator;

  constructor(dataset: Dataset, hasManyToMany: boolean) {
    this.#dataset = dataset;
    this.#sql = new RowsGenerator(dataset, hasManyToMany);
  }

  presenter(): Arbitrary<PresenterSketch> {
    // A shallow shape is the commonest, and the one that gets the special plans.
    const depths = fc.constantFrom(2, 3, 4, maxDepth);
    return fc
      .tuple(fc.constantFrom(...tables), fc.constantFrom(true, true, false), depths)
      .chain(([table, hasLists, depth]) =>
        fc.record({
          table: fc.constant(table),
          where: sometimes(fc.oneof(this.#sql.condition(table), this.#byKey(table)), 3),
          sortedBy: sometimes(this.#queryOrder(), 3),
          descending: fc.boolean(),
          page: sometimes(
            fc.record({ limit: fc.constantFrom(1, 2, 4, 6, 50), offset: fc.constantFrom(0, 0, 1, 2) }),
            3,
          ),
          scope: sometimes(
            fc.record({
              where: sometimes(this.#sql.filter([table], 1), 4),
              orderBy: fc.option(this.#sql.order(table), { nil: undefined }),
              limit: sometimes(fc.nat(5), 6),
              offset: sometimes(fc.nat(2), 10),
            }),
            2,
          ),
          pageSize: sometimes(fc.integer({ min: 1, max: 3 }), 2),
          shape: weighted([5, this.#container([table], depth, hasLists)], [1, this.#shape([table], depth, hasLists)]),
        }),
      );
  }

  /** The ORM's own order is sorted as the server's settings say, which for MySQL is by the start of a long text. */
  #queryOrder(): Arbitrary<string> {
    return this.#sql.ordering.filter((name) => name !== 'a_long_text' || !this.#dataset.database.startsWith('m'));
  }

  /** One value of the first key column, or a few. */
  #byKey(table: string): Arbitrary<Condition> {
    const [name = ''] = tableNamed(table).primaryKey;
    const key = fc.constantFrom(...(this.#dataset.pools[name] as readonly (string | number)[]));
    return fc.oneof(
      key.map((value): Condition => [`${table}.${name}`, '=', value]),
      fc.array(key, { minLength: 1, maxLength: 3 }).map((values): Condition => [`${table}.${name}`, 'in', values]),
    );
  }

  #shape(open: Tables, depth: number, hasLists: boolean): Arbitrary<Sketch> {
    const leaf = weighted<Sketch>(
      [10, this.#sql.column(open, (table) => tableNamed(table).columns.map(({ name }) => name))],
      [3, this.#sql.aggregate(open)],
      [1, fc.record({ kind: fc.constantFrom('constant', 'param'), value: constant })],
      [1, tagged('sql', { fallback: awkwardText })],
    );
    if (depth === 0) return leaf;
    // Built on demand, since the whole tree of choices is vast.
    const later = (make: () => Arbitrary<Sketch>): Arbitrary<Sketch> => fc.constant(null).chain(make);
    const inner = later(() => this.#shape(open, depth - 1, hasLists));
    const relation = (kind: 'many' | 'one'): Arbitrary<Sketch> =>
      this.#sql.route(open[0]).chain((route) => {
        const within: Tables = [route.target, ...open];
        const shape = fc.oneof(this.#shape(within, depth - 1, hasLists), this.#container(within, depth - 1, hasLists));
        return tagged(kind, { rows: this.#sql.rows(route, open), shape });
      });
    return weighted<Sketch>(
      [10, leaf],
      [1, later(() => this.#container(open, depth, hasLists))],
      [
        2,
        fc.record({
          kind: fc.constantFrom('map', 'load'),
          inputs: fc.array(
            later(() => this.#shape(open, depth - 1, true)),
            { minLength: 1, maxLength: 2 },
          ),
        }),
      ],
      [1, tagged('oneOf', { yes: inner, no: inner })],
      [hasLists ? (open[0] === 'region' ? 3 : 1) : 0, later(() => this.#tree(open[0], depth))],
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

  /** A way from the table back to itself. Only the regions' own relations can end with no depth. */
  #tree(table: string, depth: number): Arbitrary<Sketch> {
    const routes = this.#sql.paths(table, () => true).filter(({ target }) => target === table);
    const own = routes.filter(({ path }) => path.length === 1);
    return fc.constantFrom(...own, ...own, ...own, ...routes).chain((route) => {
      const ends = this.#dataset.isAcyclic && route.path.length === 1;
      return tagged('tree', {
        rows: this.#sql.rows(route, []),
        many: fc.constant(isToMany(table, route.path)),
        shape: this.#shape([table], Math.min(depth - 1, 1), true),
        depth: fc.constantFrom(1, 2, ...(ends ? [3, undefined, undefined, undefined] : [])),
      });
    });
  }
}

function isToMany(table: string, [name, ...rest]: readonly string[]): boolean {
  const relation = tableNamed(table).relations.find((each) => each.name === name);
  return (
    relation !== undefined && (['hasMany', 'manyToMany'].includes(relation.kind) || isToMany(relation.target, rest))
  );
}
