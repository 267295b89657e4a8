import { count, type Infer, many, map, pluckMap } from '@pluckmap/adapter-typeorm';
import {
  Column,
  DataSource,
  Entity,
  JoinColumn,
  ManyToOne,
  MoreThan,
  OneToMany,
  PrimaryColumn,
  type Relation,
} from 'typeorm';
import { type ArtistCard, present, type Same } from './artists.js';

@Entity('artist')
export class Artist {
  @PrimaryColumn() id!: number;
  @Column() name!: string;
  @OneToMany('Album', 'artist') albums!: Relation<Album[]>;
}

@Entity('album')
export class Album {
  @PrimaryColumn() id!: number;
  @Column() title!: string;
  @ManyToOne('Artist', 'albums') @JoinColumn({ name: 'artist_id' }) artist!: Relation<Artist>;
}

declare module '@pluckmap/adapter-typeorm' {
  interface Entities {
    Album: Album;
  }
}

const database = process.env.SQLITE_FILE ?? '';
const dataSource = new DataSource({ type: 'better-sqlite3', database, entities: [Artist, Album] });

export const pm = pluckMap(dataSource);
export const albumCard = pm.define('Album', (album) => ({
  title: album.title,
  link: map(album.id, (id) => `/albums/${id}`),
}));
export const artistCard = pm.define(Artist, (artist) => ({
  name: artist.name,
  albumCount: count(artist.albums),
  albums: many(artist.albums, albumCard),
}));

export const untyped = pm.define('Artist', (artist) => artist.name);

export const isInferred: Same<Infer<typeof artistCard>, ArtistCard> = true;

export async function main() {
  await dataSource.initialize();
  return present(artistCard, { where: { id: MoreThan(1) }, order: { id: 'ASC' } }).finally(() => dataSource.destroy());
}
