import type { Orm } from '../choices.ts';

export type Models = Readonly<Record<'artist' | 'album' | 'genre' | 'track' | 'review' | 'employee', string>>;

export interface Example {
  /** Links hold it. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The same for every ORM, but for the names of its models. */
  readonly presenter: (models: Models) => string;
  readonly query: Readonly<Record<Orm, string>>;
  /** The query string that an example of a list starts with. */
  readonly request?: string;
}

/** The first rows of a table. */
function first(count: number, table: keyof Models): Example['query'] {
  return {
    drizzle: `db\n  .select()\n  .from(${table}s)\n  .orderBy(${table}s.id)\n  .limit(${count})`,
    knex: `knex('${table}').orderBy('id').limit(${count})`,
    kysely: `db.selectFrom('${table}').orderBy('id').limit(${count})`,
    typeorm: `{ order: { id: 'ASC' }, take: ${count} } as const`,
  };
}

const handWritten = `sql\`
  select * from artist
  where id in (
    select artist_id from album
    group by artist_id
    having count(*) >= \${6}
  )
  order by id\``;

export const examples: readonly [Example, ...Example[]] = [
  {
    id: 'album-cards',
    title: 'Album cards',
    summary: 'Declare the shape once and pass a query. Only the named columns are fetched, and no entity is built.',
    presenter: ({ album }) => `export const presenter = pm.define(${album}, (album) => ({
  title: album.title,
  link: map(album.id, (id) => \`/albums/\${id}\`),
  artist: { id: album.artist.id, name: album.artist.name },
  trackCount: count(album.tracks),
}));`,
    query: {
      drizzle: `db
  .select()
  .from(albums)
  .where(like(albums.title, 'Golden%'))
  .orderBy(albums.id)
  .limit(5)`,
      knex: `knex('album')
  .where('title', 'like', 'Golden%')
  .orderBy('id')
  .limit(5)`,
      kysely: `db
  .selectFrom('album')
  .where('title', 'like', 'Golden%')
  .orderBy('id')
  .limit(5)`,
      typeorm: `{
  where: { title: Like('Golden%') },
  order: { id: 'ASC' },
  take: 5,
} as const`,
    },
  },
  {
    id: 'flat-list',
    title: 'A flat list',
    summary: 'The query chooses the rows, and the presenter replaces its select list.',
    presenter: ({ track }) => `export const presenter = pm.define(${track}, (track) => ({
  id: track.id,
  name: track.name,
  composer: track.composer,
}));`,
    query: {
      drizzle: `db
  .select()
  .from(tracks)
  .where(like(tracks.name, 'Midnight%'))
  .orderBy(tracks.id)
  .limit(10)`,
      knex: `knex('track')
  .where('name', 'like', 'Midnight%')
  .orderBy('id')
  .limit(10)`,
      kysely: `db
  .selectFrom('track')
  .where('name', 'like', 'Midnight%')
  .orderBy('id')
  .limit(10)`,
      typeorm: `dataSource
  .createQueryBuilder(Track, 'track')
  .where({ name: Like('Midnight%') })
  .orderBy('track.id')
  .take(10)`,
    },
  },
  {
    id: 'computed-values',
    title: 'Computed values',
    summary: 'A constant selects nothing, map runs in JavaScript, and sql runs in the database.',
    presenter: ({ track }) => `const clock = (ms: number) => new Date(ms).toISOString().slice(14, 19);

export const presenter = pm.define(${track}, (track) => ({
  type: 'Track',
  name: track.name,
  length: map(track.milliseconds, clock),
  credit: sql\`coalesce(\${track.composer}, 'Traditional')\`
    .returns(types.text()),
  links: { self: map(track.id, (id) => \`/tracks/\${id}\`) },
}));`,
    query: first(8, 'track'),
  },
  {
    id: 'csv-export',
    title: 'Joins and a CSV export',
    summary: 'A path across to-one relations becomes joins. A shape with no list is also a CSV file: see the CSV tab.',
    presenter: ({ track }) => `export const presenter = pm.define(${track}, (track) => ({
  track: track.name,
  genre: track.genre.name,
  // In CSV, these are album.title and album.artist.
  album: {
    title: track.album.title,
    artist: track.album.artist.name,
  },
}));`,
    query: first(50, 'track'),
  },
  {
    id: 'nested-lists',
    title: 'Nested lists',
    summary: 'Presenters nest. Switch the strategy: the statements change, and the result does not.',
    presenter: ({ artist, album }) => `const albumCard = pm.define(${album}, (album) => ({
  title: album.title,
  tracks: many(album.tracks, (track) => track.name),
}));

export const presenter = pm.define(${artist}, (artist) => ({
  name: artist.name,
  albums: many(artist.albums, albumCard),
}));`,
    query: first(2, 'artist'),
  },
  {
    id: 'aggregates',
    title: 'Counts and sums',
    summary: 'Aggregates side by side do not multiply each other, and each can have a filter of its own.',
    presenter: ({ artist }) => `export const presenter = pm.define(${artist}, (artist) => ({
  name: artist.name,
  albums: count(artist.albums),
  tracks: count(artist.albums.tracks),
  milliseconds: sum(artist.albums.tracks.milliseconds),
  hasEpic: exists(artist.albums.tracks, {
    where: (track) => sql\`\${track.milliseconds} > \${500_000}\`,
  }),
}));`,
    query: first(10, 'artist'),
  },
  {
    id: 'top-three',
    title: 'Top three per parent',
    summary: 'A limit counts per parent. Switch the database to see the SQL that each one gets for it.',
    presenter: ({ genre }) => `export const presenter = pm.define(${genre}, (genre) => ({
  genre: genre.name,
  longest: many(genre.tracks, (track) => ({
    name: track.name,
    artist: track.album.artist.name,
    milliseconds: track.milliseconds,
  }), {
    orderBy: (track) => desc(track.milliseconds),
    limit: 3,
  }),
}));`,
    query: first(5, 'genre'),
  },
  {
    id: 'parameters',
    title: 'Scopes and parameters',
    summary: 'A scope filters a relation. A parameter is bound on each call, so the presenter is compiled once.',
    presenter: ({ album }) => `export const presenter = pm.define(${album}, (album) => ({
  title: album.title,
  shortTracks: many(album.tracks, (track) => track.name, {
    where: (track) => sql\`\${track.milliseconds} < \${param('most')}\`,
  }),
}));

export const params = { most: 180_000 };`,
    query: first(6, 'album'),
  },
  {
    id: 'polymorphism',
    title: 'Polymorphism',
    summary:
      'A review is of an artist, an album or a track. Each has its own shape, and the Type tab shows their union.',
    presenter: ({ artist, album, track, review }) => `export const presenter = pm.define(${review}, (review) => {
  const key = { id: review.subjectId };
  return {
    stars: review.stars,
    body: review.body,
    subject: oneOf(review.subjectType, {
      Artist: one(pm.related(${artist}, key), (artist) => ({
        artist: artist.name,
      })),
      Album: one(pm.related(${album}, key), (album) => ({
        album: album.title,
        by: album.artist.name,
      })),
      Track: one(pm.related(${track}, key), (track) => ({
        track: track.name,
      })),
    }),
  };
});`,
    query: first(10, 'review'),
  },
  {
    id: 'tree',
    title: 'A tree',
    summary: 'A relation from a model to itself is followed to its end, with one statement for each level.',
    presenter: ({ employee }) => `const badge = pm.define(${employee}, (employee) => ({
  name: employee.lastName,
  title: employee.title,
}));

export const presenter = badge.extend((employee) => ({
  reports: tree(employee.reports, badge, { as: 'reports' }),
}));`,
    query: first(1, 'employee'),
  },
  {
    id: 'load',
    title: 'Values from elsewhere',
    summary: 'load gets the inputs of all rows at once, at any depth, after the connection has been released.',
    presenter: ({ artist }) => `// Stands in for one request to a file store.
async function signAll(ids: number[]) {
  return ids.map((id, index) => \`/covers/\${id}.jpg?ticket=\${index + 1}\`);
}

export const presenter = pm.define(${artist}, (artist) => ({
  name: artist.name,
  albums: many(artist.albums, (album) => ({
    title: album.title,
    cover: load(album.id, signAll),
  })),
}));`,
    query: first(3, 'artist'),
  },
  {
    id: 'hand-written-sql',
    title: 'Hand-written SQL',
    summary: 'Your own SQL can be the query, or a relation. Values in it are always bound.',
    presenter: ({ artist }) => `const sales = pm.sqlSource({
  columns: { artist_id: types.integer(), sold: types.integer() },
  primaryKey: 'artist_id',
}, () => sql\`
  select artist_id, sum(quantity) as sold
  from invoice_line
  join track on track.id = track_id
  join album on album.id = album_id
  group by artist_id\`);

export const presenter = pm.define(${artist}, (artist) => ({
  name: artist.name,
  sold: one(pm.related(sales, { artist_id: artist.id }), (s) => s.sold),
}));`,
    query: { drizzle: handWritten, knex: handWritten, kysely: handWritten, typeorm: handWritten },
  },
  {
    id: 'list-endpoint',
    title: 'A list endpoint',
    summary:
      'A list reads the query string: filters, search, sort, fields and pages. Clients can use only what it names.',
    presenter: ({ album }) => `export const presenter = pm.define(${album}, (album) => ({
  id: album.id,
  title: album.title,
  artist: { name: album.artist.name },
  trackCount: count(album.tracks),
}));

export const list = presenter.list({
  filter: ['id', 'title', 'artist.name', 'trackCount'],
  sort: ['id', 'title', 'trackCount'],
  search: ['title', 'artist.name'],
  total: true,
});`,
    query: {
      drizzle: 'db.select().from(albums)',
      knex: "knex('album')",
      kysely: "db.selectFrom('album')",
      typeorm: '{}',
    },
    request: 'search=golden&filter[trackCount][gte]=10&sort=-trackCount&page[size]=50',
  },
];
