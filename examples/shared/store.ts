import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import Database from 'better-sqlite3';

const usualFile = fileURLToPath(new URL('../.cache/store.sqlite', import.meta.url));

/** Makes a SQLite file of 10,000 tracks unless it is there already, and gives its path. */
export function createStore(file: string = usualFile): string {
  mkdirSync(dirname(file), { recursive: true });
  const sqlite = new Database(file);
  sqlite.exec(`
    pragma journal_mode = wal;
    begin immediate;
    create table if not exists album (id integer primary key, title text not null);
    create table if not exists track (
      id integer primary key,
      name text not null,
      seconds integer not null,
      tags text not null,
      album_id integer not null references album
    );
    create index if not exists longest_tracks on track (seconds desc, id);

    insert or ignore into album values (1, 'Low Water'), (2, 'Salt, Vol. 2'), (3, 'Etudes');
    insert or ignore into track values
      (1, 'Ebb', 420, '["folk"]', 1),
      (2, 'Mudflat', 540, '["rock","live"]', 1),
      (3, 'The "Brine" Song', 420, '[]', 2),
      (4, '=Tide', 400, '["folk"]', 2);
    with recursive serial (id) as (select 5 union all select id + 1 from serial where id < 10000)
    insert or ignore into track select id, 'Etude ' || id, 60 + id % 240, '["piano"]', 3 from serial;
    commit;
  `);
  sqlite.close();
  return file;
}
