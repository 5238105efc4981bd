import { inspect } from 'node:util';
import { STATUS_NAMES } from './statuses.js';

export interface CannErrorFields {
  readonly status?: number;
  readonly code?: string;
  readonly op?: string;
  readonly param?: string;
  readonly detail?: string;
  readonly queued?: readonly string[];
  readonly cause?: unknown;
}

/** A call that CANN refuses or would refuse, a fault on the device, or a CANN that cannot be opened. */
export class CannError extends Error {
  /** CANN's status, such as 161002. Absent where CANN was never asked. */
  readonly status: number | undefined;
  /** The name of the status, such as `ACLNN_ERR_PARAM_INVALID`, or one of node-cann's own `ERR_` codes. */
  readonly code: string;
  /** The C name of the op or function. */
  readonly op: string | undefined;
  /** The parameter at fault, where that is known. */
  readonly param: string | undefined;
  /** The vendor's own text. */
  readonly detail: string | undefined;
  /** For a fault that surfaced late: the ops queued since the last good wait, oldest first. */
  readonly queued: readonly string[] | undefined;

  constructor(reason: string, { status, code, op, param, detail, queued, cause }: CannErrorFields = {}) {
    const text = detail?.trim() || undefined;
    const headline = `${op ? `${op}: ` : ''}${reason}${status === undefined ? '' : ` [${status}]`}`;
    super(text ? `${headline}\n${text}` : headline, cause === undefined ? undefined : { cause });
    this.status = status;
    this.code = code ?? STATUS_NAMES[status ?? 0] ?? 'ERR_CANN';
    this.op = op;
    this.param = param;
    this.detail = text;
    this.queued = queued;
  }

  override get name(): string {
    return 'CannError';
  }
}

export function failedCall(op: string, status: number, detail: string): CannError {
  return new CannError(`failed with ${STATUS_NAMES[status] ?? 'an unknown status'}`, { op, status, detail });
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** A caller's value, short enough for a message. */
export function quote(value: unknown): string {
  // Printing a tensor would wait for the device.
  if (typeof value === 'object' && value !== null && inspect.custom in value) return `a ${value.constructor.name}`;
  return inspect(value, { depth: 0, maxArrayLength: 12, maxStringLength: 40, breakLength: Infinity, compact: true });
}

/** Refuses a misspelt option, which would otherwise be ignored. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${owner}: expected an object with ${known.join(', ')}, but got ${quote(options)}`);
  }
  for (const key in options) {
    if (!known.includes(key)) throw new TypeError(`${owner}: unknown key "${key}" (known: ${known.join(', ')})`);
  }
}
