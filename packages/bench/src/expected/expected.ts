/** What every contestant must give, computed from the data with no database. */
export interface Expected {
  /** For objects, their JSON. */
  readonly bytes: Uint8Array;
  /** The members of all lists, at every depth, where a contestant only counts them. */
  readonly rows?: number;
  /** Each contestant has page tokens of its own, so `next` must only be text. */
  readonly hasToken?: boolean;
}

export function expectedJson(value: object): Expected {
  return { bytes: Buffer.from(JSON.stringify(value)) };
}

export function checkOutput(given: Uint8Array | number, { bytes: expected, hasToken }: Expected): void {
  if (typeof given === 'number') throw new Error('It gave a number, and no output.');
  const output = hasToken ? Buffer.from(String(Buffer.from(given)).replace(/"next":"[\w-]+"/, '"next":""')) : given;
  if (Buffer.compare(output, expected) === 0) return;
  let at = 0;
  while (output[at] === expected[at]) at++;
  const around = (bytes: Uint8Array): string => new TextDecoder().decode(bytes.subarray(Math.max(0, at - 60), at + 60));
  throw new Error(`Its output is wrong at byte ${at}.\n  expected: ${around(expected)}\n  received: ${around(output)}`);
}

export function checkRowCount(count: unknown, { rows }: Expected): void {
  if (count !== rows) throw new Error(`It read ${count} rows, and there are ${rows}.`);
}

export function grouped<Row>(rows: readonly Row[], keyOf: (row: Row) => number): (key: number) => Row[] {
  const groups: Row[][] = [];
  for (const row of rows) {
    groups[keyOf(row)] ??= [];
    groups[keyOf(row)]?.push(row);
  }
  return (key) => groups[key] ?? [];
}
