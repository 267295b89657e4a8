import { columns, desc, exists, many, max, one, type PluckMapOptions, type Presenter } from '@pluckmap/core';
import { chatOf, lastSeenId } from '../../data/chat.js';
import type { Target } from '../../data/tables.js';
import { type AdapterName, adapt } from '../../orms/adapters.js';
import { pageSize, type Read, type Workload } from '../../speed/workloads.js';
import type { Call, Entry } from '../entry.js';

export async function enter(
  target: Target,
  adapter: AdapterName,
  options?: PluckMapOptions,
): Promise<Entry<Workload<'chat' | 'unindexed chat'>>> {
  const { pm, models, ordered, withIdUpTo, close } = await adapt[adapter](target, options);
  const message = pm.define(models.message, (row) => columns(row, { except: ['channel_id'] }));
  const channel = pm.define(models.channel, (row) => columns(row));
  const channels: Record<Exclude<Read<'chat'>, 'deepPage'>, Presenter<object>> = {
    newestThree: channel.extend((row) => ({
      messages: many(row.messages, message, { orderBy: ({ sent }) => desc(sent), limit: 3 }),
    })),
    newest: channel.extend((row) => ({ messages: one(row.messages, message, { orderBy: ({ sent }) => desc(sent) }) })),
    exists: channel.extend((row) => ({ messages: exists(row.messages) })),
    latest: channel.extend((row) => ({ messages: max(row.messages.sent) })),
  };

  function deepPage(lastSeen: number): Call {
    const page = (query: unknown, size: number, after?: string | null) =>
      message.page(query as never, { size, after, orderBy: ({ sent }) => desc(sent) });
    let token: string | null | undefined;
    return async () => {
      token ??= (await page(withIdUpTo('message', lastSeen), 1)).next;
      return (await page(ordered('message'), pageSize, token)).rows;
    };
  }

  return {
    callFor({ read, dataset }) {
      if (read === 'deepPage') return deepPage(lastSeenId(chatOf(target.scale ?? 1, dataset === 'chat').messages));
      return () => channels[read].toObjects(ordered('channel'));
    },
    close,
  };
}
