import { didYouMean } from '../base/nearest-name.js';
import type { Adapter } from '../contract/adapter.js';
import { DefinitionError } from '../errors.js';
import { type Fragment, fragment, identifier, joinFragments } from '../ir/fragment.js';
import { type Column, type Hop, type Model, takesKeys } from '../ir/model.js';
import { withoutTerminator } from '../ir/sql-text.js';
import { grammars } from '../syntax/grammar.js';
import type { ShapeContext } from './pending.js';
import { type ColumnReference, referenceOf, rowProxy } from './reference.js';
import { refuseUnknownKeys } from './scope.js';
import { interpolated, NamedParam, SqlText } from './sql.js';
import { asParam, sqlOf } from './translate.js';
import { columnOf, type Type } from './types.js';

/** What `pm.sqlSource` returns. Its model is made on first use, when the ORM is ready. */
export class StatementSource {
  readonly #make: () => Model;
  #model: Model | undefined;

  constructor(make: () => Model) {
    this.#make = make;
  }

  get model(): Model {
    this.#model ??= this.#make();
    return this.#model;
  }
}

export function modelOf(model: unknown, adapter: Adapter): Model {
  return model instanceof StatementSource ? model.model : adapter.model(model);
}

export interface SourceOptions {
  readonly model?: unknown;
  readonly columns?: Readonly<Record<string, Type>> | undefined;
  readonly primaryKey?: string | readonly string[] | undefined;
}

export function statementModel(options: SourceOptions, statement: unknown, adapter: Adapter): Model {
  refuseUnknownKeys(options, ['model', 'columns', 'primaryKey'], 'the options of sqlSource()');
  const base = options.model === undefined ? undefined : modelOf(options.model, adapter);
  const columns = new Map(base?.columns);
  for (const [name, type] of Object.entries(options.columns ?? {})) columns.set(name, columnOf(name, name, type));
  if (columns.size === 0) throw new DefinitionError('sqlSource() needs a model, columns, or both.');

  const named = { name: base?.name ?? 'sqlSource', columns };
  const keys = new Proxy(
    {},
    {
      get: (_, key) => new SqlText([{ kind: 'keys', property: columnNamed(named, String(key)).property }]),
    },
  );
  const written = typeof statement === 'function' ? statement(keys) : statement;
  const context = { adapter, path: named.name, rows: [], ancestors: [], helpers: {} };
  const sql = withoutTerminator(sqlOf(written, context, 'The function of sqlSource()'), grammars[adapter.dialect]);
  const primaryKey = options.primaryKey && [options.primaryKey].flat().map((name) => columnNamed(named, name));
  return {
    ...named,
    source: { kind: 'statement', sql },
    relations: base?.relations ?? new Map(),
    primaryKey: primaryKey || (base?.primaryKey ?? []),
    order: base?.order,
    flat: base?.flat ?? base === undefined,
    derived: base?.derived,
    base,
  };
}

/** The reference that `pm.related` returns. */
export function relatedTo(target: Model, mapping: unknown, { adapter, hidden }: ShapeContext): object {
  const pairs = typeof mapping === 'object' && mapping !== null ? Object.entries(mapping) : [];
  if (pairs.length === 0) throw new DefinitionError(`pm.related() needs a mapping, as in { parentId: row.id }.`);

  const links: { from: ColumnReference; to: Column }[] = [];
  const constants: [Column, unknown][] = [];
  for (const [name, value] of pairs) {
    const reference = referenceOf(value);
    const to = columnNamed(target, name, reference?.path);
    if (reference?.kind === 'column') links.push({ from: reference, to });
    else if (reference || value === undefined)
      throw new DefinitionError(`"${name}" must be mapped to a column or a constant.`, reference);
    else constants.push([to, asParam(value, { adapter })]);
  }

  const start = links[0]?.from;
  const before = start?.hops ?? [];
  const isSameRow = ({ row, hops }: ColumnReference): boolean =>
    row === start?.row &&
    hops.length === before.length &&
    hops.every((hop, index) => hop.target === before[index]?.target);
  if (!links.every(({ from }) => isSameRow(from))) {
    throw new DefinitionError('The columns in a mapping must all belong to one row.', start);
  }

  const hop: Hop = {
    target,
    on: links.map(({ from, to }) => ({ from: from.column, to })),
    filter: (alias) =>
      joinFragments(
        constants.map(([column, value]) => equals(alias, column, value)),
        ' and ',
      ),
  };
  if (takesKeys(target)) checkKeys(hop, before.length, start?.path);
  const route = {
    row: start?.row ?? { model: target },
    hops: [...before, hop],
    many: true,
    nullable: true,
    name: undefined,
  };
  return rowProxy(
    { ...route, kind: 'row', model: target, prefix: '', path: start?.path ?? target.name, hidden },
    adapter,
  );
}

function equals(alias: string, column: Column, value: unknown): Fragment {
  const left = column.compute?.(alias) ?? identifier(alias, column.name);
  if (value === null) return fragment`${left} is null`;
  const encode = column.type.origin === 'orm' ? column.type.encode : undefined;
  if (value instanceof NamedParam) return fragment`${left} = ${[{ kind: 'param', name: value['~param'], encode }]}`;
  if (encode && !(value instanceof SqlText))
    return fragment`${left} = ${[{ kind: 'value', value: encode(value), encoded: true }]}`;
  return fragment`${left} = ${interpolated(value)}`;
}

function checkKeys({ target, on }: Hop, hopsBefore: number, path: string | undefined): void {
  for (const part of target.source.kind === 'statement' ? target.source.sql : []) {
    if (typeof part === 'string' || part.kind !== 'keys') continue;
    if (hopsBefore === 0 && on.some(({ to }) => to.property === part.property)) continue;
    throw new DefinitionError(
      `The source reads keys.${part.property}, so the mapping must give "${part.property}" a column of the parent itself.`,
      { path },
    );
  }
}

function columnNamed({ name: owner, columns }: Pick<Model, 'name' | 'columns'>, name: string, path?: string): Column {
  const column = columns.get(name);
  if (column) return column;
  throw new DefinitionError(`${owner} has no column ${JSON.stringify(name)}.${didYouMean(name, columns.keys())}`, {
    path,
  });
}
