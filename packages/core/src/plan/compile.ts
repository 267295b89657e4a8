import { LimitError } from '../errors.js';
import type { Attribute, Definition } from '../ir/attribute.js';
import type { Fragment, ParamPart } from '../ir/fragment.js';
import { shapeHasBareNames } from '../sql/bare-names.js';
import type { Dialect } from '../sql/dialect.js';
import { Joins } from '../sql/joins.js';
import { type Root, rootTable, takesJoins } from '../sql/root.js';
import { Aliases, Derived } from '../sql/tables.js';
import { jsonTextOf } from './json-text.js';
import { outputOf, stepOf } from './outputs.js';
import { type Layout, type Output, type Plan, stepsBelow } from './plan.js';
import { type PlanNeeds, type Policy, policyFor } from './policy.js';
import { SelectBuilder } from './select-builder.js';
import { StackedLists, type StackForm } from './stacked-lists.js';
import type { PlanContext } from './values.js';

export interface PlanRequest extends PlanNeeds {
  readonly dialect: Dialect;
  readonly root: Root;
  /** The query's own clauses may name a column without its table. */
  readonly hasBareNames: boolean;
  /** The query sorts rows whose documents can be fetched afterwards. */
  readonly sortsDocuments: boolean;
  readonly strict: boolean;
  readonly joined: PlanContext['joined'];
  /** The columns that a `distinct` query is distinct over, whether or not the shape still shows them. */
  readonly distinctOver: Attribute | undefined;
}

/** Compiles a presenter. It is pure: it needs no database. */
export function compile(definition: Definition, request: PlanRequest): Plan {
  const policy = policyFor(definition.shape, request.dialect, {
    ...request,
    json: request.json && !request.root.distinct,
  });
  return fitting(definition, request, policy);
}

/** Where a statement would have too many columns or tables, its lists and then its to-one relations get their own. */
function fitting(definition: Definition, request: PlanRequest, policy: Policy): Plan {
  try {
    return planWith(definition, request, policy);
  } catch (error) {
    if (!(error instanceof LimitError && policy.joinsToOne)) throw error;
    const reason = 'One statement would have more columns or tables than the database takes.';
    return fitting(definition, request, { ...policy, stacks: false, joinsToOne: policy.stacks, reason });
  }
}

function planWith(
  { row, shape }: Definition,
  request: PlanRequest,
  policy: Policy,
  form: StackForm = 'branches',
): Plan {
  const { dialect, root, strict, joined, catalog } = request;
  const aliases = new Aliases();
  const joins = takesJoins(root) ? new Joins(request.hasBareNames || shapeHasBareNames(shape, row.model)) : undefined;
  const builder = new SelectBuilder(joins);
  const distinct = root.distinct ? new Derived(aliases) : undefined;
  const stack = policy.stacks ? new StackedLists(builder, aliases, form) : undefined;
  const table = rootTable(root, row.model, dialect);
  const context: PlanContext = {
    stack,
    rereads: request.rereads,
    sorted: request.sortsDocuments ? table : undefined,
    ...{ dialect, aliases, policy, builder, row, strict, joined, catalog },
    ...{ path: 'root', isTop: true, isInput: false, guards: [] },
    tables: new Map([[row, table]]),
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

  // Only the whole shape shows whether its lists are a chain, and by then their joins are written.
  if (form === 'branches' && stack?.formsChain(context)) {
    const isDirect = request.byKey && !shapeHasBareNames(shape, row.model) && stack.joinsDirectly(context);
    return planWith({ row, shape }, request, policy, isDirect ? 'join' : 'chain');
  }

  const step = stepOf(output, policy.reason, context);
  const stacked = stack?.finish(context);
  const selection = {
    select: builder.selectList(),
    joins: joins?.sql() ?? [],
    buildsJson: builder.buildsJson,
    distinct: distinct && { alias: distinct.alias, select: distinct.selectList() },
  };
  const steps = stepsBelow(step);
  const batchedSteps = steps.filter((each) => each.kind === 'batched');
  const stackedSteps = steps.filter((each) => each.kind === 'stacked');
  const params = batchedSteps.flatMap(({ sql }) => paramsIn(sql));
  return { root: step, selection, stacked, stackedSteps, batchedSteps, gaps, params };
}

function paramsIn(sql: Fragment): ParamPart[] {
  return sql.filter((part): part is ParamPart => typeof part !== 'string' && part.kind === 'param');
}
