import type { Attribute, Definition } from '../ir/attribute.js';
import type { Fragment, ParamPart } from '../ir/fragment.js';
import type { Dialect } from '../sql/dialect.js';
import { Joins } from '../sql/joins.js';
import { type Root, rootTable, takesJoins } from '../sql/root.js';
import { Aliases, Derived } from '../sql/tables.js';
import { Frame } from './frame.js';
import { jsonTextOf } from './json-text.js';
import { outputOf, stepOf } from './outputs.js';
import { type Layout, type Output, type Plan, stepsBelow } from './plan.js';
import { type Demand, policyFor } from './policy.js';
import type { Place } from './values.js';

export interface PlanRequest extends Demand {
  readonly dialect: Dialect;
  readonly root: Root;
  readonly strict: boolean;
  readonly joined: Place['joined'];
  /** The columns that a `distinct` query is distinct over, whether or not the shape still shows them. */
  readonly distinctOver: Attribute | undefined;
}

/** Compiles a presenter. It is pure: it needs no database. */
export function compile({ row, shape }: Definition, request: PlanRequest): Plan {
  const { dialect, root, strict, joined } = request;
  const aliases = new Aliases();
  const policy = policyFor(shape, dialect, { ...request, json: request.json && !root.distinct });
  const joins = takesJoins(root) ? new Joins(true) : undefined;
  const frame = new Frame(joins);
  const distinct = root.distinct ? new Derived(aliases) : undefined;
  const place: Place = {
    ...{ dialect, aliases, policy, frame, row, strict, joined },
    ...{ path: 'root', isTop: true, isInput: false, guards: [] },
    tables: new Map([[row, rootTable(root, row.model, dialect)]]),
    lift: distinct && ((value) => distinct.expose(value)),
  };

  if (distinct && request.distinctOver) outputOf(request.distinctOver, { ...place, frame: new Frame(undefined) });

  const gaps: Layout[] | undefined = policy.writesJson ? [] : undefined;
  let output: Output;
  if (gaps) {
    const text = jsonTextOf(shape, { ...place, frame: new Frame(joins, frame) }, gaps);
    const read = frame.read({ as: 'text', column: frame.select(text), path: place.path });
    output = { kind: 'nested', read, frozen: false };
  } else {
    output = outputOf(shape, place);
  }

  const step = stepOf(output, policy.reason, place);
  const selection = {
    select: frame.selectList(),
    joins: joins?.sql() ?? [],
    buildsJson: frame.buildsJson,
    distinct: distinct && { alias: distinct.alias, select: distinct.selectList() },
  };
  return { root: step, selection, gaps, params: stepsBelow(step).flatMap(({ sql }) => paramsIn(sql)) };
}

function paramsIn(sql: Fragment): ParamPart[] {
  return sql.filter((part): part is ParamPart => typeof part !== 'string' && part.kind === 'param');
}
