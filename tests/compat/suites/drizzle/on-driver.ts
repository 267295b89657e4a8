import { type ConformanceOptions, describeConformance } from '@pluckmap/conformance';
import { describeColumnTypes } from '../../../../packages/adapter-drizzle/test/support/describe-column-types.js';
import { connectWith, lacks } from '../../../../packages/adapter-drizzle/test/support/subject.js';
import { isVersion1, version } from '../../../../packages/adapter-drizzle/test/support/version.js';
import type { Target } from '../../../../packages/adapter-drizzle/test/support/workspace.js';

/** The strategies are in core, so one version of Drizzle runs them all. */
const variants = isVersion1 ? (['auto'] as const) : (['single', 'batched', 'auto'] as const);

export const noNamedStatements = { 'prepared statements': 'PluckMap does not name statements on this driver' };
export const noCancelling = { 'statement cancellation': 'The driver cannot stop a statement' };

/** The conformance suite and every column type, on Drizzle with one driver. */
export function describeDriver(
  target: Target,
  alsoLacks: ConformanceOptions['lacks'] = {},
  adapt = (adapter: ConformanceOptions) => adapter,
): void {
  describeColumnTypes(target, ['single', 'batched']);
  describeConformance(
    adapt({
      name: `Drizzle ${version} on ${target.name}`,
      databases: [target.database],
      variants,
      lacks: { ...lacks, ...alsoLacks },
      connect: connectWith(target.driver),
    }),
  );
}

/** Counts the connections that a pool in the style of postgres.js has lent for transactions. */
export function countTransactions(client): () => number {
  const { begin } = client;
  let open = 0;
  client.begin = (...args: unknown[]) => {
    open++;
    return begin(...args).finally(() => open--);
  };
  return () => open;
}
