import { dialectOf } from '../execute/call.js';
import { loadObjects } from '../execute/objects.js';
import type { Attribute } from '../ir/attribute.js';
import { declaredType } from '../ir/column-type.js';
import { countedRows } from '../sql/count.js';
import { CompiledPresenter } from './compiled-presenter.js';
import { derive } from './prepared-query.js';
import { type CallRequest, run, type Writer } from './run.js';

const rowCount: Attribute = { kind: 'expression', sql: ['count(*)'], type: declaredType('integer'), nullable: false };
const counters = new WeakMap<CompiledPresenter, CompiledPresenter>();

const number: Writer<number> = {
  json: false,
  write: async (plan, call, readRows) => (await loadObjects(plan.root, call, readRows))[0] as number,
};

/** How many rows a call would give. */
export function countOf(request: CallRequest): Promise<number> {
  return run(derive(request, counting), number);
}

/** The same rows, under a presenter whose one attribute is `count(*)`. */
function counting(request: CallRequest): CallRequest {
  const { presenter, root, columns } = request;
  const { runtime, definition, model } = presenter;
  const counter =
    counters.get(presenter) ?? new CompiledPresenter(runtime, { row: definition.row, shape: rowCount }, {});
  counters.set(presenter, counter);
  const dialect = dialectOf(runtime);
  const needs = {
    strategy: 'batched',
    json: false,
    snapshot: false,
    small: false,
    stacks: false,
    catalog: runtime.catalogs.open(undefined, request.query.schema),
  } as const;
  const selection = root.distinct ? presenter.plan(root, columns, dialect, needs).selection : undefined;
  return { ...request, presenter: counter, root: countedRows(root, model, dialect, selection), columns: [] };
}
