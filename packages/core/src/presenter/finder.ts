import { BoundedCache } from '../base/bounded-cache.js';
import { InvalidInputError, UnsupportedError } from '../errors.js';
import { dialectOf } from '../execute/call.js';
import { isRejectionOf } from '../input/rejection.js';
import { textOfValue } from '../input/syntax.js';
import { equalsInput, type InputReader, inputReaderOf } from '../input/value.js';
import type { Fragment } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { allOf } from '../sql/clauses.js';
import { compare } from '../sql/comparison.js';
import type { Dialect } from '../sql/dialect.js';
import type { RunOptions } from './api.js';
import type { CompiledPresenter } from './compiled-presenter.js';
import { runOptionNames } from './options.js';
import { PreparedQuery } from './prepared-query.js';
import { QueryForm } from './query-form.js';
import { narrowRoot } from './root-scope.js';
import { type CallRequest, readRequest } from './run.js';
import { wholeObjects } from './whole.js';

interface KeyColumn {
  readonly column: Column;
  readonly sql: Fragment;
  /** `undefined` for a type that has no spelling as text. */
  readonly reader: InputReader | undefined;
}

/** Reads a presenter's rows by primary key, with queries that it prepares as it needs them. */
export class Finder {
  readonly #presenter: CompiledPresenter;
  readonly #dialect: Dialect;
  readonly #key: readonly KeyColumn[];
  readonly #everyRow: CallRequest;
  /** By the text of the condition, which can depend on the key: a large one may need a cast. */
  readonly #queries = new BoundedCache<PreparedQuery>(16);

  constructor(presenter: CompiledPresenter) {
    const { model, definition, runtime } = presenter;
    if (model.primaryKey.length === 0) {
      throw new UnsupportedError(`find() needs a primary key, and ${model.name} has none. Use first() with a query.`, {
        path: 'root',
      });
    }
    this.#presenter = presenter;
    this.#dialect = dialectOf(runtime);
    this.#everyRow = readRequest(presenter, undefined);
    this.#key = model.primaryKey.map((column) => ({
      column,
      sql: [{ kind: 'column', row: definition.row, hops: [], column }],
      reader: inputReaderOf(column.type, this.#dialect),
    }));
  }

  /** The row with this key, or none. */
  async rows(key: unknown, options: RunOptions = {}): Promise<unknown[]> {
    const values = this.#valuesOf(key);
    const conditions = this.#key.map((column, index) => this.#equals(column, values[index]));
    if (conditions.includes(undefined)) {
      // No row can have this key, but a mistake in the options is still one.
      readRequest(this.#presenter, undefined, options, runOptionNames);
      options.signal?.throwIfAborted();
      return [];
    }
    try {
      return await wholeObjects(this.#request(allOf(conditions), options));
    } catch (error) {
      if (values.some((value) => typeof value === 'string' && isRejectionOf(error, value, this.#dialect))) return [];
      throw error;
    }
  }

  #valuesOf(key: unknown): unknown[] {
    const values = isPlainObject(key) ? this.#membersOf(key) : [key];
    const isValue = ({ reader }: KeyColumn, index: number): boolean => {
      const value = values[index];
      if (value === null || value === undefined || typeof value === 'function') return false;
      return typeof value !== 'object' || value instanceof Date || reader === undefined;
    };
    if (this.#key.every(isValue)) return values;
    throw this.#badKey();
  }

  /** Any other member would look like a condition, and be ignored. */
  #membersOf(key: object): unknown[] {
    const paths = this.#key.map(({ column: { property } }) => (property in key ? [property] : property.split('.')));
    if (Object.keys(key).some((name) => !paths.some(([first]) => first === name))) throw this.#badKey();
    return paths.map((path) => path.reduce<unknown>((value, name) => Object(value)[name], key));
  }

  #badKey(): InvalidInputError {
    const names = this.#key.map(({ column }) => column.property);
    const form = names.length === 1 ? `the value of "${names[0]}"` : `an object { ${names.join(', ')} }`;
    return new InvalidInputError(
      `find() takes the primary key of ${this.#presenter.model.name}: ${form}, with no null. For any other condition, use first().`,
    );
  }

  #equals({ column, sql, reader }: KeyColumn, value: unknown): Fragment | undefined {
    if (!reader) return equalsInput(sql, value, column.type, this.#dialect);
    const text = textOfValue(value);
    const comparand = text === undefined ? undefined : reader.read(text);
    return comparand && compare(sql, ['=', comparand]);
  }

  #request(condition: Fragment, options: RunOptions): CallRequest {
    const form = new QueryForm(this.#everyRow.bindings).add('', condition);
    const query = form.key
      ? this.#queries.get(form.key, () => this.#prepare(form.withParams(condition)))
      : this.#prepare(condition);
    const request = readRequest(this.#presenter, query, options, runOptionNames);
    return { ...request, bindings: { ...request.bindings, fixed: form.values } };
  }

  #prepare(where: Fragment): PreparedQuery {
    const request = narrowRoot(this.#everyRow, { where });
    return new PreparedQuery(() => ({ ...request, root: { ...request.root, orderBy: undefined, maxRows: 1 } }));
  }
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
