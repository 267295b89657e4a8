export interface HeldTransaction<Client> {
  readonly client: Client;
  /** Why the connection is gone, if it is. */
  loss: unknown;
  /** Commits, and gives the connection back. */
  end(): Promise<void>;
}

/** Keeps a transaction open on a driver that has them only for the length of a callback. */
export function holdTransaction<Client>(
  transact: (work: (client: Client) => Promise<void>) => Promise<unknown>,
): Promise<HeldTransaction<Client>> {
  return new Promise((resolve, reject) => {
    let held: HeldTransaction<Client> | undefined;
    const work = (client: Client): Promise<void> =>
      new Promise((finish) => {
        held = {
          client,
          loss: undefined,
          async end() {
            // postgres.js 3 would write the commit to a closed connection.
            if (this.loss) return;
            finish();
            await ended;
          },
        };
        resolve(held);
      });
    // Once held, it can only fail with the connection, or after a statement whose error the caller already has.
    const ended: Promise<unknown> = transact(work).catch((error: unknown) => {
      if (held) held.loss ??= error;
      reject(error);
    });
  });
}
