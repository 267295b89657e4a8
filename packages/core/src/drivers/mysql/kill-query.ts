import { interruptTimeoutMs, settlesWithin } from '../cancel.js';
import type { Interrupter } from '../connection.js';
import type { Mysql2Client } from './mysql2.js';
import { ask } from './send.js';

/** It holds the first 100 characters of a connection's statement. */
const infoColumn = 7;

/** Sends `KILL QUERY` on a connection of its own, made as `main` was, so it needs no place in a pool. */
export async function killQuery(main: Mysql2Client, sql: string, statement: Interrupter): Promise<void> {
  const side = connectBeside(main);
  if (!side) return;
  const id = Number(main.threadId);
  let state: 'preparing' | 'sent' | 'abandoned' = 'preparing';

  const kill = async (): Promise<void> => {
    // Behind a load balancer this may be another server, where the same number is someone else's connection.
    // MySQL's information_schema.processlist would fail while any statement on the server holds an emoji.
    const found = (await ask(side, 'show processlist')).find((row) => Number(row[0]) === id)?.[infoColumn];
    const start = /^[!-:<-~][ -:<-~]{0,79}/.exec(sql.trimStart())?.[0].trimEnd() ?? '';
    if (!found || !String(found).includes(start) || state !== 'preparing' || !statement.isAlone()) return;
    // Whatever else is queued on the connection must wait, or that could be killed instead.
    main.stream?.cork?.();
    state = 'sent';
    await ask(side, `kill query ${id}`).catch((error: { fatal?: boolean }) => {
      if (error.fatal) throw error;
    });
    state = 'abandoned';
    main.stream?.uncork?.();
  };
  await settlesWithin(kill(), interruptTimeoutMs);
  // A request that was sent and not answered may still arrive.
  if ((state as string) === 'sent') statement.destroy();
  state = 'abandoned';
  await settlesWithin(new Promise<void>((resolve) => side.end(resolve)), 100);
  side.stream?.destroy?.();
}

function connectBeside(main: Mysql2Client): Mysql2Client | undefined {
  const { config } = main;
  // A stream that was handed over ready-made cannot be made again.
  if (config.stream && typeof config.stream !== 'function') return undefined;
  // A pooled connection's class wants a pool, so the class that speaks the protocol is used.
  let base: object | null = main;
  while (base && !(Object.hasOwn(base, 'handlePacket') && Object.hasOwn(base, 'constructor'))) {
    base = Object.getPrototypeOf(base);
  }
  if (!base) return undefined;
  const Connection = base.constructor as new (options: { config: object }) => Mysql2Client;
  // Some ORMs hide the password from enumeration.
  const copy = Object.create(Object.getPrototypeOf(config), Object.getOwnPropertyDescriptors(config));
  const side = new Connection({ config: copy });
  side.on('error', () => {});
  return side;
}
