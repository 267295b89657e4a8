import { isBytes } from '../base/json-value.js';
import { absent, keepLayoutOf } from '../base/specimens.js';
import { caseOf } from '../decode/builder.js';
import type { Decoding } from '../decode/decoding.js';
import type { Cell, RawRow, Reader, ResultColumn } from '../drivers/session.js';
import { UnsupportedError } from '../errors.js';
import type { Key, KeyToken } from '../ir/fragment.js';
import type { BatchedStep, Guard } from '../plan/plan.js';
import { withCtes } from '../sql/ctes.js';
import { render } from '../sql/render.js';
import type { Call } from './call.js';
import { KeySet } from './key-set.js';

/** Which of the distinct keys a row has: its index, or -1 for none. */
export type KeyIndex = (row: RawRow) => number;

/** Opens the rows of a child step. `keyOf` says whose each one is. */
export type ChildSink = (decoding: Decoding, keyOf: KeyIndex) => (row: RawRow) => void;

/** Passes on only the parents that have the cases of `oneOf` in which a child step stands. */
export function guarded(guards: readonly Guard[], decoding: Decoding, collect: KeyIndex): KeyIndex {
  if (guards.length === 0) return collect;
  const tests = guards.map(({ selector, value }) => [decoding.builderOf(selector), value] as const);
  return (row) => (tests.every(([select, value]) => caseOf(select(row)) === value) ? collect(row) : -1);
}

/** The distinct keys for which one child step must run. */
export class ParentKeys {
  readonly step: BatchedStep;
  readonly #set = new KeySet();
  #bytes = 0;

  constructor(step: BatchedStep) {
    this.step = step;
  }

  get keys(): readonly Key[] {
    return this.#set.keys;
  }

  get count(): number {
    return this.#set.keys.length;
  }

  /** A function that notes the key of a parent row. A key with a null in it equals nothing. */
  collector(decoding: Decoding): KeyIndex {
    const { readers } = decoding;
    const { parentKey, cellToken, guards } = this.step;
    const tokens = parentKey.map((read) => readers[read] as Reader);
    const only = tokens[0] as Reader;
    const collect: KeyIndex =
      tokens.length === 1
        ? (row) => {
            const read = only(row);
            if (read === null) return -1;
            const token = cellToken ? (cellToken(read as Cell) ?? this.#refuse()) : (read as KeyToken);
            return this.#note(token, token);
          }
        : (row) => {
            const key = tokens.map((read) => read(row)) as KeyToken[];
            if ((key as unknown[]).includes(null)) return -1;
            return this.#note(JSON.stringify(key), key);
          };
    return guarded(guards, decoding, collect);
  }

  /** Runs the step: once, unless the keys are more than the server takes in one statement. */
  async read(call: Call, sink: ChildSink): Promise<void> {
    const { step, count } = this;
    const size = Math.ceil(count / Math.ceil(this.#bytes / call.dialect.keys.maxBytes));
    for (let start = 0; start < count; start += size) {
      const keys = size >= count ? this.#set.keys : this.#set.keys.slice(start, start + size);
      const readRows = call.rowSource(
        step.path,
        render(withCtes(step.sql, call.bindings.ctes, step.path), call.dialect, call.bindings, keys),
      );
      await readRows((columns) => {
        const decoding = call.decoding(step, columns);
        return sink(decoding, this.#finder(decoding.columns[step.keyColumn] as ResultColumn, keys, start));
      });
    }
  }

  #finder(column: ResultColumn, keys: readonly Key[], start: number): KeyIndex {
    const read = column.integerReader();
    const firstPosition = this.step.firstPosition(keys);
    if (firstPosition !== undefined) return (row) => (read(row) as number) + start - firstPosition;
    let lastKey: unknown;
    let lastIndex = -1;
    return (row) => {
      const key = read(row);
      if (key === lastKey) return lastIndex;
      lastKey = key;
      lastIndex = this.#set.indexOf(key as KeyToken);
      return lastIndex < 0 ? this.#refuse() : lastIndex;
    };
  }

  #note(identity: KeyToken, key: Key): number {
    const known = this.#set.indexOf(identity);
    if (known >= 0) return known;
    if (typeof identity === 'number') this.#bytes += 18;
    else if (typeof identity !== 'string' || (Array.isArray(key) && key.some(isBytes))) this.#refuse();
    else this.#bytes += identity.length * 2 + 8;
    return this.#set.add(identity, key);
  }

  #refuse(): never {
    throw new UnsupportedError(
      "A key of this relation does not hold its declared type. Correct the type, or use the strategy 'single'.",
      {
        path: this.step.path,
      },
    );
  }
}

keepLayoutOf(new ParentKeys(absent));
