import { Caller } from '../calls.ts';
import type { RunnerApi } from './protocol.ts';

/** A worker inherits its frame's policy, which names no source that is on a network. */
const policy = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

// The visitor's code runs only in the worker: a frame could navigate itself, and a loop in it could freeze the page.
const page = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${policy}">
<script>
  addEventListener('message', ({ source, data, ports }) => {
    if (source !== parent) return;
    globalThis.worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    worker.postMessage(null, ports);
  });
</script>`;

/** A worker inside a frame whose origin is opaque. */
export class Frame {
  readonly runner: Caller<RunnerApi>;
  /** The ORMs and engines that the worker has. */
  readonly loaded = new Set<string>();
  readonly #element = document.createElement('iframe');

  constructor(script: string) {
    const { port1, port2 } = new MessageChannel();
    const element = this.#element;
    this.runner = new Caller(port1);
    element.sandbox.add('allow-scripts');
    element.hidden = true;
    element.srcdoc = page;
    element.addEventListener('load', () => element.contentWindow?.postMessage(script, '*', [port2]), { once: true });
    document.body.append(element);
  }

  /** Waits for a call of `runner`. If that takes too long, the frame is removed, and its worker with it. */
  async within<T>(seconds: number, message: string, call: Promise<T>): Promise<T> {
    const timer = setTimeout(() => {
      this.#element.remove();
      this.runner.fail(new DOMException(message, 'TimeoutError'));
    }, seconds * 1000);
    try {
      return await call;
    } finally {
      clearTimeout(timer);
    }
  }
}
