import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Knex } from 'knex';

const timeoutMs = 10_000;

/** Knex's configuration for a URL or a SQLite file. No message repeats the argument, which may hold a password. */
export function configFor(location: string): Knex.Config {
  const scheme = /^([a-z][a-z\d+]*):\/\//i.exec(location)?.[1]?.toLowerCase();
  if (scheme === 'file') return sqliteConfig(fileURLToPath(location));
  if (scheme === undefined || scheme === 'sqlite')
    return sqliteConfig(location.replace(/^(sqlite:(\/\/)?|file:)/i, ''));
  if (!['postgres', 'postgresql', 'mysql', 'mysql2', 'mariadb'].includes(scheme)) {
    throw new Error(
      'The URL must start with postgres://, mysql://, mysql2:// or mariadb://. For SQLite, give the path of the file.',
    );
  }
  if (needsEncoding(location)) {
    throw new Error(
      'The URL is not valid. A password in a URL must be percent-encoded: write / as %2F, ? as %3F, # as %23, ' +
        '@ as %40 and % as %25. A knexfile takes the password as it is.',
    );
  }
  return scheme.startsWith('postgres')
    ? { client: 'pg', connection: { connectionString: location, connectionTimeoutMillis: timeoutMs } }
    : { client: 'mysql2', connection: { uri: location, connectTimeout: timeoutMs } };
}

/** An unescaped character splits a password, and the driver would then report its pieces as the host or the database. */
function needsEncoding(location: string): boolean {
  const withHost = location.replace('@/', '@localhost/');
  if (!URL.canParse(withHost)) return true;
  const { username, password, pathname, search, hash } = new URL(withHost);
  const isCutByQuery = username === '' && pathname === '' && /^[^?]*:\d*\?.*@/.test(location);
  const isCut = isCutByQuery || `${pathname}${hash}${search.split('=')[0]}`.includes('@');
  return isCut || (password.includes('%') && decoded(password) === password);
}

function sqliteConfig(filename: string): Knex.Config {
  requireSqliteFile(filename);
  return { client: 'better-sqlite3', connection: { filename, options: { readonly: true } }, useNullAsDefault: true };
}

/** The driver would create a missing file. */
export function requireSqliteFile(filename: string): void {
  if (statSync(filename, { throwIfNoEntry: false })?.isFile()) return;
  throw new Error(
    'There is no SQLite file at that path. For a server, give a URL such as postgres://user@host/database.',
  );
}

/** `text` without the passwords that any of `args` holds. */
export function withoutPasswords(text: string, args: readonly string[]): string {
  const passwords = args.flatMap((arg) => [/:\/\/[^:/@]*:(.+)@/s.exec(arg)?.[1], /password=([^&\s]+)/i.exec(arg)?.[1]]);
  return passwords
    .flatMap((password) => (password === undefined ? [] : [password, decoded(password)]))
    .reduce((safe, password) => safe.replaceAll(password, '***'), text);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The usual pair of mappers between `snake_case` in the database and `camelCase` in the application. */
export const camelCaseMappers: Knex.Config = {
  wrapIdentifier: (name, quote) => quote(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
  postProcessResponse: (rows: readonly object[]) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [camelCase(name), value]))),
};

function camelCase(name: string): string {
  return name.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
