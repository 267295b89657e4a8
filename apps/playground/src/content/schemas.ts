import type { Database, Orm } from '../choices.ts';

const drizzle = `import { relations } from 'drizzle-orm';
import {
  integer, numeric, sqliteTable, text,
} from 'drizzle-orm/sqlite-core';

export const artists = sqliteTable('artist', {
  id: integer().primaryKey(),
  name: text().notNull(),
});

export const albums = sqliteTable('album', {
  id: integer().primaryKey(),
  title: text().notNull(),
  artistId: integer('artist_id').notNull(),
});

export const genres = sqliteTable('genre', {
  id: integer().primaryKey(),
  name: text().notNull(),
});

export const tracks = sqliteTable('track', {
  id: integer().primaryKey(),
  name: text().notNull(),
  composer: text(),
  milliseconds: integer().notNull(),
  unitPrice: numeric('unit_price').notNull(),
  albumId: integer('album_id').notNull(),
  genreId: integer('genre_id').notNull(),
});

export const reviews = sqliteTable('review', {
  id: integer().primaryKey(),
  subjectType: text('subject_type').notNull(),
  subjectId: integer('subject_id').notNull(),
  stars: integer().notNull(),
  body: text().notNull(),
});

export const employees = sqliteTable('employee', {
  id: integer().primaryKey(),
  lastName: text('last_name').notNull(),
  title: text().notNull(),
  reportsTo: integer('reports_to'),
});

export const artistRelations = relations(artists, ({ many }) => ({
  albums: many(albums),
}));

export const albumRelations = relations(albums, ({ one, many }) => ({
  artist: one(artists, {
    fields: [albums.artistId],
    references: [artists.id],
  }),
  tracks: many(tracks),
}));

export const genreRelations = relations(genres, ({ many }) => ({
  tracks: many(tracks),
}));

export const trackRelations = relations(tracks, ({ one }) => ({
  album: one(albums, {
    fields: [tracks.albumId],
    references: [albums.id],
  }),
  genre: one(genres, {
    fields: [tracks.genreId],
    references: [genres.id],
  }),
}));

export const employeeRelations = relations(employees, ({ one, many }) => ({
  manager: one(employees, {
    fields: [employees.reportsTo],
    references: [employees.id],
    relationName: 'manager',
  }),
  reports: many(employees, { relationName: 'manager' }),
}));
`;

const knex = `import {
  belongsTo, defineSchema, hasMany, types,
} from '@pluckmap/adapter-knex';

export const schema = defineSchema({
  artist: {
    columns: { id: types.integer(), name: types.text() },
    primaryKey: 'id',
    relations: {
      albums: hasMany('album', { from: 'id', to: 'artistId' }),
    },
  },
  album: {
    columns: {
      id: types.integer(),
      title: types.text(),
      artistId: types.integer(),
    },
    primaryKey: 'id',
    relations: {
      artist: belongsTo('artist', { from: 'artistId', to: 'id' }),
      tracks: hasMany('track', { from: 'id', to: 'albumId' }),
    },
  },
  genre: {
    columns: { id: types.integer(), name: types.text() },
    primaryKey: 'id',
    relations: {
      tracks: hasMany('track', { from: 'id', to: 'genreId' }),
    },
  },
  track: {
    columns: {
      id: types.integer(),
      name: types.text(),
      composer: types.text().nullable(),
      milliseconds: types.integer(),
      unitPrice: types.decimal(2),
      albumId: types.integer(),
      genreId: types.integer(),
    },
    primaryKey: 'id',
    relations: {
      album: belongsTo('album', { from: 'albumId', to: 'id' }),
      genre: belongsTo('genre', { from: 'genreId', to: 'id' }),
    },
  },
  review: {
    columns: {
      id: types.integer(),
      subjectType: types.text(),
      subjectId: types.integer(),
      stars: types.integer(),
      body: types.text(),
    },
    primaryKey: 'id',
  },
  employee: {
    columns: {
      id: types.integer(),
      lastName: types.text(),
      title: types.text(),
      reportsTo: types.integer().nullable(),
    },
    primaryKey: 'id',
    relations: {
      reports: hasMany('employee', { from: 'id', to: 'reportsTo' }),
    },
  },
});
`;

