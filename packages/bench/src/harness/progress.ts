let lastTopic = '';

/** One line that is rewritten on a terminal. In a log, each topic gets a line and its details get none. */
export function progress(topic: string, detail = ''): void {
  const clock = `[${Math.round(process.uptime())} s]`;
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${clock} ${topic} ${detail}`.slice(0, process.stderr.columns));
  else if (topic !== lastTopic) process.stderr.write(`${clock} ${topic}\n`);
  lastTopic = topic;
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

export function exitWith(error: unknown): never {
  clearProgress();
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
