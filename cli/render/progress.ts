const WIDTH = 24;

const spelled = (seconds: number): string =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;

/** A bar with the time left. In a log, which cannot be redrawn, it prints a line every ten seconds. */
export class Progress {
  readonly #start = Date.now();
  #shown = process.stderr.isTTY ? 0 : this.#start;
  #done = 0;

  constructor(private readonly total: number) {}

  step(): void {
    const { isTTY } = process.stderr;
    const now = Date.now();
    const part = ++this.#done / this.total;
    if (now - this.#shown < (isTTY ? 100 : 10_000)) return;
    this.#shown = now;
    const left = ((now - this.#start) / 1000) * (1 / part - 1);
    const line = `${'█'.repeat(Math.round(part * WIDTH)).padEnd(WIDTH, '░')} ${this.#done}/${this.total} frames, ${spelled(left)} left`;
    process.stderr.write(isTTY ? `\r${line}\x1b[K` : `${line}\n`);
  }

  end(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
