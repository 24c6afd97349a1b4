import { setMaxListeners } from 'node:events';

/** A signal whose reason can be shown to the user. It does not keep the process alive. */
export function deadline(milliseconds: number): AbortSignal {
  const controller = new AbortController();
  // Many requests share one deadline.
  setMaxListeners(0, controller.signal);
  const seconds = Math.ceil(milliseconds / 1000);
  setTimeout(() => {
    controller.abort(new Error(`no answer within ${seconds} s`));
  }, milliseconds).unref();
  return controller.signal;
}

/** For how long a service may say nothing. */
export const SILENCE_MILLISECONDS = 7000;
const SLOWEST_BYTES_A_MILLISECOND = 2048;

export function transferDeadline(bytes: number): AbortSignal {
  return deadline(SILENCE_MILLISECONDS + bytes / SLOWEST_BYTES_A_MILLISECOND);
}

/** Stops waiting for work that cannot itself be stopped. */
export function until<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      reject(signal.reason as Error);
    };
    signal.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .finally(() => {
        signal.removeEventListener('abort', abort);
      });
  });
}

/** File times advance in ticks, of at most this many milliseconds. */
export const FILE_CLOCK_TICK = 16;
