/** A seeded source of choices: Park and Miller's generator, which gives the same numbers in every engine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state / 2_147_483_647;
  }

  /** Both ends are included. */
  between(lowest: number, highest: number): number {
    return lowest + Math.floor(this.fraction() * (highest - lowest + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  /** Picks early items far more often than late ones, as popularity does. */
  favour<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.fraction() * this.fraction() * items.length)] as Item;
  }

  /** `count` different items, in their original order. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    const chosen: Item[] = [];
    for (const [index, item] of items.entries()) {
      if (this.chance((count - chosen.length) / (items.length - index))) chosen.push(item);
    }
    return chosen;
  }
}
