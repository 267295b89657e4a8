import { type Chat, lastSeenId, messageOf } from '../data/chat.js';
import { pageSize, type Read } from '../speed/workloads.js';
import { type Expected, expectedJson } from './expected.js';

export function expectedOfChat({ channels, messages }: Chat, read: Read<'chat'>): Expected {
  if (read === 'deepPage') {
    return expectedJson(Array.from({ length: pageSize }, (_, index) => messageOf(lastSeenId(messages) - 1 - index)));
  }
  return expectedJson(
    Array.from({ length: channels }, (_, index) => {
      const id = index + 1;
      const newest = [1, 2, 3].map((back) => messageOf(messages - back * channels + id));
      const values = { newestThree: newest, newest: newest[0], exists: true, latest: newest[0]?.sent };
      return { id, name: `Channel ${id}`, messages: values[read] };
    }),
  );
}