const typeorm = `import {
  Column, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryColumn,
} from 'typeorm';

@Entity()
export class Artist {
  @PrimaryColumn('int') id!: number;
  @Column('text') name!: string;

  @OneToMany(() => Album, (album) => album.artist)
  albums!: Album[];
}

@Entity()
export class Album {
  @PrimaryColumn('int') id!: number;
  @Column('text') title!: string;

  @ManyToOne(() => Artist, { nullable: false })
  @JoinColumn({ name: 'artist_id' })
  artist!: Artist;

  @OneToMany(() => Track, (track) => track.album)
  tracks!: Track[];
}

@Entity()
export class Genre {
  @PrimaryColumn('int') id!: number;
  @Column('text') name!: string;

  @OneToMany(() => Track, (track) => track.genre)
  tracks!: Track[];
}

@Entity()
export class Track {
  @PrimaryColumn('int') id!: number;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) composer!: string | null;
  @Column('int') milliseconds!: number;

  // TypeORM gives a decimal as a number on SQLite.
  @Column('decimal', { name: 'unit_price' })
  unitPrice!: string | number;

  @ManyToOne(() => Album, { nullable: false })
  @JoinColumn({ name: 'album_id' })
  album!: Album;

  @ManyToOne(() => Genre, { nullable: false })
  @JoinColumn({ name: 'genre_id' })
  genre!: Genre;
}

@Entity()
export class Review {
  @PrimaryColumn('int') id!: number;
  @Column('text', { name: 'subject_type' }) subjectType!: string;
  @Column('int', { name: 'subject_id' }) subjectId!: number;
  @Column('int') stars!: number;
  @Column('text') body!: string;
}

@Entity()
export class Employee {
  @PrimaryColumn('int') id!: number;
  @Column('text', { name: 'last_name' }) lastName!: string;
  @Column('text') title!: string;

  @ManyToOne(() => Employee)
  @JoinColumn({ name: 'reports_to' })
  manager!: Employee | null;

  @OneToMany(() => Employee, (employee) => employee.manager)
  reports!: Employee[];
}
`;

export function defaultSchema(orm: Orm, database: Database): string {
  const kysely = knex.replace('adapter-knex', 'adapter-kysely');
  return schemaFor(database, { drizzle, knex, kysely, typeorm }[orm]);
}

const mysqlNames = { core: 'mysql', integer: 'int', numeric: 'decimal' };
const drizzleNames = {
  sqlite: { core: 'sqlite', integer: 'integer', numeric: 'numeric' },
  postgres: { core: 'pg', integer: 'integer', numeric: 'numeric' },
  mysql: mysqlNames,
  mariadb: mysqlNames,
};

/** Drizzle has builders of its own for each database. Renaming them lets an edited schema follow a switch. */
export function schemaFor(database: Database, schema: string): string {
  const { core, integer, numeric } = drizzleNames[database];
  const coreImport = /import \{[^}]*\} from ['"]drizzle-orm\/(sqlite|pg|mysql)-core['"]/;
  const current = coreImport.exec(schema)?.[1];
  if (current === undefined || current === core) return schema;
  const renamed = (code: string, after: string): string =>
    code
      .replace(new RegExp(`\\b(?:int|integer)(?=${after})`, 'g'), integer)
      .replace(new RegExp(`\\b(?:decimal|numeric)(?=${after})`, 'g'), numeric);
  return renamed(schema, '\\(')
    .replace(coreImport, (line) => renamed(line, '\\b').replace(`/${current}-core`, `/${core}-core`))
    .replace(/\b(?:sqlite|pg|mysql)Table\b/g, `${core}Table`);
}
