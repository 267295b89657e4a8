/**
 * A database that the suite runs on.
 *
 * @example
 * const servers: DatabaseName[] = ['postgres', 'mysql', 'mariadb'];
 */
export type DatabaseName = 'postgres' | 'mysql' | 'mariadb' | 'sqlite';

/** The databases that run in a process of their own. */
export type ServerName = Exclude<DatabaseName, 'sqlite'>;

const databaseNames: readonly DatabaseName[] = ['postgres', 'mysql', 'mariadb', 'sqlite'];

/**
 * The databases listed in `PLUCKMAP_DATABASES`, separated by commas; all of them when it is not set.
 *
 * @example
 * selectedDatabases(); // ['postgres', 'sqlite'] under PLUCKMAP_DATABASES=postgres,sqlite
 */
export function selectedDatabases(): DatabaseName[] {
  const listed = (process.env.PLUCKMAP_DATABASES ?? '')
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
  return listed.length === 0 ? [...databaseNames] : [...new Set(listed)].map(toDatabaseName);
}

function toDatabaseName(listed: string): DatabaseName {
  const name = databaseNames.find((known) => known === listed);
  if (name) return name;
  throw new Error(`PLUCKMAP_DATABASES: there is no database "${listed}". Choose from ${databaseNames.join(', ')}.`);
}

/** The environment variable that holds a server's URL. */
export function urlVariable(name: ServerName): string {
  return `PLUCKMAP_${name.toUpperCase()}_URL`;
}
