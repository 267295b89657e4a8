import { type Fragment, fragment, joinFragments } from '../ir/fragment.js';
import type { Column } from '../ir/model.js';
import { limitClause, orderClause } from './clauses.js';
import type { Pin, Run, Seek, SeekTerm } from './seek.js';

/**
 * An index on `(parent, sent, id)` cannot give `sent desc, id`, since it is read in one direction. Read backward, it
 * gives the right rows but for those that tie with the last one read. So a second run reads that value's rows forward,
 * and a third reads the rows with none. However many rows tie, each run stops at the limit.
 */

/** A value from the first row, or null if there is none. */
export function firstValue(seek: Seek, parents: readonly Fragment[], column: Column): Fragment {
  const valuesAt = (pins: readonly Pin[]): Fragment[] => {
    if (!seek.splitsAt(pins.length)) {
      const run = seek.run(parents, pins);
      return [fragment`(${seek.select(run, [run.table.column(column)], 1)})`];
    }
    const term = seek.terms[pins.length] as SeekTerm;
    const leading = seek.leadingRun(parents, pins);
    const value = fragment`(${seek.select(leading, [leading.table.column(term.column)], 1)})`;
    const ties = valuesAt([...pins, { column: term.column, value }]);
    const nulls = term.nullable ? valuesAt([...pins, { column: term.column, value: undefined }]) : [];
    return term.nullsFirst ? [...nulls, ...ties] : [...ties, ...nulls];
  };
  const values = valuesAt([]);
  return values.length === 1 ? (values[0] as Fragment) : fragment`coalesce(${joinFragments(values)})`;
}

/** A `select` of the wanted rows' keys, and the names that it gives them. */
export function firstKeys(seek: Seek, parents: readonly Fragment[]): { sql: Fragment; names: string[] } {
  const { dialect, aliases } = seek.context;
  const { limit, offset } = seek.wanted;
  const isLateral = dialect.indexes.perParent === 'lateral';
  // The key is spelt as in the catalog, and on MySQL the model may have it in another case.
  const nameOf = ({ name }: Column): string => (dialect.lexicon.mysql ? name.toLowerCase() : name);
  const columns = new Map([...seek.key, ...seek.terms.map(({ column }) => column)].map((each) => [nameOf(each), each]));
  const names = seek.key.map(({ name }) => dialect.quote(name));
  const list = ({ table }: Run, selected: Iterable<Column>): Fragment[] =>
    [...selected].map((column) => named(table.column(column), dialect.quote(column.name)));

  const candidates = (pins: readonly Pin[]): Fragment => {
    if (!seek.splitsAt(pins.length)) {
      const run = seek.run(parents, pins);
      return seek.select(run, list(run, columns.values()), seek.depth);
    }
    const { column, nullable } = seek.terms[pins.length] as SeekTerm;
    const leading = seek.leadingRun(parents, pins);
    const runs = [ties(pins, column)];
    // The first row is one of the ties.
    if (!seek.isSingle) runs.unshift(seek.select(leading, list(leading, columns.values()), seek.depth));
    if (nullable) runs.push(candidates([...pins, { column, value: undefined }]));
    if (runs.length === 1) return runs[0] as Fragment;
    return joinFragments(
      runs.map((run) => (isLateral ? fragment`(${run})` : fragment`select * from (${run})`)),
      ' union ',
    );
  };

  const ties = (pins: readonly Pin[], column: Column): Fragment => {
    const run = seek.leadingRun(parents, pins);
    const next = fragment`(${seek.select(run, list(run, [column]), 1, seek.isSingle ? 0 : seek.depth)})`;
    if (!isLateral) return candidates([...pins, { column, value: next }]);
    // As a subquery in the condition, MySQL would read that value again for each row.
    const [boundary, tied] = [aliases.table('boundary'), aliases.table('ties')];
    const rows = candidates([...pins, { column, value: [`${boundary}.${dialect.quote(column.name)}`] }]);
    return fragment`select ${tied}.* from ${next} as ${boundary} cross join lateral (${rows}) as ${tied}`;
  };

  if (!seek.splitsAt(0)) {
    const run = seek.run(parents);
    return { sql: seek.select(run, list(run, seek.key), limit, offset), names };
  }
  const order = seek.terms.map((term) => ({ ...term, expression: [dialect.quote(term.column.name)] }));
  const tail = fragment`${orderClause(order, dialect)}${limitClause(limit, offset, dialect)}`;
  return {
    sql: fragment`select ${names.join(', ')} from (${candidates([])}) as ${aliases.table('candidates')}${tail}`,
    names,
  };
}

function named(value: Fragment, name: string): Fragment {
  const [text] = value;
  return typeof text === 'string' && text.endsWith(`.${name}`) ? value : fragment`${value} as ${name}`;
}
