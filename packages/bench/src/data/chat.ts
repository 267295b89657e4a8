import type { DatabaseName, TestDatabase } from '@pluckmap/conformance/servers';
import { finishTables, generate } from './tables.js';

export interface Chat {
  readonly channels: number;
  readonly messages: number;
  readonly indexed: boolean;
}

export interface Message {
  readonly id: number;
  readonly body: string;
  readonly sent: string;
}

/** With no index there are more parents and fewer rows, so that a scan for each parent would stand out. */
export function chatOf(scale: number, indexed: boolean): Chat {
  return indexed
    ? { channels: 20, messages: 100_000 * scale, indexed }
    : { channels: 100, messages: 5000 * scale, indexed };
}

const firstSecond = Date.UTC(2024, 0, 1) / 1000;

/** The channels take turns, a message a second. */
export function messageOf(id: number): Message {
  return { id, body: `Message ${id}`, sent: new Date((firstSecond + id) * 1000).toISOString() };
}

/** The last message of the page before the deep one, newest first. */
export function lastSeenId(messages: number): number {
  return messages / 10 + 1;
}

const mysqlTime = "timestampadd(second, n, '2024-01-01 00:00:00')";
const sentTimes: Record<DatabaseName, string> = {
  postgres: `to_timestamp(${firstSecond} + n)`,
  mysql: mysqlTime,
  mariadb: mysqlTime,
  sqlite: `strftime('%Y-%m-%dT%H:%M:%fZ', ${firstSecond} + n, 'unixepoch')`,
};

export async function loadChat(database: TestDatabase, { channels, messages, indexed }: Chat): Promise<void> {
  await generate(database, 'channel', channels, { name: "concat('Channel ', n)" });
  await generate(database, 'message', messages, {
    channel_id: `(n - 1) % ${channels} + 1`,
    body: "concat('Message ', n)",
    sent: sentTimes[database.name],
  });
  await finishTables(database, indexed ? ['message (channel_id, sent, id)', 'message (sent, id)'] : []);
}
