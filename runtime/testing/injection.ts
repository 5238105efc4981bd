import { control } from './control.js';

/** Which of the matching calls or tasks are hit. */
export interface InjectionOptions {
  /** The first to hit, counting from 1 and from now. Default: 1. */
  readonly nth?: number;
  /** How many to hit in a row; may be `Infinity`. Default: 1. */
  readonly times?: number;
}

export interface FailureOptions extends InjectionOptions {
  /** The CANN status to report. Default: one that suits the call, or 507015 (AI Core exception) for a task. */
  readonly status?: number;
}

/** A failure or a delay that the simulator was told to cause. */
export interface Injection extends Disposable {
  /** How many calls or tasks it has hit. A task is hit when it is queued. */
  readonly hits: number;
  /** Stops it from hitting more, and ends the delays that it is causing. */
  cancel(): void;
}

type Target = 'call' | 'task';

const INT32_MAX = 2 ** 31 - 1;
const WITHOUT_END = -1;

function whole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value <= INT32_MAX) return value;
  throw new RangeError(`simulator: ${name} is ${String(value)}; expected a whole number from ${least} to ${INT32_MAX}`);
}

function inject(target: Target, name: string, options: InjectionOptions, effect: [string, number]): Injection {
  if (typeof name !== 'string' || !/^(\*|\w+)$/.test(name)) {
    throw new TypeError(`simulator: expected a C name such as 'aclnnRoll', or '*'; got ${JSON.stringify(name)}`);
  }
  const { nth = 1, times = 1 } = options;
  const count = times === Infinity ? WITHOUT_END : whole('times', times, 1);
  const id = control<number>('inject', target, name, whole('nth', nth, 1), count, ...effect);
  const cancel = (): void => {
    control('cancel', id);
  };
  return {
    get hits(): number {
      return control<number>('hits', id);
    },
    cancel,
    [Symbol.dispose]: cancel,
  };
}

export function injectFailure(target: Target, name: string, options: FailureOptions): Injection {
  return inject(target, name, options, ['fail', options.status === undefined ? 0 : whole('status', options.status, 1)]);
}

export function injectDelay(target: Target, name: string, ms: number, options: InjectionOptions): Injection {
  return inject(target, name, options, ['delay', ms === Infinity ? WITHOUT_END : whole('ms', ms, 0)]);
}
