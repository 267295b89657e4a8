import { isDeepStrictEqual } from 'node:util';
import type { DatabaseName } from '@pluckmap/conformance/servers';
import { adaptersOf } from '../contestants/roster.js';
import { type Target, withTables } from '../data/tables.js';
import { bundle } from '../harness/bundle.js';
import { startChild } from '../harness/child.js';
import { progress } from '../harness/progress.js';
import type { Options } from '../options.js';
import { type AdapterName, adapterTitles } from '../orms/adapters.js';
import { databaseTitles, figure, type Report, size, times } from '../report/table.js';
import { type Content, expectedContent, type FormatName, loadAlbums } from './albums.js';
import type { Exporter } from './worker.js';

export interface ExportResult {
  readonly database: DatabaseName;
  readonly adapter: AdapterName;
  readonly format: FormatName;
  readonly rows: number;
  readonly bytes: number;
  /** Peak resident bytes, and the same at a tenth of the rows. */
  readonly peak: number;
  readonly smallPeak: number;
}

const heapLimit = '--max-old-space-size=96';
const mostGrowth = 1.2;

export async function measureExports(options: Options): Promise<ExportResult[]> {
  const [adapter] = adaptersOf(options.contestants);
  const rows = options.rows ?? 2_000_000;
  const worker = await bundle('export/worker.ts');
  const exports = (['csv', 'json'] as const).map((format) => ({
    format,
    large: expectedContent(format, rows),
    small: expectedContent(format, Math.floor(rows / 10)),
  }));

  async function peakOf(target: Target, format: FormatName, expected: Content): Promise<number> {
    const child = startChild<Exporter>(worker, [heapLimit]);
    try {
      const { peak, ...content } = await child.service.exportAlbums(target, adapter, format, expected.rows);
      if (isDeepStrictEqual(content, expected)) return peak;
      throw new Error(`It gave ${JSON.stringify(content)} in place of ${JSON.stringify(expected)}.`);
    } catch (cause) {
      const problem = cause instanceof Error ? cause.message : cause;
      throw new Error(`The ${format} export of ${expected.rows} rows on ${target.name}: ${problem}`, { cause });
    } finally {
      await child.stop();
    }
  }

  const results: ExportResult[] = [];
  for (const name of options.databases) {
    progress(`${name}: loading ${figure(rows)} rows to export`);
    await withTables(name, async (database) => {
      await loadAlbums(database, rows);
      progress(`${name}: exporting`);
      const target = { name, url: database.url };
      // Time is not measured, so the exports run side by side.
      const measured = exports.map(async ({ format, large, small }) => {
        const [peak, smallPeak] = await Promise.all([peakOf(target, format, large), peakOf(target, format, small)]);
        return { database: name, adapter, format, rows, bytes: large.bytes, peak, smallPeak };
      });
      results.push(...(await Promise.all(measured)));
    });
  }
  return results;
}

export function exportReport(results: readonly ExportResult[]): Report {
  return {
    verdicts: results.map(({ database, adapter, format, peak, smallPeak }) => ({
      target: `${format.toUpperCase()}: peak RSS within ${mostGrowth}× of that at a tenth of the rows`,
      column: databaseTitles[database],
      subject: adapter,
      figure: times(peak / smallPeak),
      met: peak <= smallPeak * mostGrowth,
    })),
    tables: [
      {
        title: `Exports under ${heapLimit}`,
        header: ['export', 'adapter', 'rows', 'output', 'peak RSS', 'at a tenth of the rows'],
        rows: results.map(({ database, adapter, format, rows, bytes, peak, smallPeak }) => [
          `${format.toUpperCase()} from ${databaseTitles[database]}`,
          adapterTitles[adapter],
          figure(rows),
          ...[bytes, peak, smallPeak].map(size),
        ]),
      },
    ],
  };
}
