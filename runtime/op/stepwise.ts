// A call taken step by step: one that needs temporaries, chunks or a wait, one whose descriptors must be read back, or
// one that a plan keeps. It holds all the memory whose addresses it has taken.
import { Executor, native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import type { Block } from '../memory/block.js';
import { task } from '../memory/task.js';
import type { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { ruleValues } from './arguments.js';
import { chunksOf } from './chunks.js';
import { checkDevice, useBlock } from './encode.js';
import type { ResolvedOp } from './facts.js';
import { encode, failedLaunch, runPlan, waitIfBlocking } from './launch.js';
import type { Link } from './link.js';
import { operandsOf, replaceOperand, type Operand } from './operands.js';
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
  restated?: Restated;
}

export class Stepwise {
  readonly #call: Call;
  readonly #held: Block[] = [];
  readonly #temporaries: Temporary[] = [];
  /** Stand in for the temporaries and the parts of chunks, until phase 1 has seen them. */
  readonly #borrowed: Tensor[] = [];
  #pieces: Piece[] = [];
  #dynamic: TrueShapes | undefined;
  readonly #usesDataInPhase1: boolean;

  constructor(call: Call, queue: Queue) {
    this.#call = call;
    this.#usesDataInPhase1 = call.slots.some(({ param }) => param.usedInPhase1);
    try {
      this.#arrange(queue);
    } catch (thrown) {
      this.dispose();
      throw thrown;
    }
  }

  #arrange(queue: Queue): void {
    const { facts, slots, link, values } = this.#call;
    const args = ruleValues(slots, values);
    const operands = operandsOf(link.slots, values);
    for (const { slot, block, member } of operands) {
      checkDevice(slot, block, queue.device, member);
      this.#hold(block);
    }
    const dynamic = operands.filter(({ slot }) => slot.isDynamic);
    if (dynamic.length > 0) this.#dynamic = new TrueShapes(facts, args, dynamic);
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
    wire.forget();
    encode(link, piece.values, queue);
    piece.plan = native.prepare(executor);
    piece.restated = restatedLayouts(piece.plan, link.slots, piece.values);
    return piece.plan;
  }

  #beginTask({ operands }: Piece, queue: Queue): void {
    task.begin(queue);
    for (const { slot, block, layout, member } of operands) useBlock(slot, block, layout, member);
  }

  /** The host is about to use the operands' data, so it waits for the work before, and looks at its fate. */
  #awaitOperands(piece: Piece, queue: Queue): void {
    this.#beginTask(piece, queue);
    queue.drain();
    for (const { slot, block, layout } of piece.operands) if (slot.isRead) block.settledOriginOf(layout).check();
  }

  #runPiece(piece: Piece, queue: Queue): void {
    if (this.#usesDataInPhase1 || this.#dynamic) this.#awaitOperands(piece, queue);
    if (piece.plan === undefined) this.#phase1(piece, queue, Executor.runNext);
    else this.#beginTask(piece, queue);
    try {
      runPlan(piece.plan as number, queue);
    } catch (thrown) {
      throw failedLaunch(thrown, queue);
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
    waitIfBlocking(queue);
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

  dispose(): void {
    for (const { plan } of this.#pieces.splice(0)) if (plan !== undefined) native.destroyPlan(plan);
    for (const tensor of this.#borrowed.splice(0)) tensor.dispose();
    for (const block of this.#held.splice(0)) block.release();
  }
}
