import { readStore } from '@pluckmap/conformance/store';
import { defineDiscography, defineTrackLine } from '../contestants/music/presenters.js';
import { contestantNamed } from '../contestants/roster.js';
import { loadMusic, type Music, musicOf, scaleMusic } from '../data/music.js';
import { type Target, withTables } from '../data/tables.js';
import { expectedOfMusic } from '../expected/music.js';
import { summarise } from '../harness/statistics.js';
import { type AdapterName, adapt, adapterTitles } from '../orms/adapters.js';
import { figure, times } from '../report/table.js';
import { race } from '../speed/race.js';
import { Runner } from '../speed/runner.js';
import { type Workload, workloadNamed } from '../speed/workloads.js';
import { declarationOf, section, shortJson, wrap } from './screen.js';

const scale = 3;

/** Each ORM's own way to the same output: the contestant, and what it calls. */
const ownWays = {
  drizzle: { id: 'drizzle-0.45', name: "Drizzle's prepared findMany and select" },
  knex: { id: 'knex', name: 'Knex with a hand-written map' },
  kysely: { id: 'kysely', name: "Kysely's select and jsonArrayFrom" },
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
    section('Its SQL for the first artist', statements.map(({ sql }) => wrap(sql)).join('\n\n'));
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
    runner: new Runner((_, target, workload) => contestant.enter(target, workload)),
  }));
  const rows = [['', 'PluckMap', adapterTitles[adapter], 'speed-up']];
  try {
    for (const id of ['nested-objects', 'nested-json', 'flat-csv']) {
      const workload = workloadNamed(id) as Workload<'music'>;
      const terms = { target, workload, expected: [expectedOfMusic(music, workload)], rounds: 5, warmup: 100 };
      const [ours = 0, theirs = 0] = (await race<Workload>(lanes, terms)).map(({ wall }) => summarise(wall).median);
      rows.push([workload.title, `${figure(ours)} ms`, `${figure(theirs)} ms`, times(theirs / ours)]);
    }
  } finally {
    await Promise.all(lanes.map(({ runner }) => runner.close()));
  }
  const table = rows.map(([name = '', ...cells]) => name.padEnd(16) + cells.map((cell) => cell.padStart(11)).join(''));
  const note = 'Medians of 5 rounds. Both gave the same output, byte for byte. `npm run bench` measures much more.';
  section(`The whole store, beside ${ownWays[adapter].name}`, `${table.join('\n')}\n\n${note}`);
}
