import { CannError, checkOptions, quote } from '../errors.js';

export interface WaitOptions {
  /** Milliseconds after which the promise rejects. The work itself goes on. */
  readonly timeout?: number;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function timeoutOf(owner: string, options: WaitOptions | undefined): number | undefined {
  if (options === undefined) return undefined;
  checkOptions(owner, options, ['timeout']);
  const { timeout } = options;
  if (timeout === undefined || (typeof timeout === 'number' && timeout > LONGEST_TIMEOUT)) return undefined;
  if (typeof timeout === 'number' && timeout >= 0) return timeout;
  throw new RangeError(`${owner}: timeout must be a number of milliseconds, 0 or more, not ${quote(timeout)}`);
}

export function within(timeout: number | undefined, status: number, work: Promise<unknown>): Promise<unknown> {
  if (timeout === undefined) return work;
  return new Promise((resolve, reject) => {
    const expire = (): void => reject(new CannError(`the wait timed out after ${timeout} ms`, { status }));
    const timer = setTimeout(expire, timeout);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
