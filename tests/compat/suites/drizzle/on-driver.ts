import { type ConformanceOptions, describeConformance } from '@pluckmap/conformance';
import { describeColumnTypes } from '../../../../packages/adapter-drizzle/test/support/describe-column-types.js';
import { connectWith, lacks } from '../../../../packages/adapter-drizzle/test/support/subject.js';
import { version } from '../../../../packages/adapter-drizzle/test/support/version.js';
import type { Target } from '../../../../packages/adapter-drizzle/test/support/workspace.js';

export const noNamedStatements = { 'prepared statements': 'PluckMap does not name statements on this driver' };
export const noCancelling = { 'statement cancellation': 'The driver cannot stop a statement' };

/** The conformance suite and every column type, on Drizzle with one driver, under every strategy. */
export function describeDriver(
  target: Target,
  alsoLacks: ConformanceOptions['lacks'] = {},
  adapt = (adapter: ConformanceOptions) => adapter,
): void {
  describeColumnTypes(target);
  describeConformance(
    adapt({
      name: `Drizzle ${version} on ${target.name}`,
      databases: [target.database],
      variants: ['single', 'batched', 'auto'],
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
