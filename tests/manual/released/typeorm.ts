import { count, desc, type Infer, many, param, pluckMap } from '@pluckmap/adapter-typeorm';
import { Column, DataSource, DeleteDateColumn, Entity, Like, ManyToOne, OneToMany, PrimaryColumn, type Relation } from 'typeorm';

@Entity()
class Artist {
  @PrimaryColumn('int') id!: number;
  @Column('text') name!: string;
  @OneToMany(() => Album, (album) => album.artist) albums!: Album[];

  get initial(): string {
    return this.name.charAt(0);
  }
}

@Entity()
class Album {
  @PrimaryColumn('int') id!: number;
  @Column('text') title!: string;
  @Column('int') year!: number;
  @DeleteDateColumn() deletedAt!: Date | null;
  @ManyToOne(() => Artist, (artist) => artist.albums) artist!: Relation<Artist>;
}

const dataSource = new DataSource({ type: 'better-sqlite3', database: ':memory:', entities: [Artist, Album], synchronize: true });
const pm = pluckMap(dataSource);

const artistCard = pm.define(Artist, (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  latest: many(artist.albums, (album) => album.title, { orderBy: (album) => desc(album.year), limit: 2 }),
}));

type ArtistCard = Infer<typeof artistCard>; // { name: string; albumCount: number; latest: string[] }

await dataSource.initialize();
await dataSource.manager.insert(Artist, [{ id: 1, name: 'Can' }, { id: 2, name: 'Faust' }]);
await dataSource.manager.insert(Album, [
  { id: 1, title: 'Tago Mago', year: 1971, artist: { id: 1 } },
  { id: 2, title: 'Future Days', year: 1973, artist: { id: 1 } },
  { id: 3, title: 'Bootleg', year: 1975, artist: { id: 1 }, deletedAt: new Date() },
]);

const cards: ArtistCard[] = await artistCard.toObjects({ order: { name: 'ASC' } });
console.log(cards);
// [{ name: 'Can', albumCount: 2, latest: ['Future Days', 'Tago Mago'] }, { name: 'Faust', albumCount: 0, latest: [] }]

await artistCard.toJson({ where: { name: Like('C%') }, order: { name: 'ASC' }, skip: 0, take: 20 });

const prolific = dataSource
  .createQueryBuilder(Artist, 'artist')
  .innerJoin('artist.albums', 'album')
  .where('album.year < :year', { year: 1980 })
  .orderBy('artist.name')
  .take(20);

await artistCard.toObjects(prolific); // Can, once
await pm.pluck(Artist, prolific.clone().take(undefined), 'name', 'album.title'); // a row for each album

const earlyAlbums = pm.define(Artist, (artist) =>
  many(artist.albums, (album) => album.title, {
    query: (builder, alias) => builder.where(`${alias}.year < :year`, { year: param('year') }).orderBy(`${alias}.title`).take(5),
  }),
);
await earlyAlbums.toObjects({ where: { id: 1 } }, { params: { year: 1972 } }); // [['Tago Mago']]

const everAlbums = pm.define(Artist, (artist) => count(artist.albums, { withDeleted: true }));
await everAlbums.toObjects({ where: { id: 1 } }); // [3]

const named = pm.define(Artist, (artist) => ({ name: artist.name }), { methods: Artist });
const can = await named.first({ where: { id: 1 } });
console.log(can?.initial); // 'C'

await dataSource.transaction(async (manager) => {
  await manager.insert(Artist, { id: 3, name: 'Neu!' });
  await artistCard.toObjects(manager.createQueryBuilder(Artist, 'artist')); // a builder knows its transaction
  await artistCard.toObjects({ where: { id: 3 } }, { connection: manager }); // find options do not
});
await dataSource.destroy();
