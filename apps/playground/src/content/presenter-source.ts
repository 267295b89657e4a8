import type { Orm } from '../choices.ts';
import type { Example, Models } from './examples.ts';

const tableKeys: Models = {
  artist: "'artist'",
  album: "'album'",
  genre: "'genre'",
  track: "'track'",
  review: "'review'",
  employee: "'employee'",
};

const models: Readonly<Record<Orm, Models>> = {
  drizzle: {
    artist: 'artists',
    album: 'albums',
    genre: 'genres',
    track: 'tracks',
    review: 'reviews',
    employee: 'employees',
  },
  knex: tableKeys,
  kysely: tableKeys,
  typeorm: { artist: 'Artist', album: 'Album', genre: 'Genre', track: 'Track', review: 'Review', employee: 'Employee' },
};

const helpers = [
  'count',
  'desc',
  'exists',
  'load',
  'many',
  'map',
  'one',
  'oneOf',
  'param',
  'sql',
  'sum',
  'tree',
  'types',
];

/** An example's presenter.ts for one ORM, with the imports that it needs. */
export function presenterSource(example: Example, orm: Orm): string {
  const body = `${example.presenter(models[orm])}\n\nexport const query = ${example.query[orm]};\n`;
  const offered = {
    [`@pluckmap/adapter-${orm}`]: helpers,
    'drizzle-orm': ['like'],
    typeorm: ['Like'],
    './db': ['dataSource', 'db', 'knex', 'pm'],
    './schema': models[orm] === tableKeys ? [] : Object.values(models[orm]).sort(),
  };
  // A name is used where it is neither a member, a key nor a quoted word.
  const isUsed = (name: string): boolean => new RegExp(`(?<![.'/])\\b${name}\\b(?![:'])`).test(body);
  const imports = Object.entries(offered).flatMap(([module, names]) => {
    const used = names.filter(isUsed);
    return used.length > 0 ? [`import { ${used.join(', ')} } from '${module}';\n`] : [];
  });
  return `${imports.join('')}\n${body}`;
}
