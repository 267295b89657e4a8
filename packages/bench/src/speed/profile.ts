import { readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { basename } from 'node:path';
import type { Table } from '../report/table.js';

/** The functions of a CPU profile that took the most time themselves. */
export function hottestFunctions(path: string): Table {
  const { nodes }: Profiler.Profile = JSON.parse(readFileSync(path, 'utf8'));
  const hits = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    const place = callFrame.url ? ` ${basename(callFrame.url)}:${callFrame.lineNumber + 1}` : '';
    const name = `${callFrame.functionName || '(anonymous)'}${place}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  const hottest = [...hits].sort(([, a], [, b]) => b - a).slice(0, 25);
  return {
    title: path,
    header: ['function', 'own time'],
    rows: hottest.map(([name, count]) => [name, `${((100 * count) / total).toFixed(1)}%`]),
  };
}
