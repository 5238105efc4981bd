// Random ops, views, streams, faults and disposals, against a model on the host.
import fc from 'fast-check';
import { CannError, configure, emptyCache, ops, prepare, scope, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { expectCleanAfterEach } from './support.js';

expectCleanAfterEach();

/** The work of one stream since its last wait. Any of it may be blamed for a fault in it. */
type Round = { hasFault: boolean };

/** One element. `value` is null where a failed op has left it, or it was computed from such a one. */
type Cell = { value: number | null; rounds: Set<Round> };

/** A tensor, the cells of its storage, and the positions among them that it covers. */
type Entry = { t; storage: Cell[]; at: number[] };

const cellsOf = ({ storage, at }: Entry) => at.map((position) => storage[position]);

class Machine {
  readonly live: Entry[] = [];
  readonly streams: (Stream | undefined)[] = [undefined, new Stream(), new Stream()];
  readonly rounds: Round[] = this.streams.map(() => ({ hasFault: false }));
  readonly reads: Promise<void>[] = [];
  readonly counts = { read: 0, refused: 0, readAfterFault: 0 };
  lane = 0;
  hasFaulted = false;

  /** Runs on the lane's stream, by `use` or by option. */
  on<T>(work: (options: object) => T, byUse: boolean) {
    const stream = this.streams[this.lane];
    return stream && byUse ? stream.use(() => work({})) : work({ stream });
  }

  /** The cells that an op gives, each of which depends on all that it reads. */
  computed(values: (number | null)[], ...inputs: Entry[]): Cell[] {
    const read = inputs.flatMap(cellsOf);
    const rounds = new Set([this.rounds[this.lane], ...read.flatMap((cell) => [...cell.rounds])]);
    const isSpoilt = read.some(({ value }) => value === null);
    return values.map((value) => ({ value: isSpoilt ? null : value, rounds }));
  }

  adopt(t, storage: Cell[]) {
    this.live.push({ t, storage, at: storage.map((_, position) => position) });
  }

  store(target: Entry, cells: Cell[]) {
    target.at.forEach((position, index) => (target.storage[position] = cells[index]));
  }

  /** A read gives the right values or the fault, and the fault only for what a faulty round has touched. */
  judge(cells: Cell[], outcome: unknown, mayMeetFault: boolean) {
    if (!(outcome instanceof Error)) {
      this.counts.read++;
      this.counts.readAfterFault += Number(this.hasFaulted);
      return expect(outcome).toEqual(cells.map(({ value }) => value));
    }
    this.counts.refused++;
    expect(outcome).toBeInstanceOf(CannError);
    expect(mayMeetFault || cells.some(({ rounds }) => [...rounds].some(({ hasFault }) => hasFault))).toBe(true);
  }

  async waitForAll() {
    await Promise.all(this.reads.splice(0));
    await synchronize().catch((thrown) => expect(thrown).toBeInstanceOf(CannError));
    this.rounds.forEach((_, lane) => (this.rounds[lane] = { hasFault: false }));
  }
}

const valuesOf = (entry: Entry) => cellsOf(entry).map(({ value }) => value as number);
const rolled = (entry: Entry) => [valuesOf(entry).at(-1)!, ...valuesOf(entry).slice(0, -1)];

function viewOf(entry: Entry, start: number, step: number, count = Infinity): Entry {
  const at = entry.at.filter((_, index) => index >= start && (index - start) % step === 0).slice(0, count);
  return { t: entry.t.slice(0, start, start + (at.length - 1) * step + 1, step), storage: entry.storage, at };
}

/** Two views of one length, which may well share memory. */
function alike(a: Entry, b: Entry): [Entry, Entry] {
  const count = Math.min(a.at.length, b.at.length);
  return [viewOf(a, 0, 1, count), viewOf(b, b.at.length - count, 1, count)];
}

const STEPS: Record<string, (m: Machine, a: Entry, b: Entry, n: number) => unknown> = {
  upload(m, _a, _b, n) {
    const values = Array.from({ length: 1 + (n % 7) }, (_, index) => n + index);
    m.adopt(
      m.on((options) => tensor(values, { dtype: 'int32', ...options }), n % 2 === 0),
      m.computed(values),
    );
  },
  zeros(m, _a, _b, n) {
    const length = 1 + (n % 5) * 40;
    m.adopt(
      m.on((options) => zeros([length], { dtype: 'int32', ...options }), n % 2 === 0),
      m.computed(Array(length).fill(0)),
    );
  },
  view: (m, a, _b, n) => m.live.push(viewOf(a, n % a.at.length, 1 + (n % 3))),
  roll(m, a, _b, n) {
    m.adopt(
      m.on((options) => ops.roll(a.t, [1], [0], options), n % 2 === 0),
      m.computed(rolled(a), a),
    );
  },
  rollInto(m, a, b, n) {
    const [from, to] = alike(a, n % 2 ? a : b);
    m.on((options) => ops.roll(from.t, [1], [0], { out: to.t, ...options }), n % 3 === 0);
    m.store(to, m.computed(rolled(from), from));
  },
  add(m, a, b, n) {
    const [self, other] = alike(a, b);
    const sums = valuesOf(self).map((value, index) => (value + valuesOf(other)[index]) | 0);
    if (n % 2) m.on((options) => ops.inplaceAdd(self.t, other.t, 1, options), true);
    else m.on((options) => prepare(ops.add, self.t, other.t, 1, { out: self.t, ...options }).run(), n % 4 === 0);
    m.store(self, m.computed(sums, self, other));
  },
  fill(m, a, _b, n) {
    m.on((options) => ops.inplaceFillScalar(a.t, n, options), n % 2 === 0);
    m.store(a, m.computed(a.at.map(() => n)));
  },
  fail(m, a, b, n) {
    m.rounds[m.lane].hasFault = m.hasFaulted = true;
    const out = n % 2 ? b : undefined;
    const count = out?.at.length ?? 3;
    const result = m.on(
      (options) => {
        const indices = tensor(Array(count).fill(999), { dtype: 'int64', ...options });
        return ops.indexSelect(a.t, 0, indices, { out: out?.t, ...options });
      },
      n % 3 === 0,
    );
    const cells = m.computed(Array(count).fill(null), a);
    if (out) m.store(out, cells);
    else m.adopt(result, cells);
  },
  dispose: (m, a) => m.live.splice(m.live.indexOf(a), 1)[0].t.dispose(),
  read(m, a) {
    const cells = cellsOf(a);
    const isUnderWay = m.rounds.slice();
    // Its copy shares a round with later work, and cannot be made again once the tensor has changed.
    const judge = (outcome: unknown) =>
      m.judge(
        cells,
        outcome,
        isUnderWay.some(({ hasFault }) => hasFault),
      );
    m.reads.push(a.t.toArray().then(judge, judge));
  },
  readSync(m, a) {
    let outcome: unknown;
    try {
      outcome = [...a.t.dataSync()];
    } catch (thrown) {
      outcome = thrown;
    }
    m.judge(cellsOf(a), outcome, false);
  },
  waitForOne: (m) => m.streams[m.lane]?.synchronize().catch((thrown) => expect(thrown).toBeInstanceOf(CannError)),
  waitForAll: (m) => m.waitForAll(),
  emptyCache: () => emptyCache(),
  replaceStream(m) {
    if (m.lane > 0) closeQuietly(m.streams.splice(m.lane, 1, new Stream())[0]);
  },
};

function closeQuietly(stream: Stream | undefined) {
  try {
    stream?.dispose();
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(CannError);
  }
}

test.each(['always', 'on-error'] as const)("no read gives a wrong value, with checks: '%s'", async (checks) => {
  configure({ checks });
  const kinds = [...Object.keys(STEPS), 'upload', 'view', 'roll', 'read', 'readSync', 'waitForAll'];
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(99), fc.nat(99), fc.nat(99), fc.nat(2));
  const totals = { read: 0, refused: 0, readAfterFault: 0 };
  const run = async (program: [string, number, number, number, number][]) => {
    const m = new Machine();
    try {
      for (const [kind, first, second, n, lane] of program) {
        m.lane = lane;
        const [a, b] = [first, second].map((choice) => m.live[choice % m.live.length]);
        const waiting = STEPS[a ? kind : 'upload'](m, a, b, n);
        if (waiting instanceof Promise) await waiting;
      }
      for (const entry of m.live) STEPS.read(m, entry, entry, 0);
    } finally {
      await m.waitForAll();
      m.streams.forEach(closeQuietly);
    }
    expect(simulator.faults()).toEqual([]);
    for (const [name, count] of Object.entries(m.counts)) totals[name] += count;
  };
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 70, size: 'max' }), (program) =>
      scope(() => run(program)),
    ),
    { seed: checks.length, numRuns: Number(process.env.RANDOM_PROGRAMS ?? 120) },
  );
  // Neither outcome is rare, so the test cannot pass by refusing everything.
  expect(Math.min(...Object.values(totals))).toBeGreaterThan(200);
});
