import { selectedDatabases } from '@pluckmap/conformance/servers';
import { readStore } from '@pluckmap/conformance/store';
import { expect, test } from 'vitest';
import { contestants, enters } from '../src/contestants/roster.js';
import { loadMusic, musicOf, scaleMusic } from '../src/data/music.js';
import { withTables } from '../src/data/tables.js';
import { expectedOf } from '../src/speed/expected.js';
import { checkOutput, checkRowCount } from '../src/speed/race.js';
import { Runner } from '../src/speed/runner.js';
import { workloads } from '../src/speed/workloads.js';

// Two copies of a corner of the store, so that the server's copying is checked too.
function smallMusic() {
  const { genre, artist, album, track, sale } = musicOf(readStore());
  return {
    genre,
    artist,
    album: album.filter(({ id }) => id <= 25),
    track: track.filter(({ album_id }) => album_id <= 25),
    sale: sale.slice(0, 50),
  };
}

test.each(selectedDatabases())(
  'on %s, every contestant gives the expected output or says why it cannot',
  (name) =>
    withTables(name, async (database) => {
      const music = smallMusic();
      await loadMusic(database, music, 2);
      const races = workloads
        .filter(({ through }) => !through)
        .map((workload) => ({ workload, expected: expectedOf(scaleMusic(music, 2), workload) }));
      expect(races.map(({ expected }) => expected.rows)).not.toContain(0);

      const faults = [];
      for (const contestant of contestants) {
        const runner = new Runner((_, target) => contestant.enter(target));
        for (const { workload, expected } of races.filter(({ workload }) => enters(contestant, workload))) {
          await runner.choose(contestant.id, database, workload);
          const fault = await runner
            .output()
            .then((output) =>
              contestant.onlyCounts ? checkRowCount(output, expected.rows) : checkOutput(output, expected.bytes),
            )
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
  300_000,
);
