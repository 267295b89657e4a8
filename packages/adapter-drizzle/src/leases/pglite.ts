import type { GeneralLease } from '@pluckmap/core/adapter';
import { asText, type Borrowing, keep, textOids } from './borrowing.js';

type Parsers = Readonly<Record<number, (text: string, oid: number) => unknown>>;
type Serializers = Readonly<Record<number, (value: unknown) => string>>;

interface Transaction {
  query(
    sql: string,
    params: readonly unknown[],
    options: { readonly rowMode: 'array'; readonly parsers: Parsers; readonly serializers: Serializers | undefined },
  ): Promise<{ readonly rows: unknown[][]; readonly fields: readonly { name: string; dataTypeID: number }[] }>;
}

interface PGlite extends Transaction {
  readonly parsers?: Parsers;
  readonly serializers?: Serializers;
  exec(sql: string): Promise<unknown>;
  isInTransaction?(): boolean;
  transaction?(work: (transaction: Transaction) => Promise<void>): Promise<void>;
}

const noActiveTransaction = '25P01';
const textParsers: Parsers = Object.fromEntries(textOids.map((oid) => [oid, asText]));

export async function leasePglite({ session, database, log }: Borrowing): Promise<GeneralLease> {
  const source = session.client as PGlite;
  // A transaction does not show the parsers of its instance.
  const { parsers, serializers = {} } = source.parsers ? source : (database.session.client as PGlite);
  const { transaction, release } = source.transaction
    ? await holdTransaction(source)
    : { transaction: source, release: keep };
  return {
    driver: 'general',
    pinned: true,
    inTransaction: true,
    log,
    release,
    async query(sql, params, verbatim) {
      const values = params.map((value, index) => (verbatim?.includes(index) ? new Verbatim(value as string) : value));
      const { rows, fields } = await transaction.query(sql, values, {
        rowMode: 'array',
        parsers: textParsers,
        serializers: verbatim && passingVerbatim(serializers),
      });
      const columns = fields.map(({ name, dataTypeID }) => {
        const parser = textParsers[dataTypeID] ?? parsers?.[dataTypeID] ?? asText;
        return parsers ? { name, parse: (text: string) => parser(text, dataTypeID) } : { name };
      });
      return { rows, columns };
    },
  };
}

/** Text that the server must get as it is. For a type with no serializer, PGlite calls `toString`. */
class Verbatim extends String {}

function passingVerbatim(serializers: Serializers): Serializers {
  return Object.fromEntries(
    Object.entries(serializers).map(([oid, serialize]) => [
      oid,
      (value: unknown) => (value instanceof Verbatim ? value.toString() : serialize(value)),
    ]),
  );
}

interface Held {
  readonly transaction: Transaction;
  release(): void | Promise<void>;
}

/**
 * PGlite has one connection, and only its own `transaction` makes other callers wait for it. After a plain `begin`,
 * the application's writes would land in a stream's read-only transaction.
 */
async function holdTransaction(pglite: PGlite): Promise<Held> {
  if (await hasBegun(pglite)) return { transaction: pglite, release: keep };
  return new Promise((resolve, reject) => {
    const ended: Promise<void> | undefined = pglite
      .transaction?.(
        (transaction) =>
          new Promise((end) => {
            const release = (): Promise<void> | undefined => {
              end();
              return ended;
            };
            resolve({ transaction, release });
          }),
      )
      // Once lent, it can only fail to commit after a statement whose error the caller already has.
      .catch(reject);
  });
}

/** Whether the application has sent a `begin` of its own. The probe waits for any `transaction` to end first. */
async function hasBegun(pglite: PGlite): Promise<boolean> {
  if (!pglite.isInTransaction?.()) return false;
  return pglite.exec('savepoint pluckmap_probe; release pluckmap_probe').then(
    () => true,
    (error: { readonly code?: string }) => error.code !== noActiveTransaction,
  );
}
