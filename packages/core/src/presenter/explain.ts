import type { Statement } from '../drivers/session.js';
import { type Call, dialectOf } from '../execute/call.js';
import { syntaxes } from '../formats/format.js';
import type { Key } from '../ir/fragment.js';
import { type Plan, type Step, stepsBelow } from '../plan/plan.js';
import type { Dialect } from '../sql/dialect.js';
import { render } from '../sql/render.js';
import type { Explanation, PlannedStatement, PlanOptions } from './api.js';
import { type CallRequest, planOf, run, statementOf } from './run.js';

export function plannedStatements(request: CallRequest): PlannedStatement[] {
  const dialect = dialectOf(request.presenter.runtime);
  const plan = planOf(request, dialect, wantsJson(request.options), false);
  return statementsOf(request, plan, dialect, []).map(([{ path }, { sql, params }]) => ({ path, sql, params }));
}

export function explanationOf(request: CallRequest): Promise<Explanation> {
  return run<Explanation>(request, {
    json: wantsJson(request.options),
    async write(plan, call) {
      const steps: Explanation['steps'][number][] = [];
      for (const [{ path, reason }, statement] of statementsOf(request, plan, call.dialect, [1])) {
        const { sql, params } = statement;
        steps.push({ path, sql, params, reason, databasePlan: await databasePlan(statement, call) });
      }
      return { strategy: steps.length === 1 ? 'single' : 'batched', steps };
    },
  });
}

function wantsJson({ format }: PlanOptions): boolean {
  return format !== undefined && syntaxes.get(format.write)?.kind === 'json';
}

/** A server plans nothing for `in` an empty list, so there `someIntegers` stand in for the keys. */
function statementsOf(request: CallRequest, plan: Plan, dialect: Dialect, someIntegers: Key[]): [Step, Statement][] {
  const children = stepsBelow(plan.root).map((step): [Step, Statement] => [
    step,
    render(step.sql, dialect, request.bindings, step.firstPosition === undefined ? someIntegers : []),
  ]);
  return [[plan.root, statementOf(request, plan, dialect)], ...children];
}

async function databasePlan({ sql, texts, params }: Statement, { dialect, session }: Call): Promise<string> {
  const { prefix } = dialect.json;
  const explained = (text: string): string =>
    `${dialect.explain} ${text.startsWith(prefix) ? text.slice(prefix.length) : text}`;
  const lines: string[] = [];
  await session.read(
    { sql: explained(sql), texts: texts.with(0, explained(texts[0] as string)), params },
    (columns) => {
      const shown = dialect.embedded ? columns.slice(-1) : columns;
      const readers = shown.map((column) => column.textReader());
      if (shown.length > 1) lines.push(shown.map(({ name }) => name).join(' | '));
      return (row) => lines.push(readers.map((read) => String(read(row) ?? '')).join(' | '));
    },
  );
  return lines.join('\n');
}
