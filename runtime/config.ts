import { checkOptions, quote } from './errors.js';

export interface Settings {
  /**
   * When an op's rules run: before each call, or only to explain a call that the library has refused. `undefined` is
   * the backend's default: `'always'` on the simulator, `'on-error'` on hardware.
   */
  checks?: 'always' | 'on-error' | undefined;
  /** Waits after every op, so that a fault on the device is thrown by the call that caused it. */
  blocking?: boolean;
}

export const settings: Settings = { checks: undefined, blocking: process.env.NODE_CANN_BLOCKING === '1' };

/** Whether an op's rules run before the library is asked. */
export function checksFirst(backend: 'ascend' | 'simulator'): boolean {
  return settings.checks === undefined ? backend === 'simulator' : settings.checks === 'always';
}

/** Changes this thread's settings. Returns the earlier ones, which can be passed back to restore them. */
export function configure(changes: Settings): Settings {
  checkOptions('configure', changes, ['checks', 'blocking']);
  const earlier = { ...settings };
  const { checks, blocking = earlier.blocking } = { ...earlier, ...changes };
  if (checks !== undefined && checks !== 'always' && checks !== 'on-error') {
    throw new TypeError(`configure: checks must be 'always' or 'on-error', not ${quote(checks)}`);
  }
  if (typeof blocking !== 'boolean')
    throw new TypeError(`configure: blocking must be a boolean, not ${quote(blocking)}`);
  Object.assign(settings, { checks, blocking });
  return earlier;
}
