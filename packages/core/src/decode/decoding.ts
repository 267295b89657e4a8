import type { Cell, RawRow, Reader, ResultColumn } from '../drivers/session.js';
import { LimitError, UnsupportedError } from '../errors.js';
import type { Layout, NestedRead, Output, ParamRead, Read, Step, ValueRead } from '../plan/plan.js';
import type { Dialect } from '../sql/dialect.js';
import type { Builder } from './builder.js';
import type { Builders } from './builders.js';

/** The values of the parameters that are attributes. */
export type ShownParams = Readonly<Record<string | symbol, unknown>> | undefined;

/** Each step's latest decoding. */
const latest = new WeakMap<Step, Decoding>();

/** Binds a step's reads to the columns of a result. Later results with the same types share it. */
export class Decoding {
  /** The step's own columns, without those that the user's query put before them. */
  readonly columns: readonly ResultColumn[];
  readonly readers: readonly Reader[];
  readonly #dialect: Dialect;
  readonly #builders: Builders;
  readonly #bound = new Map<Output, Builder>();
  #readsParams = false;

  private constructor(
    step: Step,
    columns: readonly ResultColumn[],
    dialect: Dialect,
    builders: Builders,
    params: ShownParams,
  ) {
    this.columns = columns;
    this.#dialect = dialect;
    this.#builders = builders;
    this.readers = step.layout.reads.map((read) => this.#reader(read, params));
  }

  /** The step's columns are those of `all` from `start` on. */
  static of(
    step: Step,
    all: readonly ResultColumn[],
    start: number,
    dialect: Dialect,
    builders: Builders,
    params: ShownParams,
  ): Decoding {
    const known = latest.get(step);
    if (known && readAlike(all, start, known.columns)) return known;
    const decoding = new Decoding(step, all.slice(start, start + step.width), dialect, builders, params);
    if (all[start]?.readsAs && !decoding.#readsParams) latest.set(step, decoding);
    return decoding;
  }

  /** A builder of one of the step's outputs. */
  builderOf(output: Output): Builder {
    let builder = this.#bound.get(output);
    if (!builder) {
      builder = this.#builders.of(output, this.readers);
      this.#bound.set(output, builder);
    }
    return builder;
  }

  /** A builder of rows that the database wrote as JSON arrays. */
  jsonBuilder({ reads, output }: Layout, params: ShownParams): Builder {
    const readers = reads.map((read): Reader => {
      if (read.as === 'param') return this.#param(read, params);
      const convert = read.as === 'nested' ? this.#nested(read, params) : this.#cell(read);
      const { column } = read;
      return (row) => {
        const json = (row as readonly unknown[])[column];
        return json === null ? null : convert(json);
      };
    });
    return this.#builders.of(output, readers);
  }

  #reader(read: Read, params: ShownParams): Reader {
    if (read.as === 'param') return this.#param(read, params);
    const column = this.columns[read.column] as ResultColumn;
    if (read.as === 'driver') return column.driverReader();
    if (read.as === 'integer') return column.integerReader();
    const text = column.textReader();
    if (read.as !== 'nested') return text;
    const convert = this.#nested(read, params);
    return (row: RawRow) => {
      const json = parseBuilt(text(row), read.path);
      return json === null ? null : convert(json);
    };
  }

  #param({ name }: ParamRead, params: ShownParams): Reader {
    this.#readsParams = true;
    const value = params?.[name];
    return () => value;
  }

  #nested({ layout, many }: NestedRead, params: ShownParams): (json: unknown) => unknown {
    const build = this.jsonBuilder(layout, params);
    return many ? (rows) => (rows as unknown[]).map((row) => build(row)) : build;
  }

  #cell({ as, probe, path }: ValueRead): (json: unknown) => unknown {
    const { readCell } = this.#dialect.json;
    if (as !== 'driver') return (json) => (typeof json === 'object' ? readCell(json).valueOf() : json);
    const parse: ((cell: Cell) => unknown) | undefined = (this.columns[probe as number] as ResultColumn).parser();
    if (parse) return (json) => parse(readCell(json));
    throw new UnsupportedError(
      "This driver does not say how it parses values, so they cannot be read from JSON that the database built. Use the strategy 'batched'.",
      { path },
    );
  }
}

function readAlike(all: readonly ResultColumn[], start: number, known: readonly ResultColumn[]): boolean {
  for (let index = 0; index < known.length; index++) {
    const column = all[start + index];
    if (column !== known[index] && !column?.readsAs?.(known[index] as ResultColumn)) return false;
  }
  return true;
}

/** Parses JSON that the database built. It is only ever broken when the server cut it. */
export function parseBuilt(text: unknown, path: string): unknown {
  try {
    if (text !== null) return JSON.parse(text as string);
  } catch (cause) {
    throw cutShort(path, cause);
  }
  throw cutShort(path);
}

export function cutShort(path: string, cause?: unknown): LimitError {
  return new LimitError(
    "The server cut the JSON that it built, since it is larger than max_allowed_packet. Use the strategy 'batched', or raise that setting.",
    { path, cause },
  );
}
