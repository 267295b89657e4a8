import type { ShapeUsage } from '../contract/adapter.js';
import { RepeatableError } from '../drivers/failure.js';
import { DefinitionError } from '../errors.js';
import { Call, type Runtime, sessionOf } from '../execute/call.js';
import { checkOptions } from '../formats/format.js';
import type { Attribute, Definition, RowVariable } from '../ir/attribute.js';
import type { Fragment } from '../ir/fragment.js';
import { isHidden, type Model } from '../ir/model.js';
import type { Query } from '../ir/query.js';
import { outline, slice } from '../ir/sql-text.js';
import { column } from '../shape/attributes.js';
import { Pending, type ShapeContext } from '../shape/pending.js';
import { referTo } from '../shape/reference.js';
import { SqlText } from '../shape/sql.js';
import { translate, within } from '../shape/translate.js';
import { render } from '../sql/render.js';
import type { RunOptions } from './api.js';
import { rootContext, translateQuery } from './query.js';
import { traceOf } from './tracing.js';
import { namesTable, tablesOf } from './usage.js';

type Named = readonly [name: string, attribute: Attribute];

const noUsage: ShapeUsage = { reads: () => false, unscopedRelations: new Map() };

/** The definition behind `pluck` (values or tuples) and `pluckAll` (objects). */
export function pluckDefinition(
  runtime: Runtime,
  model: Model,
  query: unknown,
  columns: readonly unknown[],
  as: 'values' | 'objects',
): Definition {
  if (columns.length === 0 && as === 'values') {
    throw new DefinitionError(
      "pluck() needs a column, as in pluck(posts, query, 'title'). For all of them, use pluckAll().",
    );
  }
  const row: RowVariable = { model };
  const context = within(row, rootContext(runtime));
  const translated = (): Query => translateQuery(query, model, noUsage, runtime);
  const named = (columns.length > 0 ? columns : ['*']).flatMap((each) => namedColumns(each, row, context, translated));
  if (as === 'values') {
    const items = named.map(([, attribute]) => attribute);
    return {
      row,
      shape: items.length === 1 && !isStar(columns[0]) ? (items[0] as Attribute) : { kind: 'tuple', items },
    };
  }
  refuseRepeats(named.map(([name]) => name));
  const entries = Object.entries(Object.fromEntries(named));
  return { row, shape: { kind: 'object', entries, behaviour: { row, methods: [], strict: undefined } } };
}

/** Runs a statement that has no model: its own columns, as the driver gives them. */
export async function pluckStatement(runtime: Runtime, sql: Fragment, options: RunOptions = {}): Promise<object[]> {
  checkOptions(options, ['connection', 'params', 'signal'], 'pluckAll() of a statement');
  const { connection, params, signal } = options;
  const session = await sessionOf(runtime, connection, signal, false);
  const call = new Call(runtime, session, { params, encode: runtime.adapter.encode }, traceOf(options));
  const rows: object[] = [];
  try {
    await call.rowSource(
      'root',
      render(sql, call.dialect, call.bindings),
    )((columns) => {
      refuseRepeats(columns.map(({ name }) => name));
      const readers = columns.map((each) => [each.name, each.driverReader()] as const);
      return (row) => rows.push(Object.fromEntries(readers.map(([name, read]) => [name, read(row)])));
    });
    return rows;
  } catch (error) {
    // It comes after the last row, and those are what the ORM would give for this statement.
    if (error instanceof RepeatableError) return rows;
    throw error;
  } finally {
    await call.session.close();
  }
}

export function isStar(given: unknown): given is string {
  return typeof given === 'string' && (given === '*' || given.endsWith('.*'));
}

function namedColumns(given: unknown, row: RowVariable, context: ShapeContext, query: () => Query): Named[] {
  const at = (name: string): ShapeContext => ({ ...context, path: `root.${name}` });
  const attributeOf = (value: unknown, name: string): Attribute => {
    const own = typeof value === 'string' ? row.model.columns.get(value) : undefined;
    if (own) return { kind: 'column', row, column: own };
    const derive = typeof value === 'string' ? row.model.derived?.get(value) : undefined;
    if (derive) return translate(derive(referTo(row, context.path, context.adapter)), at(name));
    return translate(typeof value === 'string' ? column(value) : value, at(name));
  };
  const ofName = (name: string): Named => [name.replaceAll('.', '_'), attributeOf(name, name)];

  if (given === '*') {
    const derived = [...(row.model.derived ?? [])].filter(
      ([property]) => !context.hidden?.({ model: row.model.name, property }),
    );
    const ofOwn = (name: string): Named => (row.model.flat ? [name, attributeOf(name, name)] : ofName(name));
    return [...namesUnder(given, row.model, query, context), ...derived.map(([name]) => name)].map(ofOwn);
  }
  if (isStar(given)) return namesUnder(given, row.model, query, context).map(ofName);
  if (typeof given === 'string') return [ofName(given)];
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new DefinitionError('A plucked column is a name, sql`…`, or an object that names them.', context);
  }
  const own = given instanceof SqlText || given instanceof Pending ? undefined : context.adapter.expression?.(given);
  if (!(given instanceof SqlText || given instanceof Pending || own)) {
    return Object.entries(given).map(([name, value]) => [name, attributeOf(value, name)]);
  }

  const attribute = translate(given, context);
  if (attribute.kind === 'joined') return [[wordsOf(`${attribute.table ?? ''} ${attribute.property}`), attribute]];
  if (attribute.kind !== 'expression')
    throw new DefinitionError('Give this column a name, as in { total: … }.', context);
  if (own?.name !== undefined) {
    const isOwnTable = own.table === undefined || own.table === query().alias;
    return [[isOwnTable ? own.name : `${own.table}_${own.name}`, attribute]];
  }
  const [name, sql] = nameOfSql(attribute.sql);
  return [[name, { ...attribute, sql }]];
}

function namesUnder(star: string, model: Model, query: () => Query, { hidden }: ShapeContext): string[] {
  const alias = star.slice(0, -2);
  const tables = star === '*' ? [] : tablesOf(query(), model);
  const found = star === '*' ? model : tables.find((table) => namesTable(alias, table, tables))?.model;
  if (!found)
    throw new DefinitionError(`The query has no table called "${alias}" whose columns are known.`, {
      path: `root.${star}`,
    });
  return [...found.columns]
    .filter(([, column]) => !isHidden(found, column, hidden))
    .map(([name]) => (star === '*' ? name : `${alias}.${name}`));
}

/** The alias that SQL ends with, else its words: `COUNT(comments.id)` is `count_comments_id`. */
function nameOfSql(sql: Fragment): [string, Fragment] {
  const code = outline(sql);
  const alias = /(?<!\s)\s+as\s+(\w+|\0+)\s*$/i.exec(code);
  const textOf = (part: Fragment[number]): string =>
    typeof part === 'string' ? part : part.kind === 'identifier' ? part.names.join(' ') : ' ';
  if (!alias) return [wordsOf(sql.map(textOf).join('')).toLowerCase() || 'value', sql];
  const name = slice(sql, alias.index, code.length)
    .map(textOf)
    .join('')
    .replace(/^\s+as\s+/i, '')
    .trim();
  return [name.replace(/^(["`])(.*)\1$/s, '$2'), slice(sql, 0, alias.index)];
}

function wordsOf(text: string): string {
  return text.match(/[\p{L}\p{N}]+/gu)?.join('_') ?? '';
}

function refuseRepeats(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return;
  throw new DefinitionError(`Two columns would be called "${repeated}". Give one of them another name.`, {
    path: `root.${repeated}`,
  });
}
