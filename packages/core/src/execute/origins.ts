import type { ResultColumn } from '../drivers/session.js';
import { fragment, joinFragments } from '../ir/fragment.js';
import { type Origin, type Step, stepsBelow } from '../plan/plan.js';
import { render } from '../sql/render.js';
import { aliasedTable, sourceOf } from '../sql/tables.js';
import type { Call } from './call.js';

/**
 * An application's `typeCast` goes by a field's name and length, as in `TINYINT(1)`, and MySQL keeps neither through a
 * subquery or an aggregate. So one row of nulls is read from the columns themselves, and lends its fields.
 */
export async function describeOrigins(root: Step, call: Call): Promise<Map<Origin, ResultColumn>> {
  const { dialect, bindings } = call;
  const origins = [root, ...stepsBelow(root)].flatMap((step) => [...step.origins.values()]);
  const described = new Map<Origin, ResultColumn>();
  if (origins.length === 0) return described;

  const models = [...new Set(origins.map(({ model }) => model))];
  const aliasOf = (model: Origin['model']): string => `_t${models.indexOf(model) + 1}`;
  const columns = origins.map(
    ({ model, column }, index) =>
      fragment`${aliasedTable(model, aliasOf(model), dialect).column(column)} as _${String(index)}`,
  );
  const joins = models.flatMap(
    (model) => fragment` left join ${sourceOf(model, dialect)} as ${aliasOf(model)} on false`,
  );
  const statement = render(
    fragment`select ${joinFragments(columns)} from (select 1) as _t0${joins}`,
    dialect,
    bindings,
  );
  await call.rowSource(
    root.path,
    statement,
  )((fields) => () => {
    for (const [index, origin] of origins.entries()) described.set(origin, fields[index] as ResultColumn);
  });
  return described;
}

/** The columns of a step's result, each parsed as the column that its values come from. */
export function asOrigins(
  step: Step,
  columns: readonly ResultColumn[],
  start: number,
  described: ReadonlyMap<Origin, ResultColumn>,
): ResultColumn[] {
  return columns.map((column, index) => {
    const origin = step.origins.get(index - start);
    const field = origin && described.get(origin);
    return (field && column.parsedAs?.(field)) ?? column;
  });
}
