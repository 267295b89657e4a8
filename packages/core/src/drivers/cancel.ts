import type { Interrupter } from './connection.js';
import type { GuardedSink } from './guarded-sink.js';

/** How long a server has to accept a request to stop a statement. */
export const interruptTimeoutMs = 5000;

const maxAttempts = 5;

/** Whether `work` settles, either way, within `ms`. */
export function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(settled, settled);
  });
}

/** A statement that the server has been sent. */
export class RunningStatement {
  readonly sink: GuardedSink;
  readonly #ended: Promise<void>;
  #cancelled: Promise<void> | undefined;

  constructor(ended: Promise<void>, sink: GuardedSink) {
    this.#ended = ended;
    this.sink = sink;
  }

  /** Resolves, and never rejects, once the statement has ended and no request to cancel it is under way. */
  over(): Promise<void> {
    const cancelled = (): Promise<void> | undefined => this.#cancelled;
    return this.#ended.then(cancelled, cancelled);
  }

  /** Stops the statement as soon as that `isHarmless`. */
  cancel(interrupter: Interrupter, isHarmless: () => boolean): void {
    this.#cancelled ??= this.#cancel(interrupter, isHarmless);
  }

  /**
   * A request that reaches the server before the statement has started is lost, so it is repeated; a statement that
   * outlasts every request loses its connection.
   */
  async #cancel(interrupter: Interrupter, isHarmless: () => boolean): Promise<void> {
    let attempts = 0;
    do {
      if (!interrupter.isAlone() || !isHarmless()) continue;
      if (attempts++ < maxAttempts) await interrupter.interrupt().catch(() => {});
      else interrupter.destroy();
    } while (!(await settlesWithin(this.#ended, 50 * 2 ** Math.min(attempts, maxAttempts))));
  }
}

interface Audience {
  readonly listeners: Set<() => void>;
  notify(): void;
}

const audiences = new WeakMap<AbortSignal, Audience>();

/**
 * Returns the function that stops listening. All calls on a signal share one event listener, since Node warns of a
 * leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const { listeners, notify } = audienceOf(signal);
  if (listeners.size === 0) signal.addEventListener('abort', notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', notify);
  };
}

function audienceOf(signal: AbortSignal): Audience {
  let audience = audiences.get(signal);
  if (!audience) {
    const listeners = new Set<() => void>();
    const notify = (): void => {
      for (const listener of listeners) listener();
    };
    audience = { listeners, notify };
    audiences.set(signal, audience);
  }
  return audience;
}
