import { isatty } from 'node:tty';
import type { Running } from './launch.ts';

const ENDING: NodeJS.Signals[] =
  process.platform === 'win32' ? ['SIGINT', 'SIGTERM'] : ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const OTHERS: NodeJS.Signals[] = process.platform === 'win32' ? [] : ['SIGUSR1', 'SIGUSR2'];

/** Passes the signals that this process gets on to the commands that it is running. */
export class Interrupts {
  /** The first signal that asked for an end. */
  received: NodeJS.Signals | undefined;
  readonly #running = new Set<Running<unknown>>();
  readonly #grouped: boolean;
  readonly #onEnding: () => void;

  /** `grouped`: the commands have process groups of their own, which the terminal's signals do not reach. */
  constructor(grouped: boolean, onEnding: () => void = () => undefined) {
    this.#grouped = grouped;
    this.#onEnding = onEnding;
    for (const signal of [...ENDING, ...OTHERS]) process.on(signal, this.#pass);
    if (process.platform !== 'win32') process.on('SIGTSTP', this.#suspend);
  }

  /** Stops the commands, then this process, and goes on from here after `fg`. */
  readonly #suspend = (): void => {
    for (const running of this.#running) {
      // A group in a session of its own would pass over SIGTSTP.
      if (this.#grouped) running.kill('SIGSTOP');
      else if (!this.#hasGot(running, 'SIGTSTP')) running.kill('SIGTSTP');
    }
    process.off('SIGTSTP', this.#suspend);
    process.kill(process.pid, 'SIGTSTP');
    process.on('SIGTSTP', this.#suspend);
    for (const running of this.#running) running.kill('SIGCONT');
  };

  #hasGot(running: Running<unknown>, signal: NodeJS.Signals): boolean {
    return running.groupGot?.(signal) ?? [0, 1, 2].some(isatty);
  }

  readonly #pass = (signal: NodeJS.Signals): void => {
    const ends = ENDING.includes(signal);
    const insists = ends && this.received !== undefined && this.#grouped;
    if (ends) this.received ??= signal;
    // Ctrl-C has reached a command in our own group already, and many take a second one as "quit at once".
    const fromKeyboard = !this.#grouped && (signal === 'SIGINT' || signal === 'SIGQUIT');
    for (const running of this.#running) {
      const hasIt = fromKeyboard && this.#hasGot(running, signal);
      if (!hasIt) running.kill(insists ? 'SIGKILL' : signal);
    }
    if (ends) this.#onEnding();
  };

  async follow<Ending>(running: Running<Ending>): Promise<Ending> {
    this.#running.add(running);
    if (this.received) running.kill(this.received);
    try {
      return await running.ended;
    } finally {
      this.#running.delete(running);
    }
  }

  killAll(): void {
    for (const running of this.#running) running.kill('SIGKILL');
  }

  release(): void {
    for (const signal of [...ENDING, ...OTHERS]) process.off(signal, this.#pass);
    process.off('SIGTSTP', this.#suspend);
  }
}
