export interface ErrorEmitter {
  on(event: 'error', listener: (error: unknown) => void): unknown;
  removeListener(event: 'error', listener: (error: unknown) => void): unknown;
}

/**
 * Listens for a connection's failure while any session uses it. Pools listen only to their idle connections, and an
 * `error` event that nobody hears ends the process.
 */
export class ConnectionWatch {
  lost: { readonly error: unknown } | undefined = undefined;
  /** The statements in flight, which a driver does not always fail by itself. */
  readonly statements = new Set<(error: unknown) => void>();
  readonly #connection: ErrorEmitter;
  #sessions = 0;
  #listening = false;

  constructor(connection: ErrorEmitter) {
    this.#connection = connection;
  }

  readonly lose = (error: unknown): void => {
    this.lost ??= { error };
    for (const fail of this.statements) fail(error);
  };

  attach(): void {
    this.#sessions++;
    if (!this.#listening) this.#connection.on('error', this.lose);
    this.#listening = true;
  }

  /** A broken connection keeps the listener, because its last errors may be yet to come. */
  detach(broken: boolean): void {
    if (--this.#sessions > 0 || broken) return;
    this.#connection.removeListener('error', this.lose);
    this.#listening = false;
  }
}
