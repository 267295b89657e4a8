import { charCode } from '../base/char-code.js';
import { withinStringLimit } from '../base/json-value.js';
import { LimitError } from '../errors.js';

/** Positions are kept in 32-bit arrays. */
const maxSize = 2 ** 31 - 1;

/** Literals are written a word at a time, so up to three bytes past their end. */
const slack = 8;

/** Fresh memory costs more than filling it. One buffer is kept for good, and others until the collector wants them. */
let kept: ByteBuffer | undefined;
const maxKeptSize = 16 * 1024 * 1024;
const spare: WeakRef<ByteBuffer>[] = [];

/** A growing run of output. Writers work on `bytes` themselves, after `reserve`. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafeSlow(65_536);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;

  /** An empty buffer, reused if there is one. */
  static take(): ByteBuffer {
    let reused: ByteBuffer | undefined;
    while (!reused && spare.length > 0) reused = spare.pop()?.deref();
    if (!reused) [reused, kept] = [kept, undefined];
    return reused ?? new ByteBuffer();
  }

  reserve(count: number): void {
    if (this.length + count + slack > this.bytes.length) this.#grow(this.length + count + slack);
  }

  writeText(text: string): void {
    this.reserve(text.length > 1_000_000 ? Buffer.byteLength(text) : text.length * 3);
    this.length += encodeText(text, this.bytes, this.length);
  }

  /** Appends a range of what is already here. */
  repeat(start: number, end: number): void {
    this.reserve(end - start);
    const { view, length } = this;
    if (end - start > 96) this.bytes.copyWithin(length, start, end);
    else
      for (let offset = 0; offset < end - start; offset += 4)
        view.setInt32(length + offset, view.getInt32(start + offset, true), true);
    this.length += end - start;
  }

  textFrom(start: number): string {
    return withinStringLimit(() => this.bytes.toString('utf8', start, this.length));
  }

  bytesFrom(start: number): Uint8Array {
    const copy = Buffer.allocUnsafeSlow(this.length - start);
    this.bytes.copy(copy, 0, start, this.length);
    return copy;
  }

  /** Hands the memory on. The buffer must not be used afterwards. */
  release(): void {
    this.length = 0;
    if (!kept && this.bytes.length <= maxKeptSize) {
      kept = this;
      return;
    }
    kept ??= new ByteBuffer();
    if (spare.length < 16) spare.push(new WeakRef(this));
  }

  #grow(needed: number): void {
    if (needed > maxSize) throw new LimitError('The output is larger than 2 GiB. Use stream().');
    const larger = Buffer.allocUnsafeSlow(Math.min(maxSize, Math.max(needed, this.bytes.length * 4)));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Writes text as UTF-8 where there is room for it, and returns the number of bytes. */
export function encodeText(text: string, bytes: Buffer, position: number): number {
  // A call into the runtime costs more than a short loop.
  const count = text.length;
  let index = 0;
  if (count <= 40) {
    for (; index < count; index++) {
      const code = charCode(text, index);
      if (code > 0x7f) break;
      bytes[position + index] = code;
    }
  }
  return index === count ? index : bytes.write(text, position);
}
