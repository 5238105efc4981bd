// Where data comes from, as far as that may yet turn out to have failed. CANN tells only that some task of a stream
// has failed, and only to whoever waits first. So all the work between two waits shares one fate, and data remembers
// the work that it depends on until that is known to be sound.
import type { CannError } from '../errors.js';

/** What a reader needs of the queue that some work is on. */
export interface Progress {
  readonly queued: number;
  drain(): void;
  reach(task: number): Promise<void>;
  /** Gives the fault back, and spares later waits from reporting it again. */
  report(fault: CannError): CannError;
}

/** Queued work, and its fate. */
export interface Source {
  readonly batch: Batch;
  readonly isPending: boolean;
  readonly fault: CannError | undefined;
}

/** Beyond this many, fills count as their batches, which is coarser but keeps the list short. */
const MOST_SOURCES = 16;
const FIRST_SWEEP = 256;

export class Origin {
  constructor(
    readonly sources: readonly Source[],
    /** Set where none of the sources can fail unless this batch does. */
    readonly batch: Batch | undefined,
  ) {}

  get fault(): CannError | undefined {
    return this.sources.find(({ fault }) => fault)?.fault;
  }

  get isSound(): boolean {
    return this.sources.every(({ isPending, fault }) => !isPending && !fault);
  }

  /** The origin of what is computed from both. */
  with(other: Origin): Origin {
    const all = [...this.sources, ...other.sources];
    const failed = all.find(({ fault }) => fault);
    let kept = new Set(failed ? [failed] : all.filter(({ isPending }) => isPending));
    if (kept.size > MOST_SOURCES) kept = new Set([...kept].map(({ batch }) => batch));
    const isSame = ({ sources }: Origin): boolean =>
      sources.length === kept.size && sources.every((source) => kept.has(source));
    return [this, other, SOUND].find(isSame) ?? new Origin([...kept], undefined);
  }

  /** Resolves once the fate of every source is known. */
  async settle(): Promise<void> {
    const pending = this.sources.filter(({ isPending }) => isPending);
    await Promise.all(pending.map(({ batch: { queue, last } }) => queue.reach(Math.min(last, queue.queued))));
  }

  settleSync(): void {
    for (const { isPending, batch } of this.sources) if (isPending) batch.queue.drain();
  }

  /** Throws the fault of a source that has failed. */
  check(): void {
    for (const { fault, batch } of this.sources) if (fault) throw batch.queue.report(fault);
  }
}

export const SOUND = new Origin([], undefined);

/** How to tell, after a fault, whether memory holds what the host put there. */
export interface Proof {
  /** False once the memory has been written again, or released. */
  isCurrent(): boolean;
  holds(): boolean;
}

/** An upload, or a filling with one value. It can be checked, so another task's fault need not spoil it. */
class Fill implements Source {
  /** Set once its batch has failed and it has been checked. */
  isIntact: boolean | undefined = undefined;

  constructor(
    readonly batch: Batch,
    public proof: Proof | undefined,
  ) {}

  get isPending(): boolean {
    return this.batch.isPending || (this.batch.fault !== undefined && this.proof !== undefined);
  }

  get fault(): CannError | undefined {
    return this.isPending || this.isIntact ? undefined : this.batch.fault;
  }
}

/** The tasks of one queue between two waits. */
export class Batch implements Source {
  /** Its last task, once a wait has begun. */
  last = Infinity;
  isPending = true;
  fault: CannError | undefined = undefined;
  readonly origin: Origin = new Origin([this], this);
  #fills: Fill[] = [];
  #sweepAt = FIRST_SWEEP;

  constructor(readonly queue: Progress) {}

  get batch(): Batch {
    return this;
  }

  /** The origin of memory that the task just queued fills from the host. */
  fill(proof: Proof): Origin {
    const fill = new Fill(this, proof);
    if (this.#fills.push(fill) >= this.#sweepAt) {
      for (const old of this.#fills) if (!old.proof?.isCurrent()) old.proof = undefined;
      this.#fills = this.#fills.filter((kept) => kept.proof);
      this.#sweepAt = FIRST_SWEEP + 2 * this.#fills.length;
    }
    return new Origin([fill], this);
  }

  /** All its tasks have ended. */
  end(): void {
    this.isPending = false;
    for (const fill of this.#fills.splice(0)) {
      if (this.fault) fill.isIntact = fill.proof?.isCurrent() && fill.proof.holds();
      fill.proof = undefined;
    }
  }

  fail(fault: CannError): void {
    this.isPending = false;
    this.fault ??= fault;
  }
}
