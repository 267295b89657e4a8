/** A shape with its query. Each contestant has its own way to read each. */
export type Read = 'flat' | 'nested' | 'wide' | 'mapped' | 'topThree' | 'hundred' | 'one' | 'page';

export type Output = 'objects' | 'json' | 'csv';

export interface Workload {
  readonly id: string;
  readonly title: string;
  readonly read: Read;
  readonly output: Output;
  /** Its size does not depend on the scale, and preparing a statement makes a difference. */
  readonly small?: true;
  /** It runs at the large scale by default. */
  readonly main?: true;
  readonly through?: 'proxy' | 'http';
}

export const workloads: readonly Workload[] = [
  { id: 'flat-objects', title: 'Flat objects', read: 'flat', output: 'objects' },
  { id: 'flat-json', title: 'Flat JSON', read: 'flat', output: 'json', main: true },
  { id: 'flat-csv', title: 'Flat CSV', read: 'flat', output: 'csv' },
  { id: 'nested-objects', title: 'Nested objects', read: 'nested', output: 'objects', main: true },
  { id: 'nested-json', title: 'Nested JSON', read: 'nested', output: 'json', main: true },
  { id: 'wide-json', title: 'A wide table, as JSON', read: 'wide', output: 'json' },
  { id: 'map-json', title: 'A shape with a map, as JSON', read: 'mapped', output: 'json' },
  { id: 'top-three', title: 'Top three per parent, as JSON', read: 'topThree', output: 'json' },
  { id: 'one-row', title: 'One row, as an object', read: 'one', output: 'objects', small: true },
  { id: 'hundred-rows', title: '100 rows of 3 columns, as objects', read: 'hundred', output: 'objects', small: true },
  { id: 'page', title: 'A nested page of 20, as JSON', read: 'page', output: 'json', small: true },
  { id: 'page-remote', title: 'The page, 1 ms away', read: 'page', output: 'json', small: true, through: 'proxy' },
  { id: 'page-http', title: 'The page, over HTTP', read: 'page', output: 'json', small: true, through: 'http' },
];

export const pageSize = 20;

/** The track that `one` reads. */
export const trackId = 42;

/** Both the size of every pool and the number of HTTP requests in flight. */
export const concurrency = 4;

export const flatColumns = ['id', 'name', 'composer', 'milliseconds', 'bytes', 'unit_price'] as const;
export const briefColumns = ['id', 'name', 'milliseconds'] as const;

export interface BriefTrack {
  id: number;
  name: string;
  milliseconds: number;
}

export function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${seconds % 60 < 10 ? '0' : ''}${seconds % 60}`;
}

/** What `mapped` makes of a track. */
export function withDuration({ id, name, milliseconds }: BriefTrack): object {
  return { id, name, duration: duration(milliseconds) };
}
