// Method calls across a message port.

/** A worker, a worker's own scope, or one end of a channel. */
export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

// biome-ignore lint/suspicious/noExplicitAny: the bound of any method
type Method = (...args: any[]) => unknown;
type Methods<Api> = { readonly [Name in keyof Api]: Method };

export function answerCalls<Api extends Methods<Api>>(port: Port, api: Api): void {
  port.onmessage = async ({ data: { id, method, args } }) => {
    try {
      port.postMessage({ id, value: await api[method as keyof Api](...args) });
    } catch (error) {
      port.postMessage({ id, error: error instanceof Error ? error.message : String(error) });
    }
  };
}

export class Caller<Api extends Methods<Api>> {
  readonly #port: Port;
  readonly #waiting = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  #lastId = 0;
  #failure: Error | undefined;

  constructor(port: Port) {
    this.#port = port;
    port.onmessage = ({ data }) => {
      const call = this.#waiting.get(data?.id);
      this.#waiting.delete(data?.id);
      if (typeof data?.error === 'string') call?.reject(new Error(data.error));
      else call?.resolve(data.value as never);
    };
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  call<Name extends keyof Api>(method: Name, ...args: Parameters<Api[Name]>): Promise<Awaited<ReturnType<Api[Name]>>> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.#waiting.set(id, { resolve, reject });
      this.#port.postMessage({ id, method, args });
    });
  }

  /** Rejects the calls that wait, and all later ones. */
  fail(error: Error): void {
    this.#failure = error;
    this.#port.onmessage = null;
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }
}
