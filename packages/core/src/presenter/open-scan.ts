import type { Call } from '../execute/call.js';
import { Scan } from '../execute/scan.js';
import type { Plan } from '../plan/plan.js';
import { openPagedCursor } from './page/paged-cursor.js';

import { planCall, statementOf } from './planning.js';
import { type CallRequest, callOn, connect } from './run.js';

export const defaultBatchSize = 1000;

export interface OpenScan {
  readonly plan: Plan;
  readonly call: Call;
  readonly scan: Scan;
}

/** Starts a call that reads a batch at a time. Closing the scan releases the connection. */
export async function openScan(
  request: CallRequest,
  { json, scroll }: { readonly json: boolean; readonly scroll: boolean },
): Promise<OpenScan> {
  const { signal, snapshot } = request.options;
  const session = await connect(request, signal);
  const call = callOn(session, request);
  try {
    if (!session.pinned && snapshot === false && !scroll) return await openPagedScan(call, request, json);
    if (!session.pinned) await session.findTransaction();
    const { plan, statement } = await planCall(call, request, json, true);
    if (session.parsesByField) await call.describe(plan.root);
    return { plan, call, scan: await Scan.open(call, plan.root, statement, scroll, signal) };
  } catch (error) {
    await session.close();
    throw error;
  }
}

async function openPagedScan(call: Call, request: CallRequest, json: boolean): Promise<OpenScan> {
  const { batchSize = defaultBatchSize, signal } = request.options;
  const { plan, cursor } = await openPagedCursor(request, batchSize, async (page, known) => {
    const planned = known
      ? { plan: known, statement: statementOf(page, known, call) }
      : await planCall(call, page, json, true);
    return { plan: planned.plan, readRows: call.rowSource('root', planned.statement) };
  });
  return { plan, call, scan: Scan.over(call, cursor, signal) };
}
