import { randomInt } from 'node:crypto';
import { types } from '@pluckmap/core';
import { expect, onTestFinished } from 'vitest';
import type { TestDatabase } from '../servers/index.js';
import { sql } from './vocabulary.js';

/** A lock that holds a statement up in the server, so that a case can act at a known moment with no guess at timing. */
export interface Gate {
  /** An attribute that is 1, once the gate is open. */
  readonly passage: unknown;
  /** The ids of the connections that wait at the gate. */
  waiting(): Promise<number[]>;
  /** Resolves, with the connection's id, when a statement waits at the gate. */
  reached(): Promise<number>;
  open(): Promise<void>;
}

function lockStatements(database: TestDatabase, key: number): Record<'close' | 'pass' | 'open' | 'waiting', string> {
  if (database.name === 'postgres') {
    return {
      close: `select pg_advisory_lock(${key})`,
      pass: `(select 1 from pg_advisory_xact_lock_shared(${key}))`,
      open: 'select pg_advisory_unlock_all()',
      waiting: `select pid as id from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`,
    };
  }
  return {
    close: `select get_lock('gate${key}', 0)`,
    pass: `(get_lock('gate${key}', 60) * release_lock('gate${key}'))`,
    open: `select release_lock('gate${key}')`,
    waiting: 'show processlist',
  };
}

/** A closed gate on a server, which opens after the case at the latest. */
export async function closedGate(database: TestDatabase): Promise<Gate> {
  // MySQL's named locks are shared by all the databases of a server.
  const statements = lockStatements(database, randomInt(2 ** 31));
  const isAtGate = ({ db, State }: Record<string, unknown>): boolean =>
    database.name === 'postgres' || (State === 'User lock' && `/${db}` === new URL(database.url).pathname);
  const waiting = async (): Promise<number[]> =>
    (await database.execute(statements.waiting)).filter(isAtGate).map(({ id, Id }) => Number(id ?? Id));
  const open = async (): Promise<void> => void (await database.execute(statements.open));
  await database.execute(statements.close);
  onTestFinished(open);
  return {
    passage: sql.raw(statements.pass).returns(types.integer()),
    waiting,
    open,
    async reached() {
      await expect.poll(waiting, { interval: 10, timeout: 10_000 }).toHaveLength(1);
      return Number((await waiting())[0]);
    },
  };
}

/** An attribute that gives the id of the connection that runs it. */
export function connectionId(database: TestDatabase): unknown {
  return sql.raw(database.name === 'postgres' ? 'pg_backend_pid()' : 'connection_id()').returns(types.integer());
}

export async function killConnection(database: TestDatabase, id: number): Promise<void> {
  await database.execute(database.name === 'postgres' ? `select pg_terminate_backend(${id})` : `kill ${id}`);
}
