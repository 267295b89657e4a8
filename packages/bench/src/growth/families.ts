import type { TestDatabase } from '@pluckmap/conformance/servers';
import { finishTables, generate, musicIndexes, trackFiller } from '../data/tables.js';
import type { Expected } from '../expected/expected.js';

export interface Growth {
  readonly id: string;
  readonly family: 'many parents' | 'one parent';
  readonly output: 'objects' | 'JSON';
}

export const growths: readonly Growth[] = (['many parents', 'one parent'] as const).flatMap((family) =>
  (['objects', 'JSON'] as const).map((output) => ({ id: `${family}, ${output}`, family, output })),
);

/** With it, a track's JSON is about 100 bytes. */
const padding = 'la '.repeat(24);

/** `count` artists with an album each, and `count` tracks on the first album. */
export async function loadFamilies(database: TestDatabase, count: number): Promise<void> {
  await generate(database, 'artist', count, { name: "concat('Artist ', n)" });
  await generate(database, 'album', count, { title: "concat('Album ', n)", artist_id: 'n' });
  await generate(database, 'track', count, { name: `concat('${padding}', n)`, album_id: '1', ...trackFiller });
  await finishTables(database, musicIndexes);
}

export function expectedFamily({ family }: Growth, count: number): Expected {
  const ids = Array.from({ length: count }, (_, index) => index + 1);
  const results =
    family === 'many parents'
      ? ids.map((id) => ({ name: `Artist ${id}`, albums: [{ id, title: `Album ${id}` }] }))
      : [{ title: 'Album 1', tracks: ids.map((id) => ({ id, name: `${padding}${id}` })) }];
  return { bytes: Buffer.from(JSON.stringify(results)), rows: count };
}
