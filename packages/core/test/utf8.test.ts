import { isUtf8 as reference } from 'node:buffer';
import { expect, test } from 'vitest';
import { isUtf8 } from '../src/write/utf8.js';

test("the UTF-8 check agrees with Node's on every sequence of up to four boundary bytes", () => {
  const edges = [
    0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  let sequences: number[][] = [[]];
  for (let length = 1; length <= 4; length++) {
    sequences = sequences.flatMap((start) => edges.map((byte) => [...start, byte]));
    const wrong = sequences.filter((sequence) => {
      // A continuation byte lies past the end, where it must not be read.
      const bytes = Uint8Array.from([...sequence, 0x80]);
      return isUtf8(new DataView(bytes.buffer), 0, length) !== reference(bytes.subarray(0, length));
    });
    expect(wrong).toEqual([]);
  }
});
