import type { Attribute, Definition } from '../ir/attribute.js';
import type { Fragment, ParamPart } from '../ir/fragment.js';
import type { Dialect } from '../sql/dialect.js';
import { Joins } from '../sql/joins.js';
import { type Root, rootTable, takesJoins } from '../sql/root.js';
import { Aliases, Derived } from '../sql/tables.js';
import { jsonTextOf } from './json-text.js';
import { outputOf, stepOf } from './outputs.js';
import { type Layout, type Output, type Plan, stepsBelow } from './plan.js';
import { type Demand, policyFor } from './policy.js';
import { SelectBuilder } from './select-builder.js';
import type { PlanContext } from './values.js';

export interface PlanRequest extends Demand {
  readonly dialect: Dialect;
  readonly root: Root;
  readonly strict: boolean;
  readonly joined: PlanContext['joined'];
  /** The columns that a `distinct` query is distinct over, whether or not the shape still shows them. */
  readonly distinctOver: Attribute | undefined;
}

/** Compiles a presenter. It is pure: it needs no database. */
export function compile({ row, shape }: Definition, request: PlanRequest): Plan {
  const { dialect, root, strict, joined, catalog } = request;
  const aliases = new Aliases();
  const policy = policyFor(shape, dialect, { ...request, json: request.json && !root.distinct });
  const joins = takesJoins(root) ? new Joins(true) : undefined;
  const builder = new SelectBuilder(joins);
  const distinct = root.distinct ? new Derived(aliases) : undefined;
  const context: PlanContext = {
    ...{ dialect, aliases, policy, builder, row, strict, joined, catalog },
    ...{ path: 'root', isTop: true, isInput: false, guards: [] },
    tables: new Map([[row, rootTable(root, row.model, dialect)]]),
    lift: distinct && ((value) => distinct.expose(value)),
  };

  if (distinct && request.distinctOver)
    outputOf(request.distinctOver, { ...context, builder: new SelectBuilder(undefined) });

  const gaps: Layout[] | undefined = policy.writesJson ? [] : undefined;
  let output: Output;
  if (gaps) {
    const text = jsonTextOf(shape, { ...context, builder: new SelectBuilder(joins, builder) }, gaps);
    const read = builder.read({ as: 'text', column: builder.select(text), path: context.path });
    output = { kind: 'nested', read, frozen: false };
  } else {
    output = outputOf(shape, context);
  }

  const step = stepOf(output, policy.reason, context);
  const selection = {
    select: builder.selectList(),
    joins: joins?.sql() ?? [],
    buildsJson: builder.buildsJson,
    distinct: distinct && { alias: distinct.alias, select: distinct.selectList() },
  };
  return { root: step, selection, gaps, params: stepsBelow(step).flatMap(({ sql }) => paramsIn(sql)) };
}

function paramsIn(sql: Fragment): ParamPart[] {
  return sql.filter((part): part is ParamPart => typeof part !== 'string' && part.kind === 'param');
}
