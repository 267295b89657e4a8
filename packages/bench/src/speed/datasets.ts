import type { TestDatabase } from '@pluckmap/conformance/servers';
import { readStore } from '@pluckmap/conformance/store';
import { chatOf, loadChat } from '../data/chat.js';
import { loadMusic, musicOf, scaleMusic } from '../data/music.js';
import { loadShop, shopOf } from '../data/shop.js';
import { expectedOfChat } from '../expected/chat.js';
import type { Expected } from '../expected/expected.js';
import { expectedOfMusic } from '../expected/music.js';
import { expectedOfShop } from '../expected/shop.js';
import type { DatasetName, Workload } from './workloads.js';

/** Fills the tables, and gives the right output of each call. */
type Load<Dataset extends DatasetName> = (
  database: TestDatabase,
  scale: number,
) => Promise<(workload: Workload<Dataset>, turn: number) => Expected>;

function chat(indexed: boolean): Load<'chat' | 'unindexed chat'> {
  return async (database, scale) => {
    const size = chatOf(scale, indexed);
    await loadChat(database, size);
    return ({ read }) => expectedOfChat(size, read);
  };
}

const datasets: { [Dataset in DatasetName]: Load<Dataset> } = {
  async music(database, scale) {
    const music = musicOf(readStore());
    await loadMusic(database, music, scale);
    const scaled = scaleMusic(music, scale);
    return (workload) => expectedOfMusic(scaled, workload);
  },
  async shop(database, scale) {
    const shop = shopOf(scale);
    await loadShop(database, shop);
    const expected = expectedOfShop(shop);
    return ({ read }, turn) => expected(read, turn);
  },
  chat: chat(true),
  'unindexed chat': chat(false),
};

export function loadDataset<Dataset extends DatasetName>(
  name: Dataset,
  database: TestDatabase,
  scale: number,
): ReturnType<Load<Dataset>> {
  return datasets[name](database, scale);
}
