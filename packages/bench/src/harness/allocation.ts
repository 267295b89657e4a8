import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * The bytes that `work` allocates, on the JavaScript heap and in buffers, whether or not they are collected meanwhile.
 * It is what they grow by between one collection and the next, summed.
 */
export async function allocatedBy(work: () => Promise<unknown>): Promise<number> {
  // Otherwise another thread frees buffers between collections, which hides their growth.
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  // One such sweep may still be running, and the next collection waits for it.
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')({ type: 'minor' });
  const profiler = new GCProfiler();
  try {
    profiler.start();
    const start = inUse();
    await work();
    const end = inUse();
    const freed = profiler.stop().statistics.map(({ beforeGC, afterGC }) => {
      const [before, after] = [beforeGC.heapStatistics, afterGC.heapStatistics];
      return before.usedHeapSize + before.externalMemory - after.usedHeapSize - after.externalMemory;
    });
    return freed.reduce((sum, bytes) => sum + bytes, end - start);
  } finally {
    setFlagsFromString('--concurrent-array-buffer-sweeping');
  }
}

function inUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}
