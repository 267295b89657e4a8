import type { DialectName } from '../../contract/adapter.js';
import type { Dialect } from '../dialect.js';
import { mariadb, mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

export const dialects: Readonly<Record<DialectName, Dialect>> = { postgres, mysql, mariadb, sqlite };
