import { execFileSync } from 'node:child_process';
import { createDatabase, selectedDatabases } from '@pluckmap/conformance/servers';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

/** Prints what the session makes of each column; nothing can be added to Object.prototype meanwhile. */
const program = `
  import mysql from 'mysql2/promise';
  import pg from 'pg';
  import { openSession } from './src/drivers/open-session.ts';
  import { leaseClient } from './src/drivers/recognise.ts';

  const [dialect, url] = process.argv.slice(-2);
  const pool = dialect === 'postgres' ? new pg.Pool({ connectionString: url }) : mysql.createPool(url);
  Object.preventExtensions(Object.prototype);
  const sql = dialect === 'postgres' ? "select 1, 1::int8, 'a', true" : "select 1.5, 'a'";
  (async () => {
    const session = await openSession(leaseClient(pool), dialect, { plain: false });
    await session.read({ sql, texts: [sql], params: [] }, (columns) => () => {
      console.log(session.stockParsers, columns.map(({ wire }) => wire?.stock).join());
    });
    await session.close();
    await pool.end();
  })();`;

test.each(selectedDatabases().filter((name) => name === 'postgres' || name === 'mysql'))(
  "a minified bundle still reads %s's bytes, and knows the driver's parsers",
  async (name) => {
    const database = await createDatabase(name);
    onTestFinished(() => database.drop());
    const stdin = { contents: program, resolveDir: `${import.meta.dirname}/../../../packages/core` };
    const { outputFiles } = await build({ stdin, bundle: true, platform: 'node', write: false, minify: true });
    const printed = execFileSync(process.execPath, ['--input-type=commonjs', '-', name, database.url], {
      input: outputFiles[0]?.text,
    });
    expect(String(printed).trim()).toBe(
      name === 'postgres' ? 'true number,string,string,boolean' : 'true string,string',
    );
  },
);
