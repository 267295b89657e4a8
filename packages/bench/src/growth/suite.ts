import type { DatabaseName } from '@pluckmap/conformance/servers';
import { adaptersOf } from '../contestants/roster.js';
import { withTables } from '../data/tables.js';
import { bundle } from '../harness/bundle.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import { summarise } from '../harness/statistics.js';
import type { Options } from '../options.js';
import { type AdapterName, adapterTitles } from '../orms/adapters.js';
import { databaseTitles, figure, type Report, size, times } from '../report/table.js';
import { race } from '../speed/race.js';
import type { Runner } from '../speed/runner.js';
import { runnerFlags } from '../speed/suite.js';
import { expectedFamily, type Growth, growths, loadFamilies } from './families.js';

/** Milliseconds and bytes per call. */
interface Figures {
  readonly wall: number;
  readonly allocated: number;
}

export interface GrowthResult {
  readonly database: DatabaseName;
  readonly adapter: AdapterName;
  readonly growth: string;
  readonly count: number;
  /** At `count`, and at a tenth of it. */
  readonly large: Figures;
  readonly usual: Figures;
}

const mostGrowth = 15;

export async function measureGrowth(options: Options): Promise<GrowthResult[]> {
  const [adapter] = adaptersOf(options.contestants);
  const count = options.rows ?? 200_000;
  const worker = await bundle('growth/worker.ts');

  const measureAt = (name: DatabaseName, count: number): Promise<Figures[]> =>
    withTables(name, async (database) => {
      progress(`${name}: growth at ${figure(count)}`);
      const child = startChild<Runner<Growth>>(worker, runnerFlags);
      try {
        await loadFamilies(database, count);
        const lanes = [{ contestant: { id: adapter }, runner: child.service }];
        const terms = { target: { name, url: database.url }, rounds: options.rounds ?? 3, warmup: options.warmup };
        const figures: Figures[] = [];
        for (const workload of growths) {
          const timings = await race(lanes, { ...terms, workload, expected: [expectedFamily(workload, count)] });
          figures.push(...timings.map(({ wall, allocated }) => ({ wall: summarise(wall).median, allocated })));
        }
        return figures;
      } finally {
        await child.stop();
      }
    });

  const results: GrowthResult[] = [];
  for (const database of options.databases) {
    const usual = await measureAt(database, Math.floor(count / 10));
    const large = await measureAt(database, count);
    for (const [index, { id }] of growths.entries()) {
      const figures = { usual: usual[index] as Figures, large: large[index] as Figures };
      results.push({ database, adapter, growth: id, count, ...figures });
    }
  }
  return results;
}

export function growthReport(results: readonly GrowthResult[]): Report {
  const measures = { wall: 'time', allocated: 'bytes' };
  return {
    verdicts: results.flatMap(({ database, adapter, growth, large, usual }) =>
      (['wall', 'allocated'] as const).map((measure) => ({
        target: `${growth}: at most ${mostGrowth}× the ${measures[measure]} for 10× the rows`,
        column: databaseTitles[database],
        subject: adapter,
        figure: times(large[measure] / usual[measure]),
        met: large[measure] <= usual[measure] * mostGrowth,
      })),
    ),
    tables: [
      {
        title: 'Time and memory at two sizes',
        header: ['', 'adapter', 'children', 'ms', 'at a tenth', 'allocated', 'at a tenth'],
        rows: results.map(({ database, adapter, growth, count, large, usual }) => [
          `${databaseTitles[database]}, ${growth}`,
          adapterTitles[adapter],
          ...[count, large.wall, usual.wall].map(figure),
          ...[large.allocated, usual.allocated].map(size),
        ]),
        folded: true,
      },
    ],
  };
}
