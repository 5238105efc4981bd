// A checked call on its way to the library: temporaries and chunks, the two phases, and what is then known of its
// outputs. It holds all the memory whose addresses it has taken, so a plan can keep it and run it again.
import { Executor, native } from '../backend/native.js';
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { growWorkspace } from '../memory/allocator.js';
import type { Block } from '../memory/block.js';
import { task } from '../memory/task.js';
import type { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { ruleValues } from './arguments.js';
import { chunksOf } from './chunks.js';
import { encodeCall } from './encode.js';
import type { ResolvedOp } from './facts.js';
import type { Link } from './link.js';
import { checkDevice, operandsOf, replaceOperand, type Operand } from './operands.js';
import { applyLayouts, restatedLayouts, type Restated } from './restate.js';
import type { Slot } from './slot.js';
import { temporariesFor, type Temporary } from './temporaries.js';
import { trimmed, TrueShapes } from './true-shapes.js';
import { wire } from './wire.js';

export interface Call {
  readonly facts: ResolvedOp;
  /** The op's parameters, by which `given` and `values` are ordered. */
  readonly slots: readonly Slot[];
  readonly link: Link;
  /** With `undefined` for each output that `values` has allocated. */
  readonly given: readonly unknown[];
  readonly values: readonly unknown[];
}

/** One call of the library. */
interface Piece {
  readonly values: readonly unknown[];
  readonly operands: readonly Operand[];
  plan?: number;
  tensorsAt?: readonly number[];
  restated?: Restated;
}

/** A call that was the two phases and nothing else. */
export interface PlainCall {
  readonly plan: number;
  readonly operands: readonly Operand[];
  /** Where each operand's memory stands in the plan's words. */
  readonly tensorsAt: readonly number[];
}

/** Runs phase 2 of a native plan, first growing the stream's workspace if need be. */
function runPlan(plan: number, queue: Queue): void {
  for (;;) {
    const { id, offset, size } = queue.workspace;
    if (native.runPlan(plan, queue.id, id, offset, size)) return;
    growWorkspace(queue, native.workspaceSize(plan));
  }
}

export class Launch {
  readonly #call: Call;
  readonly #held: Block[] = [];
  readonly #temporaries: Temporary[] = [];
  /** Stand in for the temporaries and the parts of chunks, until phase 1 has seen them. */
  readonly #borrowed: Tensor[] = [];
  #pieces: Piece[] = [];
  #dynamic: TrueShapes | undefined;
  readonly #usesDataInPhase1: boolean;
  readonly #restates: boolean;

  constructor(call: Call, queue: Queue) {
    this.#call = call;
    this.#usesDataInPhase1 = call.slots.some(({ param }) => param.usedInPhase1);
    this.#restates = call.slots.some(({ param }) => param.storedAs);
    try {
      this.#arrange(queue);
    } catch (thrown) {
      this.dispose();
      throw thrown;
    }
  }

  #arrange(queue: Queue): void {
    const { facts, slots, link, values } = this.#call;
    const operands = operandsOf(link.slots, values);
    for (const operand of operands) {
      checkDevice(operand, queue.device);
      this.#hold(operand.block);
    }
    const dynamic = operands.filter(({ slot }) => slot.isDynamic);
    if (dynamic.length > 0) this.#dynamic = new TrueShapes(facts, ruleValues(slots, values), dynamic);
    const borrow = (tensor: Tensor): Tensor => (this.#borrowed.push(tensor), tensor);
    const passed = values.slice();
    for (const temporary of temporariesFor(operands, queue)) {
      this.#hold(temporary.block);
      this.#temporaries.push(temporary);
      replaceOperand(passed, temporary.original, borrow(new Tensor(temporary.layout, temporary.block)));
    }
    this.#pieces = chunksOf(slots, passed, borrow).map((own) => ({
      values: own,
      operands: operandsOf(link.slots, own),
    }));
  }

  #hold(block: Block): void {
    block.holders++;
    this.#held.push(block);
  }

  /** Runs phase 1 now, for any number of runs. Gives the largest workspace. */
  prepare(queue: Queue): number {
    if (this.#usesDataInPhase1) for (const temporary of this.#temporaries) temporary.fill(queue);
    const sizes = this.#pieces.map((piece) => {
      if (this.#usesDataInPhase1) this.#awaitOperands(piece, queue);
      return native.workspaceSize(this.#phase1(piece, queue, this.#usesDataInPhase1 ? Executor.drop : Executor.repeat));
    });
    for (const tensor of this.#borrowed.splice(0)) tensor.dispose();
    return Math.max(...sizes);
  }

  #phase1(piece: Piece, queue: Queue, executor: Executor): number {
    const { link } = this.#call;
    encodeCall(link, piece.values, queue);
    piece.tensorsAt = wire.tensorsAt;
    piece.plan = native.prepare(executor);
    if (this.#restates) piece.restated = restatedLayouts(piece.plan, link.slots, piece.values);
    return piece.plan;
  }

  #beginTask({ operands }: Piece, queue: Queue): void {
    task.begin(queue);
    for (const { slot, block, layout } of operands) task.uses(block, layout, slot.isRead, slot.isWritten);
  }

  /** The host is about to use the operands' data, so it waits for the work before, and looks at its fate. */
  #awaitOperands(piece: Piece, queue: Queue): void {
    this.#beginTask(piece, queue);
    queue.drain();
    for (const { slot, block, layout } of piece.operands) if (slot.isRead) block.settledOriginOf(layout).check();
  }

  #runPiece(piece: Piece, queue: Queue): void {
    if (this.#usesDataInPhase1 || this.#dynamic) this.#awaitOperands(piece, queue);
    const plan = piece.plan ?? this.#phase1(piece, queue, Executor.runNext);
    this.#beginTask(piece, queue);
    try {
      runPlan(plan, queue);
    } catch (thrown) {
      queue.noteFailedCall(thrown);
      throw thrown;
    }
    queue.note(this.#call.facts.symbol);
    if (piece.restated) applyLayouts(piece.restated);
    for (const { slot, block, layout } of piece.operands) {
      if (slot.isWritten && !slot.isDynamic) block.wrote(layout, task.origin);
    }
  }

  /** Queues the call, and gives its arguments with each dynamic output in its true shape. */
  run(queue: Queue): readonly unknown[] {
    for (const temporary of this.#temporaries) temporary.fill(queue);
    for (const piece of this.#pieces) this.#runPiece(piece, queue);
    let results = this.#call.values;
    if (this.#dynamic) results = this.#finishDynamic(this.#dynamic, queue);
    else for (const temporary of this.#temporaries) temporary.copyBack?.(queue, (layout) => layout);
    if (settings.blocking) queue.waitSync();
    return results;
  }

  #finishDynamic(dynamic: TrueShapes, queue: Queue): unknown[] {
    const { outputs } = dynamic;
    const shapes = dynamic.from(native.dynamicShapes());
    const trim = (operand: Operand, layout: Layout): Layout =>
      outputs.includes(operand) ? trimmed(operand.slot.label(), layout, shapes[outputs.indexOf(operand)]) : layout;
    for (const output of outputs) {
      const { block, layout } = this.#temporaries.find(({ original }) => original === output) ?? output;
      block.wrote(trim(output, layout), task.origin);
    }
    for (const { copyBack, original } of this.#temporaries) copyBack?.(queue, (layout) => trim(original, layout));
    const results = this.#call.values.slice();
    for (const output of outputs) replaceOperand(results, output, this.#resultFor(output, trim(output, output.layout)));
    return results;
  }

  /** The caller's own tensor keeps its shape, so the result is a view of it. */
  #resultFor({ slot, tensor, layout: largest }: Operand, layout: Layout): Tensor {
    const isOurs = this.#call.given[slot.index] === undefined;
    if (isOurs) tensor.layout = layout;
    return isOurs || layout === largest || !tensor.block ? tensor : new Tensor(layout, tensor.block);
  }

  /** Once it has run. */
  get asPlainCall(): PlainCall | undefined {
    const [piece, another] = this.#pieces;
    const isSpecial = this.#usesDataInPhase1 || this.#dynamic || this.#restates;
    return isSpecial || another || this.#temporaries.length > 0 ? undefined : (piece as PlainCall);
  }

  dispose(): void {
    for (const { plan } of this.#pieces.splice(0)) if (plan !== undefined) native.destroyPlan(plan);
    for (const tensor of this.#borrowed.splice(0)) tensor.dispose();
    for (const block of this.#held.splice(0)) block.release();
  }
}
