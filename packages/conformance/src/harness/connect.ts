import { types } from '@pluckmap/core';
import { expect } from 'vitest';
import { type DatabaseName, selectedDatabases, type TestDatabase } from '../servers/index.js';
import type { LoosePluckMap } from './loose.js';
import type { ConformanceOptions, Subject } from './subject.js';
import { sql } from './vocabulary.js';

const cipherIn = (table: string): string => `select variable_value from ${table} where variable_name = 'Ssl_cipher'`;

const cipherQueries: Partial<Record<DatabaseName, string>> = {
  postgres: 'select cipher from pg_stat_ssl where pid = pg_backend_pid()',
  mysql: cipherIn('performance_schema.session_status'),
  mariadb: cipherIn('information_schema.session_status'),
};

export function databasesOf(adapter: ConformanceOptions): DatabaseName[] {
  return selectedDatabases().filter((name) => adapter.databases?.includes(name) ?? true);
}

/** Connects the adapter, over TLS where it asks for that. */
export async function open(adapter: ConformanceOptions, database: TestDatabase, poolSize: number): Promise<Subject> {
  if (!adapter.tls?.includes(database.name)) return adapter.connect(database, { poolSize });
  const url = new URL(database.url);
  // The test servers sign their own certificates.
  if (database.name === 'postgres') url.searchParams.set('sslmode', 'no-verify');
  else url.searchParams.set('ssl', '{"rejectUnauthorized":false}');
  const subject = await adapter.connect({ ...database, url: url.href }, { poolSize });
  try {
    const pm = subject.pluckMap({}) as LoosePluckMap;
    const connection = pm.sqlSource({ columns: { cipher: types.text().nullable() } }, () =>
      sql.raw(`select (${cipherQueries[database.name]}) as cipher`),
    );
    expect(await pm.define(connection, ({ cipher }) => cipher).first(), 'The cipher').toEqual(
      expect.stringMatching(/\w/),
    );
    return subject;
  } catch (error) {
    await subject.close();
    throw error;
  }
}
