/** This thread's totals over all devices. */
export const usage = { liveTensors: 0, allocatedBytes: 0, peakAllocatedBytes: 0, reservedBytes: 0 };
