import type { DatabaseName } from '@pluckmap/conformance/servers';
import { chatOf, lastSeenId, messageOf } from '../../data/chat.js';
import { storedTime, type Target } from '../../data/tables.js';
import { arrayRows, openPool, type Row } from '../../orms/pools.js';
import { pageSize, type Workload } from '../../speed/workloads.js';
import { type Call, type Entry, listIn } from '../entry.js';

// No two messages have one time, so these statements may break ties in the order of the index.
const newestFirst = 'order by sent desc, id desc';
const ofChannel = (id: string | number): string => `from message where channel_id = ${id}`;

/** The quickest statement that was found for the newest `count` messages of each channel. */
function newestOfEach(database: DatabaseName, count: number, channels: number): string {
  const selected = 'm.channel_id, m.id, m.body, m.sent';
  const top = (id: string | number): string => `${ofChannel(id)} ${newestFirst} limit ${count}`;
  if (database === 'sqlite')
    return `select ${selected} from channel c join message m on m.id in (select id ${top('c.id')})`;
  if (database !== 'mariadb') return `select ${selected} from channel c, lateral (select * ${top('c.id')}) m`;
  const each = Array.from({ length: channels }, (_, index) => `(select channel_id, id, body, sent ${top(index + 1)})`);
  return each.join(' union all ');
}

/** With no index, each statement reads the table once. */
function statementsFor(database: DatabaseName, channels: number, indexed: boolean) {
  const numbered = `select message.*, row_number() over (partition by channel_id ${newestFirst}) as place from message`;
  const grouped = 'select channel_id, max(sent) as sent from message group by channel_id';
  const fromGroups = (value: string): string =>
    `select c.id, c.name, ${value} from channel c left join (${grouped}) m on m.channel_id = c.id order by c.id`;
  const perChannel = (value: string): string => `select c.id, c.name, ${value} from channel c order by c.id`;
  return {
    newest: (count: number): string =>
      indexed
        ? newestOfEach(database, count, channels)
        : `select channel_id, id, body, sent from (${numbered}) m where place <= ${count}`,
    // MySQL reads ahead for each `exists`, and skips through the index for `group by`.
    exists:
      indexed && database !== 'mysql'
        ? perChannel(`exists (select 1 ${ofChannel('c.id')})`)
        : fromGroups('m.channel_id is not null'),
    latest: indexed
      ? perChannel(`(select sent ${ofChannel('c.id')} order by sent desc limit 1)`)
      : fromGroups('m.sent'),
  };
}

const messageIn = (row: Row, at: number): object => ({ id: row[at], body: row[at + 1], sent: row[at + 2] });

/** The bare driver, with SQL written for each database and for what is indexed. */
export async function enter(target: Target): Promise<Entry<Workload<'chat' | 'unindexed chat'>>> {
  const pool = await openPool(target);

  function newest(sql: string, name: string, shown: (messages: object[]) => unknown): Call {
    const channels = arrayRows(pool, 'channels', 'select id, name from channel order by id');
    const messages = arrayRows(pool, name, sql);
    return async () => {
      const messagesOf = new Map<number, object[]>();
      const parents = (await channels()).map(([id, name]) => ({ id, name, list: listIn(messagesOf, id) }));
      for (const row of (await messages()).sort((a, b) => b[1] - a[1])) messagesOf.get(row[0])?.push(messageIn(row, 1));
      return parents.map(({ id, name, list }) => ({ id, name, messages: shown(list) }));
    };
  }

  return {
    callFor({ read, dataset }) {
      const { channels, messages, indexed } = chatOf(target.scale ?? 1, dataset === 'chat');
      const statements = statementsFor(target.name, channels, indexed);
      if (read === 'newestThree') return newest(statements.newest(3), read, (list) => list);
      if (read === 'newest') return newest(statements.newest(1), read, ([first]) => first);
      if (read === 'deepPage') {
        const { id, sent } = messageOf(lastSeenId(messages));
        const time = `'${storedTime(target.name)(sent)}'`;
        const where = `where sent <= ${time} and (sent < ${time} or id < ${id})`;
        const rows = arrayRows(
          pool,
          read,
          `select id, body, sent from message ${where} ${newestFirst} limit ${pageSize}`,
        );
        return async () => (await rows()).map((row) => messageIn(row, 0));
      }
      const rows = arrayRows(pool, read, statements[read]);
      return async () =>
        (await rows()).map(([id, name, value]) => ({ id, name, messages: read === 'exists' ? Boolean(value) : value }));
    },
    close: pool.close,
  };
}
