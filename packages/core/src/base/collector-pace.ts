const stepBytes = 2048;
const slotBytes = 8;

let owedBytes = 0;
const latest: { garbage?: unknown } = {};

/**
 * V8 frees dead buffers when its young heap is full, or else only once there are 32 MB of them. Streaming bytes puts
 * next to nothing on that heap, so this fills it at the pace at which buffers die.
 */
export function noteDeadBuffers(bytes: number): void {
  for (owedBytes += bytes; owedBytes >= stepBytes; owedBytes -= stepBytes) {
    latest.garbage = new Array(stepBytes / slotBytes);
  }
}
