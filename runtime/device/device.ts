import { backend } from '../backend/backend.js';
import { CannError, quote } from '../errors.js';
import { memoryInfo } from './memory-info.js';
import { queues, waitForAll } from './queue.js';
import { timeoutOf, type WaitOptions } from './timeout.js';

const INVALID_DEVICE = 107001;
const devices: Device[] = [];

/** One NPU. `device(index)` always gives the same object for the same index. */
export class Device {
  /** @internal */
  constructor(index: number) {
    this.index = index;
  }

  readonly index: number;

  /** Waits for all the work that this thread has queued on the device. */
  async synchronize(options?: WaitOptions): Promise<void> {
    const own = [...queues].filter((queue) => queue.device === this.index);
    await waitForAll(own, timeoutOf('synchronize', options));
  }

  /** The device's memory in bytes, as the driver counts it. */
  memoryInfo(): { free: number; total: number } {
    return memoryInfo(this.index);
  }
}

export function deviceCount(): number {
  return backend().deviceCount;
}

export function device(index = 0): Device {
  if (!Number.isInteger(index)) throw new TypeError(`a device is a Device or its index, not ${quote(index)}`);
  const count = deviceCount();
  if (index < 0 || index >= count) {
    throw new CannError(`there is no device ${index} (allowed: 0 to ${count - 1})`, { status: INVALID_DEVICE });
  }
  return (devices[index] ??= new Device(index));
}

export function deviceIndex(choice: Device | number | undefined): number {
  return (choice instanceof Device ? choice : device(choice)).index;
}

/** Waits for all the work that this thread has queued, on every device and stream. */
export async function synchronize(options?: WaitOptions): Promise<void> {
  await waitForAll(queues, timeoutOf('synchronize', options));
}
