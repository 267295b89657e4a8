import { noteDeadBuffers } from '../../base/collector-pace.js';
import { UnsupportedError } from '../../errors.js';
import { uniqueName } from '../connection.js';
import type { WireRow } from '../wire-row.js';
import { copyBytes, splitRow } from './text-protocol.js';

const blockSize = 256 * 1024;
const maxBytesInMemory = 4 * 1024 * 1024;

/** Each row is stored after its length, in this many bytes. */
const headerSize = 4;

/** Whole rows, in memory or at a position in the file. */
type Block = { readonly length: number } & ({ readonly bytes: Buffer } | { readonly position: number });

/** A queue of rows' bytes that holds a few megabytes in memory, and the rest in a temporary file. */
export class Spool {
  /** The rows, and their bytes, that have been added and not yet taken. */
  rowCount = 0;
  byteCount = 0;
  readonly #blocks: Block[] = [];
  readonly #spare: Buffer[] = [];
  #bytesInMemory = 0;
  #file: SpoolFile | undefined;
  #tail: Buffer = Buffer.alloc(0);
  #tailLength = 0;
  #head: Buffer = Buffer.alloc(0);
  #headLength = 0;
  #headOffset = 0;

  add({ bytes, start, end }: WireRow): void {
    const size = headerSize + end - start;
    if (this.#tailLength + size > this.#tail.length) {
      this.#seal(this.#bytesInMemory >= maxBytesInMemory);
      this.#tail = this.#allocate(size);
    }
    this.#tail.writeUInt32LE(end - start, this.#tailLength);
    this.#tailLength = copyBytes(this.#tail, this.#tailLength + headerSize, bytes, start, end);
    this.rowCount++;
    this.byteCount += size;
  }

  /** Points `row` at the oldest row, which is valid until the next call. There must be one. */
  take(row: WireRow): void {
    if (this.#headOffset === this.#headLength) this.#advance();
    const start = this.#headOffset + headerSize;
    const end = start + this.#head.readUInt32LE(this.#headOffset);
    this.rowCount--;
    this.byteCount -= end - this.#headOffset;
    this.#headOffset = end;
    splitRow(row, this.#head, start, end);
  }

  close(): void {
    this.rowCount = 0;
    this.#blocks.length = 0;
    this.#spare.length = 0;
    this.#file?.close();
    this.#file = undefined;
  }

  #seal(toFile: boolean): void {
    const [bytes, length] = [this.#tail, this.#tailLength];
    if (length === 0) return;
    // The rows came in the socket's buffers.
    noteDeadBuffers(length);
    if (toFile) {
      this.#file ??= new SpoolFile();
      this.#blocks.push({ position: this.#file.append(bytes, length), length });
      this.#recycle(bytes);
    } else {
      this.#blocks.push({ bytes, length });
      this.#bytesInMemory += bytes.length;
    }
    this.#tail = Buffer.alloc(0);
    this.#tailLength = 0;
  }

  #advance(): void {
    if (this.#blocks.length === 0) this.#seal(false);
    const block = this.#blocks.shift() as Block;
    this.#recycle(this.#head);
    if ('bytes' in block) {
      this.#head = block.bytes;
      this.#bytesInMemory -= block.bytes.length;
    } else {
      this.#head = this.#allocate(block.length);
      this.#file?.read(this.#head, block.length, block.position);
    }
    this.#headOffset = 0;
    this.#headLength = block.length;
  }

  /** Buffers are used again, since the garbage collector is slow to notice memory outside its heap. */
  #allocate(size: number): Buffer {
    return size > blockSize ? Buffer.allocUnsafe(size) : (this.#spare.pop() ?? Buffer.allocUnsafe(blockSize));
  }

  #recycle(bytes: Buffer): void {
    if (bytes.length === blockSize) this.#spare.push(bytes);
  }
}

/**
 * A file that only its owner can read, and that has no name, so not even a crash leaves it behind. Calls are
 * synchronous: a block takes a fraction of a millisecond, and a slow disk then holds back the socket.
 */
class SpoolFile {
  readonly #fs: typeof import('node:fs');
  readonly #descriptor: number;
  #size = 0;

  constructor() {
    const fs = globalThis.process?.getBuiltinModule?.('node:fs');
    if (!fs) throw new UnsupportedError('This stream needs a temporary file, and the runtime has no file system.');
    const folder = process.getBuiltinModule('node:os').tmpdir();
    const path = process.getBuiltinModule('node:path').join(folder, uniqueName());
    this.#fs = fs;
    this.#descriptor = fs.openSync(path, 'wx+', 0o600);
    try {
      fs.unlinkSync(path);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Returns the position of the bytes. */
  append(bytes: Buffer, length: number): number {
    const position = this.#size;
    for (let done = 0; done < length; ) {
      done += this.#fs.writeSync(this.#descriptor, bytes, done, length - done, position + done);
    }
    this.#size += length;
    return position;
  }

  read(bytes: Buffer, length: number, position: number): void {
    for (let done = 0; done < length; ) {
      const count = this.#fs.readSync(this.#descriptor, bytes, done, length - done, position + done);
      if (count === 0) throw new Error('The temporary file ended early.');
      done += count;
    }
  }

  close(): void {
    this.#fs.closeSync(this.#descriptor);
  }
}
