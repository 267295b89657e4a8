import type { Cell, RawRow, Reader, ResultColumn } from '../drivers/session.js';
import { LimitError, UnsupportedError } from '../errors.js';
import type { Layout, NestedRead, Output, ParamRead, Read, Step, ValueRead } from '../plan/plan.js';
import type { Dialect } from '../sql/dialect.js';
import type { Builder, BuilderFactory, HeldRow } from './builder.js';
import { canGenerateCode, generatedBuilder } from './generated-builder.js';
import { interpretedBuilder } from './interpreted-builder.js';

/** Makes the builder of each output once. */
export class Builders {
  readonly #factories = new WeakMap<Output, BuilderFactory>();
  readonly #ofHeldRows = new WeakMap<Layout, Builder>();
  readonly #codegen: boolean;

  constructor(codegen: boolean) {
    this.#codegen = codegen;
  }

  of(output: Output, readers: readonly Reader[]): Builder {
    let factory = this.#factories.get(output);
    if (!factory) {
      factory = this.#codegen && canGenerateCode() ? generatedBuilder(output) : interpretedBuilder(output);
      this.#factories.set(output, factory);
    }
    return factory(readers);
  }

  /** A builder of the rows that waited for their child steps. It depends on no result, so it is made once. */
  ofHeldRows(layout: Layout): Builder {
    let builder = this.#ofHeldRows.get(layout);
    if (!builder) {
      const readers = layout.reads.map(
        (_, index): Reader =>
          (row) =>
            (row as HeldRow).values[index],
      );
      builder = this.of(layout.output, readers);
      this.#ofHeldRows.set(layout, builder);
    }
    return builder;
  }
}

/** The values of the parameters that are attributes. */
export type ShownParams = Readonly<Record<string | symbol, unknown>> | undefined;

/** Binds a step's reads to the columns of one result. */
export class Decoding {
  /** The step's own columns, without those that the user's query put before them. */
  readonly columns: readonly ResultColumn[];
  readonly readers: readonly Reader[];
  readonly #dialect: Dialect;
  readonly #builders: Builders;
  readonly #params: ShownParams;

  constructor(step: Step, columns: readonly ResultColumn[], dialect: Dialect, builders: Builders, params: ShownParams) {
    this.columns = columns.length === step.width ? columns : columns.slice(-step.width);
    this.#dialect = dialect;
    this.#builders = builders;
    this.#params = params;
    this.readers = step.layout.reads.map((read) => this.#reader(read));
  }

  /** A builder of one of the step's outputs. */
  builderOf(output: Output): Builder {
    return this.#builders.of(output, this.readers);
  }

  /** A builder of rows that the database wrote as JSON arrays. */
  jsonBuilder({ reads, output }: Layout): Builder {
    const readers = reads.map((read): Reader => {
      if (read.as === 'param') return this.#param(read);
      const convert = read.as === 'nested' ? this.#nested(read) : this.#cell(read);
      const { column } = read;
      return (row) => {
        const json = (row as readonly unknown[])[column];
        return json === null ? null : convert(json);
      };
    });
    return this.#builders.of(output, readers);
  }

  #reader(read: Read): Reader {
    if (read.as === 'param') return this.#param(read);
    const column = this.columns[read.column] as ResultColumn;
    if (read.as === 'driver') return column.driverReader();
    if (read.as === 'integer') return column.integerReader();
    const text = column.textReader();
    if (read.as !== 'nested') return text;
    const convert = this.#nested(read);
    return (row: RawRow) => {
      const json = parseBuilt(text(row), read.path);
      return json === null ? null : convert(json);
    };
  }

  #param({ name }: ParamRead): Reader {
    const value = this.#params?.[name];
    return () => value;
  }

  #nested({ layout, many }: NestedRead): (json: unknown) => unknown {
    const build = this.jsonBuilder(layout);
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
