// An application on TypeORM.
import { pluckMap } from '@pluckmap/adapter-typeorm';
import type { DataSource } from 'typeorm';

export * from '@pluckmap/adapter-typeorm';
export { Like } from 'typeorm';

export declare class Artist {
  name: string;
  albums: Album[];
}

export declare class Album {
  title: string;
  artist: Artist;
}

export declare const dataSource: DataSource;
export const pm = pluckMap(dataSource);
