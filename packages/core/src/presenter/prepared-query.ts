import type { Plan } from '../plan/plan.js';
import type { ReadSize } from '../plan/read-size.js';
import type { Tracked } from '../sql/catalog.js';
import type { StatementTemplate } from '../sql/template.js';
import type { RunOptions } from './api.js';
import type { CallRequest } from './run.js';

type Derivation = (request: CallRequest) => CallRequest;

/** A query that has been read once, with the SQL that has been written for it. */
export class PreparedQuery {
  readonly templates = new WeakMap<Plan, Tracked<StatementTemplate>>();
  size: Tracked<ReadSize> | undefined;
  readonly #read: () => CallRequest;
  readonly #derived = new Map<Derivation, PreparedQuery>();
  #request: CallRequest | undefined;

  /** `read` runs when the request is first needed. */
  constructor(read: () => CallRequest) {
    this.#read = read;
  }

  request(): CallRequest {
    this.#request ??= detached(this.#read());
    return this.#request;
  }

  requestWith(options: RunOptions): CallRequest {
    const { presenter, query, root, columns, bindings } = this.request();
    return {
      presenter,
      query,
      root,
      columns,
      options,
      bindings: { ...bindings, params: options.params },
      prepared: this,
    };
  }

  derived(derivation: Derivation): PreparedQuery {
    let derived = this.#derived.get(derivation);
    if (!derived) {
      derived = new PreparedQuery(() => derivation(this.request()));
      this.#derived.set(derivation, derived);
    }
    return derived;
  }
}

function detached(request: CallRequest): CallRequest {
  const { presenter, query } = request;
  const { adapter } = presenter.runtime;
  if (query.connection === undefined || !adapter.copyConnection) return request;
  return { ...request, query: { ...query, connection: adapter.copyConnection(query.connection) } };
}

/** The request's prepared query, unless a scope has changed its rows since. */
export function preparedOf({ prepared, root }: CallRequest): PreparedQuery | undefined {
  return prepared?.request().root === root ? prepared : undefined;
}

/** Changes a request in a way that does not depend on its options. For a prepared query, that is done once. */
export function derive(request: CallRequest, derivation: Derivation): CallRequest {
  const prepared = preparedOf(request)?.derived(derivation);
  if (!prepared) return derivation(request);
  // The values and the connection stay the call's own.
  const { presenter, root, columns } = prepared.request();
  return { ...request, presenter, root, columns, prepared };
}
