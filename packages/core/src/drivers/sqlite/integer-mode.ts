interface Database {
  prepare(sql: string): { pluck(): { get(): unknown } };
}

interface Probes {
  bigints: boolean;
  count: number;
  since: number;
}

/** A probe costs more than reading a row by key, so a busy connection gets only so many in each period. */
const maxProbes = 20;
const periodMs = 250;

const known = new WeakMap<Database, Probes>();

/** `defaultSafeIntegers` of `better-sqlite3` has no getter, and shows only in a statement that is prepared after it. */
export function givesBigints(database: Database): boolean {
  const now = performance.now();
  let probes = known.get(database);
  if (!probes || now - probes.since > periodMs) {
    probes = { bigints: false, count: 0, since: now };
    known.set(database, probes);
  }
  if (probes.count < maxProbes) {
    probes.bigints = typeof database.prepare('select 0').pluck().get() === 'bigint';
    probes.count++;
  }
  return probes.bigints;
}
