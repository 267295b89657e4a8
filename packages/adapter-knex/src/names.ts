import { type Client, dialectOf } from './internals.js';

/** The name that the database sees for one that is given to Knex: after `wrapIdentifier`, without its quotes. */
export function databaseName(client: Client, name: string, queryContext?: unknown): string {
  return client.config.wrapIdentifier ? unquote(client, client.wrapIdentifier(name, queryContext)) : name;
}

/** As `databaseName`, for a name with dots. */
export function databasePath(client: Client, name: string): string[] {
  if (!name.includes('.')) return [databaseName(client, name.trim())];
  return name.split('.').map((segment) => databaseName(client, segment.trim()));
}

/** The name that an identifier in SQL stands for. */
function unquote(client: Client, identifier: string): string {
  const mark = identifier[0] as string;
  if (mark === '"' || mark === '`') return identifier.slice(1, -1).replaceAll(mark + mark, mark);
  return dialectOf(client) === 'postgres' ? identifier.toLowerCase() : identifier;
}

/** Splits `name as alias` where Knex does. */
export function splitAlias(text: string): readonly [name: string, alias?: string] {
  const at = text.search(/ as /i);
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 4).trim()];
}

/** The key under which `postProcessResponse` gives a column of this name. */
export function responseName(client: Client, name: string): string {
  const processed: unknown = client.config.postProcessResponse?.([{ [name]: null }], undefined);
  const keys = Array.isArray(processed) ? Object.keys(processed[0] ?? {}) : [];
  return keys.length === 1 ? (keys[0] as string) : name;
}
