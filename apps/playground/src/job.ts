/** Work that follows the visitor's changes. It runs one at a time, and once more if something changed meanwhile. */
export class Job {
  readonly #work: (isCurrent: () => boolean) => Promise<void>;
  readonly #onIdle: () => void;
  #requested = 0;
  #finished = 0;
  #isRunning = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `work` handles its own errors, and shows nothing once `isCurrent` is false. */
  constructor(work: (isCurrent: () => boolean) => Promise<void>, onIdle: () => void) {
    this.#work = work;
    this.#onIdle = onIdle;
  }

  get isBusy(): boolean {
    return this.#finished < this.#requested;
  }

  request(delayMs: number): void {
    this.#requested++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (!this.#isRunning) void this.#drain();
    }, delayMs);
  }

  async #drain(): Promise<void> {
    this.#isRunning = true;
    while (this.isBusy && this.#timer === undefined) {
      const request = this.#requested;
      await this.#work(() => request === this.#requested).catch(reportError);
      this.#finished = request;
    }
    this.#isRunning = false;
    this.#onIdle();
  }
}
