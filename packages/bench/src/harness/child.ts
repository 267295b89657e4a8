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
  const ended = exited.then(([code, signal]): [Reply] => [{ error: `The process ended with ${signal ?? code}.` }]);

  async function call(method: string | symbol, args: unknown[]): Promise<unknown> {
    // A process that has ended fails the call through `ended`.
    child.send({ method, args }, () => {});
    const [reply] = (await Promise.race([once(child, 'message'), ended])) as [Reply];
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
