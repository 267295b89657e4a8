import { readStore } from '@pluckmap/conformance/store';
import { defineDiscography, defineTrackLine } from '../contestants/presenters.js';
import { contestantNamed } from '../contestants/roster.js';
import { loadMusic, type Music, musicOf, scaleMusic } from '../data/music.js';
import { type Target, withTables } from '../data/tables.js';
import { type AdapterName, adapt, adapterTitles } from '../orms/adapters.js';
import { figure, times } from '../report/table.js';
import { expectedOf } from '../speed/expected.js';
import { type Figures, race } from '../speed/race.js';
import { Runner } from '../speed/runner.js';
import { workloads } from '../speed/workloads.js';
import { declarationOf, section, shortJson, wrap } from './screen.js';

const scale = 3;

/** Each ORM's own way to the same output: the contestant, and what it calls. */
const ownWays = {
  drizzle: { id: 'drizzle-0.45', name: "Drizzle's prepared findMany and select" },
  knex: { id: 'knex', name: 'Knex with a hand-written map' },
  typeorm: { id: 'typeorm', name: "TypeORM's find" },
};

export async function tour(adapter: AdapterName, source: string): Promise<void> {
  const store = musicOf(readStore());
  const music = scaleMusic(store, scale);
  await withTables('sqlite', async (database) => {
    await loadMusic(database, store, scale);
    const counts = (['artist', 'album', 'track'] as const).map((table) => `${figure(music[table].length)} ${table}s`);
    console.log(`PluckMap with ${adapterTitles[adapter]}, on a music store in SQLite: ${counts.join(', ')}.`);
    await showOutputs(adapter, database, source);
    await showTimes(adapter, database, music);
  });
}

async function showOutputs(adapter: AdapterName, target: Target, source: string): Promise<void> {
  const adapted = await adapt[adapter](target);
  try {
    const discography = defineDiscography(adapted);
    const firstArtist = adapted.ordered('artist', 1);
    const statements = discography.toSql(firstArtist);
    section('A presenter', declarationOf(source, 'discography'));
    section(
      'Its SQL for the first artist, as objects (JSON has a plan of its own)',
      statements.map(({ sql }) => wrap(sql)).join('\n\n'),
    );
    section('Its JSON, shortened', shortJson(JSON.parse(await discography.toJson(firstArtist))));

    const lines = await defineTrackLine(adapted).toCsv(adapted.ordered('track', 4));
    section('A flat presenter, and its CSV', `${declarationOf(source, 'trackLine')}\n\n${lines.trimEnd()}`);
  } finally {
    await adapted.close();
  }
}

async function showTimes(adapter: AdapterName, target: Target, music: Music): Promise<void> {
  const lanes = [`pluckmap-${adapter}`, ownWays[adapter].id].map(contestantNamed).map((contestant) => ({
    contestant,
    runner: new Runner((_, target) => contestant.enter(target)),
  }));
  const rows = [['', 'PluckMap', adapterTitles[adapter], 'speed-up']];
  try {
    for (const workload of workloads.filter(({ id }) => ['nested-objects', 'nested-json', 'flat-csv'].includes(id))) {
      const terms = { target, workload, expected: expectedOf(music, workload), rounds: 5, warmup: 100 };
      const [ours, theirs] = (await race(lanes, terms)) as [Figures, Figures];
      rows.push([
        workload.title,
        `${figure(ours.wall)} ms`,
        `${figure(theirs.wall)} ms`,
        times(theirs.wall / ours.wall),
      ]);
    }
  } finally {
    await Promise.all(lanes.map(({ runner }) => runner.close()));
  }
  const table = rows.map(([name = '', ...cells]) => name.padEnd(16) + cells.map((cell) => cell.padStart(11)).join(''));
  const note = 'Medians of 5 rounds. Both gave the same output, byte for byte. `npm run bench` measures much more.';
  section(`The whole store, beside ${ownWays[adapter].name}`, `${table.join('\n')}\n\n${note}`);
}
