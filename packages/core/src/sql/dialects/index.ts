import type { DialectName } from '../../contract/adapter.js';
import type { Dialect } from '../dialect.js';
import { mariadb, mysql } from './mysql/index.js';
import { postgres } from './postgres/index.js';
import { sqlite } from './sqlite/index.js';

export const dialects: Readonly<Record<DialectName, Dialect>> = { postgres, mysql, mariadb, sqlite };

/** Until a server has answered. An ORM calls MariaDB MySQL, and both understand MariaDB's SQL. */
export const assumedDialects: typeof dialects = { ...dialects, mysql: mariadb };
