export interface Summary {
  readonly median: number;
  /** Half the distance between the quartiles, as a fraction of the median. */
  readonly spread: number;
}

export function summarise(samples: readonly number[]): Summary {
  if (samples.length === 0) throw new RangeError('There are no samples to summarise.');
  const sorted = samples.toSorted((a, b) => a - b);
  const median = quantile(sorted, 0.5);
  return { median, spread: median === 0 ? 0 : (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 2 / median };
}

function quantile(sorted: readonly number[], fraction: number): number {
  const position = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(position)] as number, sorted[Math.ceil(position)] as number];
  return below + (above - below) * (position % 1);
}

export interface Interval {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

/**
 * The median with its 95% interval, by the sign test, which assumes nothing of the noise. Fewer than six samples bound
 * nothing.
 */
export function medianInterval(samples: readonly number[]): Interval {
  const sorted = samples.toSorted((a, b) => a - b);
  const count = sorted.length;
  // How many samples may be left out at each end.
  let outside = -1;
  for (let term = 0.5 ** count, tail = term; tail <= 0.025; tail += term) {
    outside++;
    term *= (count - outside) / (outside + 1);
  }
  const [low = 0, high = Number.POSITIVE_INFINITY] = [sorted[outside], sorted[count - 1 - outside]];
  return { median: summarise(sorted).median, low, high };
}

/** Gives each runner a turn in every round. The first to go moves along, and every other round runs backward. */
export async function interleave<Runner, Sample>(
  runners: readonly Runner[],
  rounds: number,
  turn: (runner: Runner, round: number) => Promise<Sample>,
): Promise<Sample[][]> {
  const samples = runners.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    const first = Math.floor((round * runners.length) / rounds);
    const order = runners.map((_, place) => (first + place) % runners.length);
    for (const index of round % 2 ? order.reverse() : order) {
      samples[index]?.push(await turn(runners[index] as Runner, round));
    }
  }
  return samples;
}
