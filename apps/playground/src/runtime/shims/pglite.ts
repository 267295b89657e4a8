// What Drizzle's driver imports from PGlite. The real one loads only when PostgreSQL is chosen.

export const types = { DATE: 1082, TIMESTAMP: 1114, TIMESTAMPTZ: 1184, INTERVAL: 1186 };

export class PGlite {
  constructor() {
    throw new Error("The playground has one database. Import db from './db'.");
  }
}
