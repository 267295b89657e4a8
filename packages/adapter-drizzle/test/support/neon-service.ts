import pg from 'pg';

export interface NeonService {
  /** For `neonConfig.fetchFunction`. */
  fetch(url: string, request: { readonly headers: Record<string, string>; readonly body: string }): Promise<Response>;
  /** The bearer token of each request so far. */
  readonly tokens: (string | undefined)[];
  close(): Promise<void>;
}

const asText = { getTypeParser: () => String };

/**
 * Answers Neon's HTTP protocol from a real PostgreSQL: the one that the client's connection string names. As on Neon,
 * each request is a transaction of its own. A bearer token stands for its holder, as the setting `app.reader`.
 */
export function neonService(): NeonService {
  const pools = new Map<string, pg.Pool>();
  const tokens: NeonService['tokens'] = [];

  function poolFor(connectionString: string): pg.Pool {
    const pool = pools.get(connectionString) ?? new pg.Pool({ connectionString, max: 4 }).on('error', () => {});
    pools.set(connectionString, pool);
    return pool;
  }

  return {
    tokens,
    async fetch(_, { headers, body }) {
      const { query, params } = JSON.parse(body);
      const token = headers.Authorization?.replace('Bearer ', '');
      tokens.push(token);
      const client = await poolFor(headers['Neon-Connection-String']).connect();
      const ignore = () => {};
      client.on('error', ignore);
      let isUsable = token === undefined;
      try {
        if (token) await client.query(`select set_config('app.reader', $1, false)`, [token]);
        const statement = { text: query, values: params, rowMode: 'array', queryMode: 'extended', types: asText };
        const { command, rowCount, fields, rows } = await client.query(statement as pg.QueryArrayConfig);
        isUsable &&= command !== 'BEGIN' && command !== 'SET';
        return Response.json({ command, rowCount, fields, rows, rowAsArray: true });
      } catch (error) {
        isUsable = false;
        return Response.json({ ...(error as object), message: (error as Error).message }, { status: 400 });
      } finally {
        if (isUsable) client.off('error', ignore);
        client.release(!isUsable);
      }
    },
    async close() {
      await Promise.all([...pools.values()].map((pool) => pool.end()));
      pools.clear();
    },
  };
}
