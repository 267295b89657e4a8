import type { Socket } from 'node:net';
import type { Target } from '../../data/tables.js';
import { mysqlOptions } from '../../orms/pools.js';
import type { MusicEntry } from './reads.js';
import { statements } from './statements.js';

/** Runs statements and only counts their rows. */
interface Counter {
  prepare(sql: string): () => number | Promise<number>;
  close(): void;
}

/** The floor of any code that fetches plain rows: they are read, and nothing is made of them. */
export async function enter({ name, url }: Target): Promise<MusicEntry> {
  const open = { postgres: openPostgres, mysql: openMysql, mariadb: openMysql, sqlite: openSqlite }[name];
  const counter = await open(url);
  return {
    callFor({ read }) {
      const counts = statements[read].map(counter.prepare);
      return async () => {
        let rows = 0;
        for (const count of counts) rows += await count();
        return rows;
      };
    },
    close: async () => counter.close(),
  };
}

interface Protocol {
  request(sql: string): Buffer;
  /** The length of the message at `at`, of which five bytes have arrived. */
  lengthAt(bytes: Buffer, at: number): number;
  /** Makes a function that is shown each message of one answer. It gives the row count at the last. */
  follow(): (bytes: Buffer, at: number) => number | undefined;
}

/** Takes the socket from a driver that has logged in. */
function countOn(socket: Socket, protocol: Protocol): Counter {
  socket.removeAllListeners('data');
  const count = (request: Buffer): Promise<number> =>
    new Promise((resolve) => {
      const see = protocol.follow();
      let rest: Buffer | undefined;
      socket.on('data', function onData(chunk: Buffer): void {
        const bytes = rest ? Buffer.concat([rest, chunk]) : chunk;
        let at = 0;
        while (at + 5 <= bytes.length && at + protocol.lengthAt(bytes, at) <= bytes.length) {
          const rows = see(bytes, at);
          if (rows !== undefined) {
            socket.off('data', onData);
            resolve(rows);
          }
          at += protocol.lengthAt(bytes, at);
        }
        rest = at < bytes.length ? bytes.subarray(at) : undefined;
      });
      socket.write(request);
    });
  return {
    prepare(sql) {
      const request = protocol.request(sql);
      return () => count(request);
    },
    close: () => socket.destroy(),
  };
}

const [dataRow, readyForQuery] = [0x44, 0x5a];

async function openPostgres(url: string): Promise<Counter> {
  const { default: pg } = await import('pg');
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  return countOn(client.connection.stream as Socket, {
    request(sql) {
      const message = Buffer.from(`Q\0\0\0\0${sql}\0`);
      message.writeInt32BE(message.length - 1, 1);
      return message;
    },
    lengthAt: (bytes, at) => 1 + bytes.readInt32BE(at + 1),
    follow() {
      let rows = 0;
      return (bytes, at) => {
        if (bytes[at] === dataRow) rows++;
        return bytes[at] === readyForQuery ? rows : undefined;
      };
    },
  });
}

const [endOfList, failure] = [0xfe, 0xff];

async function openMysql(uri: string): Promise<Counter> {
  const { default: mysql } = await import('mysql2');
  const connection = mysql.createConnection({ uri, ...mysqlOptions, flags: ['-CLIENT_QUERY_ATTRIBUTES'] });
  connection.on('error', () => {});
  await connection.promise().ping();
  return countOn((connection as unknown as { stream: Socket }).stream, {
    request(sql) {
      const packet = Buffer.from(`\0\0\0\0\x03${sql}`);
      packet.writeUIntLE(packet.length - 4, 0, 3);
      return packet;
    },
    lengthAt: (bytes, at) => 4 + bytes.readUIntLE(at, 3),
    // An answer is the list of columns and then the list of rows.
    follow() {
      let [listsEnded, rows] = [0, 0];
      return (bytes, at) => {
        if (bytes[at + 4] === endOfList) listsEnded++;
        else if (listsEnded === 1) rows++;
        return listsEnded === 2 || bytes[at + 4] === failure ? rows : undefined;
      };
    },
  });
}

/** SQLite sends no bytes, so the engine reads each cell and hands over none. */
async function openSqlite(path: string): Promise<Counter> {
  const { default: Sqlite } = await import('better-sqlite3');
  const database = new Sqlite(path);
  return {
    prepare(sql) {
      const cells = database
        .prepare(sql)
        .columns()
        .map(({ name }) => `max(${name})`);
      const statement = database.prepare<[], number>(`select count(*), ${cells} from (${sql})`).pluck();
      return () => statement.get() ?? 0;
    },
    close: () => database.close(),
  };
}
