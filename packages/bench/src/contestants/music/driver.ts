import type { Target } from '../../data/tables.js';
import { arrayRows, type Fetch, openPool } from '../../orms/pools.js';
import { listIn, peerCall } from '../entry.js';
import { duration, flatColumns, type MusicEntry, type MusicRead } from './reads.js';
import { statements } from './statements.js';

async function discographies(artists: Fetch, albums: Fetch, tracks: Fetch): Promise<object[]> {
  const albumsOf = new Map<number, object[]>();
  const tracksOf = new Map<number, object[]>();
  const result = (await artists()).map((row) => ({ id: row[0], name: row[1], albums: listIn(albumsOf, row[0]) }));
  for (const row of await albums()) {
    albumsOf.get(row[2])?.push({ id: row[0], title: row[1], tracks: listIn(tracksOf, row[0]) });
  }
  for (const row of await tracks()) {
    tracksOf.get(row[3])?.push({ id: row[0], name: row[1], bytes: row[2], genre: { id: row[4], name: row[5] } });
  }
  return result;
}

const builders: Record<MusicRead, (...fetches: Fetch[]) => Promise<object[]>> = {
  flat: async (tracks) =>
    (await tracks()).map((row) => ({
      id: row[0],
      name: row[1],
      composer: row[2],
      milliseconds: row[3],
      bytes: row[4],
      unit_price: row[5],
    })),
  wide: async (sales) =>
    (await sales()).map((row) => ({
      id: row[0],
      invoice_id: row[1],
      sold_at: row[2],
      due_at: row[3],
      quantity: row[4],
      unit_price: row[5],
      total: row[6],
      customer: row[7],
      email: row[8],
      address: row[9],
      city: row[10],
      state: row[11],
      country: row[12],
      postal_code: row[13],
      details: typeof row[14] === 'string' ? JSON.parse(row[14]) : row[14],
    })),
  mapped: async (tracks) => (await tracks()).map((row) => ({ id: row[0], name: row[1], duration: duration(row[2]) })),
  nested: discographies,
  async topThree(albums, tracks) {
    const tracksOf = new Map<number, object[]>();
    const result = (await albums()).map((row) => ({ id: row[0], title: row[1], tracks: listIn(tracksOf, row[0]) }));
    for (const row of await tracks()) tracksOf.get(row[3])?.push({ id: row[0], name: row[1], milliseconds: row[2] });
    return result;
  },
};

function csvText(value: string | null): string {
  if (value === null) return '';
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function flatCsv(tracks: Fetch): Promise<Uint8Array> {
  let text = `${flatColumns}\n`;
  for (const row of await tracks()) {
    text += `${row[0]},${csvText(row[1])},${csvText(row[2])},${row[3]},${row[4]},${row[5]}\n`;
  }
  return Buffer.from(text);
}

/** The floor of ordinary code: the driver alone, with SQL and loops written for each shape. */
export async function enter(target: Target): Promise<MusicEntry> {
  const pool = await openPool(target);
  return {
    callFor(workload) {
      const { read } = workload;
      const fetches = statements[read].map((sql, level) => arrayRows(pool, `${read}${level}`, sql));
      if (workload.output === 'csv') return () => flatCsv(fetches[0] as Fetch);
      return peerCall(() => builders[read](...fetches), workload.output);
    },
    close: pool.close,
  };
}
