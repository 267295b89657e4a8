packages:
  - packages/*
  - apps/*
  - examples/*
  - tests/*

ignoredBuiltDependencies:
  - "@parcel/watcher"

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# With two versions of postgres.js to choose from, pnpm would make two copies of Drizzle, whose types do not mix.
overrides:
  drizzle-orm>postgres: ^3.4.7

# The workspace's tools, ORMs and drivers. They are not in package.json, because npm would install them all, and compile
# SQLite, for everyone who installs `pluckmap` from git.
packageExtensions:
  pluckmap:
    dependencies:
      "@biomejs/biome": ^2.6.11
      "@changesets/cli": ^2.29.0
      "@electric-sql/pglite": ^0.6.3
      "@libsql/client": ^0.18.0
      "@neondatabase/serverless": ^1.2.2
      "@opentelemetry/api": ^1.9.0
      "@opentelemetry/instrumentation-mysql2": ^0.70.0
      "@opentelemetry/sdk-trace-node": ^2.12.1
      "@types/better-sqlite3": ^7.6.13
      "@types/node": ^20.19.0
      "@types/pg": ^8.15.0
      "@types/sql.js": ^1.4.11
      ajv: ^8.17.1
      ajv-formats: ^3.0.1
      better-sqlite3: ^12.9.0
      drizzle-orm: ^0.45.4
      drizzle-orm-1: npm:drizzle-orm@1.0.0-rc.6
      fast-check: ^4.3.0
      fast-json-stringify: ^6.0.1
      knex: ^3.3.0
      kysely: ^0.28.21
      mysql2: ^3.27.0
      pg: ^8.23.1
      pg-8.13: npm:pg@8.13.1
      pnpm: 10.34.10
      postgres: ^3.4.7
      postgres-4: npm:postgres@^4.3.0
      sql.js: ^1.17.0
      tsx: ^4.23.16
      turbo: ^2.11.14
      typeorm: ^1.1.4
      typeorm-0.3: npm:typeorm@^0.3.27
      vitest: ^4.1.12
