// Stands in for vitest inside workerd. The matchers are vitest's own; `worker.ts` runs what is collected here.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import { fn } from '@vitest/spy';

type Hook = () => unknown;

export interface Suite {
  readonly name: string;
  readonly setUp: Hook[];
}

export interface Test {
  readonly name: string;
  /** Outermost first. */
  readonly suites: readonly Suite[];
  readonly body: Hook;
}

export const tests: Test[] = [];
export const cleanups: Hook[] = [];
const open: Suite[] = [];

export function describe(name: string, declare: () => void): void {
  open.push({ name, setUp: [] });
  declare();
  open.pop();
}

export function test(name: string, ...rest: unknown[]): void {
  const names = [...open.map((suite) => suite.name), name];
  tests.push({ name: names.join(' > '), suites: [...open], body: rest.at(-1) as Hook });
}

test.each = (values: unknown[]) => (name: string, body: (value: unknown) => unknown) => {
  for (const value of values) test(name.replace('%s', String(value)), () => body(value));
};

export const beforeAll = (hook: Hook) => void open.at(-1)?.setUp.push(hook);
export const onTestFinished = (hook: Hook) => void cleanups.push(hook);
/** The databases go with the runtime. */
export const afterAll = () => {};
export const vi = { fn };

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

export const expect = Object.assign(
  (value: unknown, message?: string) => chai.expect(value, message),
  chai.expect,
  globalThis[ASYMMETRIC_MATCHERS_OBJECT],
  {
    getState: () => getState(expect),
    unreachable: (message: string) => chai.assert.fail(message),
    poll: (read: Hook, { timeout = 1000, message = undefined } = {}) =>
      new Proxy(
        {},
        {
          get: (_, matcher) => (expected) =>
            until(timeout, async () => expect(await read(), message)[matcher](expected)),
        },
      ),
  },
);
setState({}, expect);
globalThis[Symbol.for('expect-global')] = expect;

async function until(timeout: number, check: Hook): Promise<unknown> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
}
