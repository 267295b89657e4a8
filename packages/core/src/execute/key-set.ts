import { keepLayoutOf } from '../base/specimens.js';
import type { Key, KeyToken } from '../ir/fragment.js';

/** Distinct keys, in order of first appearance. While they are rising numbers, as most ids are, it needs no map. */
export class KeySet {
  readonly keys: Key[] = [];
  #indexes: Map<KeyToken, number> | undefined;

  /** -1 for a key that is not here. */
  indexOf(identity: KeyToken): number {
    if (!this.#indexes && typeof identity === 'number') return search(this.keys as number[], identity);
    return this.#map().get(identity) ?? -1;
  }

  /** Adds a key that is not here, and returns its index. */
  add(identity: KeyToken, key: Key): number {
    const { keys } = this;
    const rises = typeof key === 'number' && (keys.length === 0 || key > (keys[keys.length - 1] as number));
    if (this.#indexes || !rises) this.#map().set(identity, keys.length);
    return keys.push(key) - 1;
  }

  #map(): Map<KeyToken, number> {
    this.#indexes ??= new Map(this.keys.map((key, index) => [key as number, index]));
    return this.#indexes;
  }
}

keepLayoutOf(new KeySet());

function search(rising: readonly number[], wanted: number): number {
  let low = 0;
  let high = rising.length - 1;
  if (high < 0 || wanted > (rising[high] as number)) return -1;
  // With no gaps, a key's distance from the first is its index.
  const guess = wanted - (rising[0] as number);
  if (guess >= 0 && guess <= high && rising[guess | 0] === wanted) return guess | 0;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rising[middle] as number) < wanted) low = middle + 1;
    else high = middle;
  }
  return rising[low] === wanted ? low : -1;
}
