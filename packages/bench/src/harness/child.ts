import { fork } from 'node:child_process';
import { once } from 'node:events';

/** An object in another process. It takes one call at a time. */
export type Remote<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Child<Service> {
  readonly service: Remote<Service>;
  stop(): Promise<void>;
}

type Reply = { value: unknown } | { error: string };

/** Starts a bundle that calls `serveParent`. */
export function startChild<Service>(file: string, nodeFlags: readonly string[] = []): Child<Service> {
  const child = fork(file, { execArgv: [...nodeFlags], serialization: 'advanced' });
  const exited = once(child, 'exit');
  let answer: ((reply: Reply) => void) | undefined;
  let ending: Reply | undefined;
  child.on('message', (reply: Reply) => answer?.(reply));
  child.on('exit', (code, signal) => {
    ending = { error: `The process ended with ${signal ?? code}.` };
    answer?.(ending);
  });

  async function call(method: string | symbol, args: unknown[]): Promise<unknown> {
    const reply =
      ending ??
      (await new Promise<Reply>((resolve) => {
        answer = resolve;
        // A send fails only when the process is ending, and its exit is then the answer.
        child.send({ method, args }, () => {});
      }));
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }

  return {
    service: new Proxy({} as Remote<Service>, {
      get:
        (_, method) =>
        (...args: unknown[]) =>
          call(method, args),
    }),
    async stop() {
      child.kill();
      await exited;
    },
  };
}

export function serveParent(service: object): void {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ method, args }: { method: string; args: unknown[] }) => {
    try {
      process.send?.({ value: await Reflect.get(service, method).apply(service, args) });
    } catch (error) {
      process.send?.({ error: error instanceof Error ? `${error.stack}\n${error.cause ?? ''}`.trim() : String(error) });
    }
  });
}
