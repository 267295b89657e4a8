/** A read is a shape with its query. Each contestant has its own way to make each. */
interface Reads {
  music: 'flat' | 'nested' | 'wide' | 'mapped' | 'topThree';
  shop: 'one' | 'withParent' | 'fifty' | 'withChildren' | 'page' | 'list' | 'mix';
  chat: 'newestThree' | 'newest' | 'exists' | 'latest' | 'deepPage';
  'unindexed chat': Reads['chat'];
}

export type DatasetName = keyof Reads;
export type Read<Dataset extends DatasetName> = Reads[Dataset];
export type Output = 'objects' | 'json' | 'csv';

export interface Workload<Dataset extends DatasetName = DatasetName> {
  readonly id: string;
  readonly title: string;
  readonly dataset: Dataset;
  readonly read: Read<Dataset>;
  readonly output: Output;
  readonly through?: 'proxy' | 'http' | undefined;
  /** No target compares the adapters on it, so as a rule Knex's stands for them all. */
  readonly onKnexAlone?: true;
}

function music(id: string, title: string, read: Read<'music'>, output: Output = 'json'): Workload {
  return { id, title, dataset: 'music', read, output };
}

const onKnex = (workload: Workload): Workload => ({ ...workload, onKnexAlone: true });

function shop(id: string, title: string, read: Read<'shop'>, through?: 'http'): Workload {
  return { id, title, dataset: 'shop', read, output: 'json', through };
}

function nearAndFar(near: Workload): Workload[] {
  return [near, { ...near, id: `${near.id}-remote`, title: `${near.title}, 1 ms away`, through: 'proxy' }];
}

const seeks: readonly (readonly [id: string, title: string, read: Read<'chat'>])[] = [
  ['newest-three', 'The newest three of each', 'newestThree'],
  ['newest', 'The newest of each', 'newest'],
  ['exists', 'Whether each has any', 'exists'],
  ['max', 'The latest time of each', 'latest'],
  ['deep-page', 'A page nine tenths deep', 'deepPage'],
];

export const workloads: readonly Workload[] = [
  shop('one-row', 'One row', 'one'),
  shop('with-parent', 'One row with its parent', 'withParent'),
  shop('fifty-rows', '50 rows', 'fifty'),
  ...nearAndFar(shop('with-children', 'One row with children', 'withChildren')),
  ...nearAndFar(shop('page', 'A nested page', 'page')),
  ...nearAndFar(shop('list', 'A list endpoint', 'list')),
  shop('mix-http', 'A mix of small reads over HTTP', 'mix', 'http'),
  ...seeks.map<Workload>(([id, title, read]) => ({
    id: `seek-${id}`,
    title,
    dataset: 'chat',
    read,
    output: 'objects',
  })),
  ...seeks.map<Workload>(([id, title, read]) => ({
    id: `scan-${id}`,
    title: `${title}, with no index`,
    dataset: 'unindexed chat',
    read,
    output: 'objects',
  })),
  music('flat-objects', 'Flat objects', 'flat', 'objects'),
  music('flat-json', 'Flat JSON', 'flat'),
  onKnex(music('flat-csv', 'Flat CSV', 'flat', 'csv')),
  onKnex(music('nested-objects', 'Nested objects', 'nested', 'objects')),
  music('nested-json', 'Nested JSON', 'nested'),
  music('wide-json', 'Wide JSON', 'wide'),
  onKnex(music('map-json', 'JSON with a map', 'mapped')),
  onKnex(music('top-three', 'The top three per parent', 'topThree')),
];

export function workloadNamed(id: string): Workload {
  const workload = workloads.find((each) => each.id === id);
  if (!workload) throw new Error(`There is no workload "${id}".`);
  return workload;
}

export const pageSize = 20;

/** Both the size of every pool and the number of HTTP requests in flight. */
export const concurrency = 4;
