import { selectedDatabases } from '@pluckmap/conformance/servers';
import { readStore } from '@pluckmap/conformance/store';
import { describe, expect, test } from 'vitest';
import { contestants } from '../src/contestants/roster.js';
import { loadMusic, musicOf, scaleMusic } from '../src/data/music.js';
import { withTables } from '../src/data/tables.js';
import { checkOutput, checkRowCount } from '../src/expected/expected.js';
import { expectedOfMusic } from '../src/expected/music.js';
import { loadDataset } from '../src/speed/datasets.js';
import { Runner } from '../src/speed/runner.js';
import { workloads } from '../src/speed/workloads.js';

// Two copies of a corner of the store, so that the server's copying is checked too.
async function loadSmallMusic(database) {
  const { genre, artist, album, track, sale } = musicOf(readStore());
  const music = {
    genre,
    artist,
    album: album.filter(({ id }) => id <= 25),
    track: track.filter(({ album_id }) => album_id <= 25),
    sale: sale.slice(0, 50),
  };
  await loadMusic(database, music, 2);
  return (workload) => expectedOfMusic(scaleMusic(music, 2), workload);
}

describe.each(selectedDatabases())('on %s', (name) => {
  test.each([
    ['music', 1],
    ['shop', 1],
    ['chat', 0.01],
    ['unindexed chat', 0.2],
  ])(
    'every contestant gives the expected output of the %s, or says why it cannot',
    { timeout: 300_000 },
    (dataset, scale) =>
      withTables(name, async (database) => {
        const expectedOf = await (dataset === 'music'
          ? loadSmallMusic(database)
          : loadDataset(dataset, database, scale));
        const turn = 4;
        const races = workloads
          .filter((workload) => workload.dataset === dataset && workload.through !== 'proxy')
          .map((workload) => ({ workload, expected: expectedOf(workload, turn) }));
        expect(Math.min(...races.map(({ expected }) => expected.bytes.length))).toBeGreaterThan(100);

        const faults = [];
        for (const contestant of contestants) {
          const runner = new Runner((_, target, workload) => contestant.enter(target, workload));
          for (const { workload, expected } of races.filter(({ workload }) => contestant.enters(workload))) {
            await runner.choose(contestant.id, { name, url: database.url, scale }, workload);
            const fault = await runner
              .output(turn)
              .then((output) => (contestant.onlyCounts ? checkRowCount : checkOutput)(output, expected))
              .catch((error) => error.cause ?? error);
            // An excuse holds only if the server does refuse the statement.
            const isSound = contestant.unable?.(name, workload)
              ? /^ER_(PARSE|BAD_FIELD)_ERROR$/.test(fault?.code)
              : !fault;
            if (!isSound) faults.push(`${contestant.id}, ${workload.id}: ${fault?.message ?? 'it can run'}`);
          }
          await runner.close();
        }
        expect(faults).toEqual([]);
      }),
  );
});
