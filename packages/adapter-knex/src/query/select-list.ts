import { type Column, type Fragment, type Model, orderTermsOf } from '@pluckmap/core/adapter';
import { type Builder, type Client, type Columns, clausesOf } from '../internals.js';
import { unquote } from '../names.js';
import type { Renderer } from './renderer.js';

/** A member of a select list. Its names are the database's. */
export interface Selected {
  /** Without its alias. */
  readonly sql: Fragment;
  /** The name of the result column, where that is known. */
  readonly name: string | undefined;
  readonly aliased: boolean;
  /** Set for a plain column, and for `*`. */
  readonly column: { readonly table: string | undefined; readonly name: string } | undefined;
}

const name = '(?:"(?:[^"]|"")+"|`(?:[^`]|``)+`|[\\p{L}_][\\p{L}\\p{N}_$]*)';
const trailingAlias = new RegExp(`\\sas\\s+(${name})\\s*$`, 'iu');
const plainColumn = new RegExp(`^\\s*(?:(?:${name}\\.)?(${name})\\.)?(${name}|\\*)\\s*$`, 'u');
const aliasedSubquery = new RegExp(`\\)\\s*(?:as\\s+)?(${name})\\s*$`, 'iu');

export function listClausesOf(builder: Builder): Columns[] {
  return clausesOf(builder, 'columns').filter((clause) => !clause.distinctOn);
}

/** One `knex.raw` can hold several members and their aliases, so the list is read from its text. */
export function selectListOf(renderer: Renderer, builder: Builder): Selected[] {
  const members = orderTermsOf(renderer.columns(listClausesOf(builder)));
  return members.map(({ expression }) => selectedOf(builder.client, expression));
}

export function selectedOf(client: Client, member: Fragment): Selected {
  const last = member.at(-1);
  const alias = typeof last === 'string' ? trailingAlias.exec(last) : null;
  const sql = alias ? [...member.slice(0, -1), alias.input.slice(0, alias.index)] : member;
  const column = columnIn(client, sql);
  return { sql, name: alias ? unquote(client, alias[1] as string) : column?.name, aliased: alias !== null, column };
}

export function columnIn(client: Client, sql: Fragment): Selected['column'] {
  const [, table, column] = (sql.length === 1 && typeof sql[0] === 'string' && plainColumn.exec(sql[0])) || [];
  return column === undefined ? undefined : { table: table && unquote(client, table), name: unquote(client, column) };
}

/** The alias in a hand-written `(select …) as name`. */
export function subqueryAliasIn(client: Client, source: Fragment): string | undefined {
  const [first, last] = [source[0], source.at(-1)];
  if (typeof first !== 'string' || typeof last !== 'string' || !first.trimStart().startsWith('(')) return undefined;
  const alias = aliasedSubquery.exec(last)?.[1];
  return alias && unquote(client, alias);
}

/** The name that `list` gives each column of the model, whose table goes by `alias`, if that is known. */
export function outputsOf(list: readonly Selected[], model: Model, alias: string | undefined): Map<Column, string> {
  const isOwn = ({ column }: Selected): boolean =>
    column !== undefined && (column.table === undefined || alias === undefined || column.table === alias);
  const hasAll = list.some((member) => isOwn(member) && member.name === '*');
  const outputs = new Map<Column, string>();
  for (const column of model.columns.values()) {
    const output =
      list.find((member) => isOwn(member) && member.column?.name === column.name)?.name ??
      (hasAll || list.some((member) => member.aliased && member.name === column.name) ? column.name : undefined);
    if (output !== undefined) outputs.set(column, output);
  }
  return outputs;
}
