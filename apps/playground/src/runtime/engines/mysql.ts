import { databases } from '../../choices.ts';
import type { Engine } from '../parts.ts';

const versions = { mysql: '8.4.0', mariadb: '10.11.0-MariaDB' };

/** No MySQL runs in a browser. This tells its version, which chooses the SQL, and has an empty plan for `explain`. */
export function mysqlStandIn(kind: 'mysql' | 'mariadb'): Engine {
  return {
    kind,
    reset() {},
    answer(sql) {
      if (/^select version\(\)/i.test(sql)) return [{ version: versions[kind] }];
      if (/^explain\s/i.test(sql)) return [];
      throw new Error(
        `${databases[kind]} is not run in the playground. Choose SQLite or PostgreSQL to run a statement.`,
      );
    },
  };
}
