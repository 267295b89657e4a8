import { describe, expect, test } from 'vitest';
import { allocatedBy } from '../src/harness/allocation.js';
import { interleave, medianInterval, summarise } from '../src/harness/statistics.js';
import { race } from '../src/speed/race.js';
import { Runner } from '../src/speed/runner.js';

describe('a race', () => {
  const right = [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ];
  const expected = { bytes: Buffer.from('[{"id":1,"name":"a"},{"id":2,"name":"b"}]'), rows: 2 };

  async function raceAgainst(output, { onlyCounts, through, onRound, undecided } = {}) {
    const lane = (contestant, result) => ({
      contestant,
      runner: new Runner(async () => ({ callFor: () => async () => result, close: async () => {} })),
    });
    const lanes = [lane({ id: 'honest' }, expected.bytes), lane({ id: 'other', onlyCounts }, output)];
    const terms = {
      target: { name: 'sqlite', url: '' },
      workload: { id: 'pair', through },
      expected: [expected],
      onRound,
      undecided,
    };
    return race(lanes, { ...terms, rounds: 2, warmup: 0 }).finally(() =>
      Promise.all(lanes.map(({ runner }) => runner.close())),
    );
  }

  test('gives each contestant a turn in each round', async () => {
    const rounds = [];
    expect(await raceAgainst(right, { onRound: (round) => rounds.push(round) })).toHaveLength(2);
    expect(rounds).toEqual([0, 0, 1, 1]);
  });

  test('runs further rounds for the contestants whose verdict is open', async () => {
    const undecided = ([, other]) => (other.wall.length < 6 ? ['other'] : []);
    expect((await raceAgainst(right, { undecided })).map(({ wall }) => wall.length)).toEqual([2, 6]);
  });

  test.each([
    ['a wrong value', [right[0], { id: 2, name: 'c' }], 'Its output is wrong at byte 37.'],
    ['rows in another order', right.toReversed(), 'Its output is wrong at byte 7.'],
    ['keys in another order', [{ name: 'a', id: 1 }, right[1]], 'Its output is wrong at byte 3.'],
    ['cut bytes', expected.bytes.subarray(0, 30), 'Its output is wrong at byte 30.'],
    ['only a row count', 2, 'It gave a number, and no output.'],
  ])('refuses %s before it times anything', async (_, output, message) => {
    const rounds = [];
    const result = raceAgainst(output, { onRound: (round) => rounds.push(round) });
    await expect(result).rejects.toThrow(`other, pair on sqlite: ${message}`);
    expect(rounds).toEqual([]);
  });

  test('refuses a floor that misses a row', async () => {
    await expect(raceAgainst(1, { onlyCounts: true })).rejects.toThrow('It read 1 rows, and there are 2.');
  });

  test('checks the body that an HTTP server sends', async () => {
    await expect(raceAgainst(Buffer.from('[]'), { through: 'http' })).rejects.toThrow('wrong at byte 1.');
  });
});

test('a summary has the median, and half the distance between the quartiles', () => {
  expect(summarise([12, 1000, 8, 10, 1])).toEqual({ median: 10, spread: 0.2 });
  expect(summarise([1, 3])).toEqual({ median: 2, spread: 0.25 });
  expect(summarise([7])).toEqual({ median: 7, spread: 0 });
  expect(() => summarise([])).toThrow('no samples');
});

// The ranks are those of the sign test's table, at 95%.
test.each([
  [5, 0, Infinity],
  [6, 1, 6],
  [9, 2, 8],
  [12, 3, 10],
  [30, 10, 21],
])('the interval of the median of 1 to %i is from %d to %d', (count, low, high) => {
  const samples = Array.from({ length: count }, (_, index) => count - index);
  expect(medianInterval(samples)).toEqual({ median: (count + 1) / 2, low, high });
});

test('the order of turns changes in every round, and samples stay with their runner', async () => {
  let turns = '';
  const samples = await interleave(['a', 'b', 'c', 'd'], 3, async (runner, round) => {
    turns += runner;
    return runner + round;
  });
  expect(turns).toBe('abcd' + 'adcb' + 'cdab');
  expect(samples[1]).toEqual(['b0', 'b1', 'b2']);
});

test.each([
  ['the heap', () => new Array(10_000).fill(1), 80],
  ['buffers', () => new Uint8Array(100_000), 100],
])('allocation on %s is counted even after it is collected', async (_, allocate, kilobytes) => {
  const kept = [];
  const bytes = await allocatedBy(async () => {
    for (let count = 0; count < 2000; count++) kept[count % 2] = allocate();
  });
  expect(bytes / 2000 / 1000 / kilobytes).toBeCloseTo(1, 0.6);
});
