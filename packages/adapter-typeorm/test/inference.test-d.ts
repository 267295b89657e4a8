import {
  type DataSource,
  EntitySchema,
  type FindManyOptions,
  In,
  Like,
  MoreThan,
  type Relation,
  type Repository,
} from 'typeorm';
import { expectTypeOf } from 'vitest';
import {
  columns,
  count,
  type Infer,
  many,
  map,
  max,
  one,
  type Presenter,
  param,
  pluckMap,
  sql,
  sum,
} from '../src/index.js';

declare class Address {
  city: string;
  zip: string | null;
}

declare class Artist {
  private constructor();
  id: number;
  name: string | null;
  nickname?: string;
  status: 'active' | 'retired';
  bornAt: Date;
  photo: Buffer;
  tags: string[];
  extras: Record<string, unknown>;
  links: { site: string } | null;
  address: Address;
  albums: Album[];
  mentor: Artist | null;
  get initial(): string;
  greet(greeting: string): string;
}

declare class Album {
  id: number;
  title: string;
  price: string;
  artist: Relation<Artist>;
  reviews: Promise<Review[]>;
  producer: Promise<Artist | null>;
}

interface Review {
  id: number;
  stars: number;
  album?: Album;
}

declare module '../src/index.js' {
  interface Entities {
    Album: Album;
  }
}

declare const dataSource: DataSource;
const pm = pluckMap(dataSource);
const reviews = new EntitySchema<Review>({ name: 'Review', columns: {} });

const plain = pm.define(Artist, (artist) => ({
  name: artist.name,
  nickname: artist.nickname,
  status: artist.status,
  bornAt: artist.bornAt,
  photo: artist.photo,
  tags: artist.tags,
  extras: artist.extras,
  links: artist.links,
  city: artist.address.city,
  mentorCity: artist.mentor.address.city,
  url: map(artist.id, (id) => `/artists/${id}`),
}));
expectTypeOf<Infer<typeof plain>>().toEqualTypeOf<{
  name: string | null;
  nickname: string | null;
  status: 'active' | 'retired';
  bornAt: Date;
  photo: Buffer;
  tags: string[];
  extras: Record<string, unknown>;
  links: { site: string } | null;
  city: string;
  mentorCity: string | null;
  url: string;
}>();

const stars = pm.define(reviews, (review) => ({ stars: review.stars, album: review.album.title }));
const nested = pm.define(Album, (album) => ({
  artist: one(album.artist, (artist) => ({ id: artist.id })),
  producer: one(album.producer, (artist) => artist.id),
  reviews: many(album.reviews, stars),
  siblings: many(album.artist.albums, (other) => other.title, {
    where: (other) => sql`${other.price} > 1`,
    withDeleted: true,
  }),
  reviewCount: count(album.reviews),
  totalStars: sum(album.reviews.stars),
  dearest: max(album.artist.albums.price),
}));
expectTypeOf<Infer<typeof nested>>().toEqualTypeOf<{
  artist: { id: number };
  producer: number | null;
  reviews: { stars: number; album: string | null }[];
  siblings: string[];
  reviewCount: number;
  totalStars: number | null;
  dearest: string | null;
}>();

const spread = pm.define(Album, (album) => columns(album, { except: ['price'] }));
expectTypeOf<Infer<typeof spread>>().toEqualTypeOf<{ id: number; title: string }>();
const withObjects = pm.define(Artist, (artist) => columns(artist));
expectTypeOf<Infer<typeof withObjects>['address' | 'links']>().toEqualTypeOf<Address | { site: string } | null>();

const byName = pm.define('Album', (album) => album.title);
expectTypeOf<Infer<typeof byName>>().toEqualTypeOf<string>();
const untyped = pm.define('Unlisted', (row) => ({
  anything: row.anything,
  deep: row.some && many(row.some, (end) => end.id),
}));
expectTypeOf<Infer<typeof untyped>>().toHaveProperty('deep');

const greeter = pm.define(Artist, (artist) => ({ name: artist.name }), { methods: Artist });
expectTypeOf<Infer<typeof greeter>['greet']>().toEqualTypeOf<(greeting: string) => string>();

expectTypeOf(pm.pluck(Album, { take: 1 }, 'title')).resolves.toEqualTypeOf<string[]>();
expectTypeOf(pm.pluck(Artist, undefined, 'id', 'name')).resolves.toEqualTypeOf<[number, string | null][]>();

byName.toObjects({
  where: { title: Like('A%'), artist: { name: 'Can' } },
  order: { id: 'DESC' },
  take: 1,
  withDeleted: true,
});
byName.toObjects(dataSource.getRepository(Album).createQueryBuilder('album').where('album.id = 1'));
byName.toObjects(dataSource.createQueryBuilder().from(Album, 'album'), { connection: dataSource.manager });
pm.define(Artist, (artist) =>
  many(artist.albums, byName, { query: (q, alias) => q.orderBy(`${alias}.title`).take(3) }),
);

// @ts-expect-error a misspelt column
pm.define(Album, (album) => album.titel);
// @ts-expect-error a misspelt column of an EntitySchema
pm.define(reviews, (review) => review.start);
// @ts-expect-error a method is no column
pm.define(Artist, (artist) => artist.greet);
// @ts-expect-error a column is no relation
pm.define(Artist, (artist) => many(artist.tags, () => 1));
// @ts-expect-error a presenter of another entity
pm.define(Artist, (artist) => many(artist.albums, stars));
// @ts-expect-error a builder of another entity
byName.toObjects(dataSource.createQueryBuilder(reviews, 'review'));
// @ts-expect-error a misspelt column in find options
byName.toObjects({ where: { titel: 'A' } });
// @ts-expect-error the shape decides the relations
byName.toObjects({ relations: { artist: true } });
// @ts-expect-error run options come second
byName.toObjects({ strategy: 'single' });

// A parameter stands wherever a value can.
const albumTitle = pm.define(Album, (album) => album.title);
expectTypeOf(albumTitle.prepare({ where: { id: param('id'), title: Like('A%') } }).first()).toEqualTypeOf<
  Promise<string | null>
>();
albumTitle.prepare({ where: [{ id: MoreThan(param('id')) }, { artist: { id: In([param('ids')]) } }] });
declare const findOptions: FindManyOptions<Album>;
void albumTitle.toObjects(findOptions);
// @ts-expect-error: no such column
albumTitle.prepare({ where: { titel: param('title') } });
expectTypeOf(albumTitle.findOrThrow('1')).toEqualTypeOf<Promise<string>>();

// A repository is a model with its entity's types, and stands for a data source.
declare const albums: Repository<Album> & { newest(): Promise<Album> };
const byRepository = pluckMap(albums).define(albums, (album) => ({ title: album.title, artist: album.artist.name }));
const byClass = pm.define(Album, (album) => ({ title: album.title, artist: album.artist.name }));
expectTypeOf<Infer<typeof byRepository>>().toEqualTypeOf<Infer<typeof byClass>>();
void byRepository.toObjects({ where: { id: 1 }, cache: true }, { connection: albums });
// @ts-expect-error: no such column
pm.define(albums, (album) => album.titel);

// A presenter of any entity fits the plain type.
export const anyPresenters: Presenter[] = [plain, stars, nested, byName, untyped];
export const titles: Presenter<string> = albumTitle;
