// Calls that have been made before. Their checks, their outputs' layouts and their encoding would all come out the same,
// so only the memory is new. CANN's own cache of executors has the same key.
import { backend, type Backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import { checksFirst, settings } from '../config.js';
import { currentQueue } from '../device/in-use.js';
import { Stream } from '../device/stream.js';
import { allocate } from '../memory/allocator.js';
import { task } from '../memory/task.js';
import type { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { CallNode, countNodes, NOWHERE, restartNodeCount } from './call-tree.js';
import type { PlainCall } from './launch.js';
import { tensorsIn } from './operands.js';
import { locate, MOST_MEMBERS, placeOf, places, writeHeader } from './places.js';

/** Past either, all calls are forgotten. CANN keeps as many. */
const MOST_MEMOS = 10_000;
const MOST_NODES = 10 * MOST_MEMOS;

interface Memo {
  readonly id: number;
  /** Whether all the op's rules have accepted it. */
  readonly isJudged: boolean;
  readonly workspaceSize: number;
  /** Of the outputs that it allocates, by position in C order. */
  readonly layouts: readonly (Layout | readonly Layout[] | undefined)[];
}

export type MemoNode = CallNode<Memo>;

/** What an op does with a call that cannot be repeated, or that has failed. */
export interface Fallback {
  readonly symbol: string;
  readonly backend: Backend;
  readonly outputCount: number;
  /** Takes every step, and remembers the call at `node`. */
  call(args: Iterable<unknown>, node?: MemoNode): unknown;
  /** Releases those of the outputs that were allocated, and gives the clearest error. */
  fail(thrown: unknown, args: Iterable<unknown>, outputs: readonly unknown[]): unknown;
}

const DECLINED = Symbol('the addon has queued nothing');

/** The ops that have anything to forget. */
const growing = new Set<Memos>();

function hasUsualKeys(options: object): boolean {
  for (const key in options) if (key !== 'out' && key !== 'stream') return false;
  return true;
}

function allocateAt(place: number, layout: Layout): Tensor {
  const block = allocate(task.queue, layout.blockSize);
  const tensor = new Tensor(layout, block);
  try {
    block.willWrite(task.queue);
  } catch (thrown) {
    tensor.dispose();
    throw thrown;
  }
  locate(place, block);
  return tensor;
}

function allocateList(param: number, layouts: readonly Layout[]): Tensor[] {
  const list: Tensor[] = [];
  try {
    for (const layout of layouts) list.push(allocateAt(placeOf(param, list.length), layout));
    return list;
  } catch (thrown) {
    for (const tensor of list) tensor.dispose();
    throw thrown;
  }
}

/** One op's calls. Its generated `repeat` uses the methods in the order in which they stand. */
export class Memos {
  root: MemoNode = new CallNode();

  constructor(readonly op: Fallback) {}

  /**
   * Chooses the stream, and begins the task and the path. Gives nothing where the call is out of the ordinary.
   * @param lead A tensor that the op cannot do without.
   */
  begin(
    options: { readonly out?: unknown; readonly stream?: unknown } | undefined,
    lead: unknown,
  ): CallNode | undefined {
    if (backend() !== this.op.backend || settings.blocking || task.standsAlone) return undefined;
    let stream: unknown;
    if (options !== undefined) {
      if (options?.constructor !== Object || !hasUsualKeys(options)) return undefined;
      const { out } = options;
      const { outputCount } = this.op;
      if (outputCount !== 1 && out !== undefined && !(Array.isArray(out) && out.length <= outputCount))
        return undefined;
      ({ stream } = options);
    }
    if (stream === undefined) task.begin(currentQueue(lead instanceof Tensor ? lead.deviceIndex : undefined));
    else if (stream instanceof Stream && !stream.queue.closed) task.begin(stream.queue);
    else return undefined;
    return this.root;
  }

  find({ found }: MemoNode): Memo | undefined {
    if (found === undefined || found.workspaceSize > task.queue.workspace.size) return undefined;
    return found.isJudged || !checksFirst(this.op.backend.name) ? found : undefined;
  }

  callAnew(args: Iterable<unknown>, node?: MemoNode): unknown {
    if (countNodes() > MOST_NODES) forgetAll();
    growing.add(this);
    return this.op.call(args, node === NOWHERE ? undefined : node);
  }

  allocate({ layouts }: Memo, param: number): Tensor | Tensor[] | null {
    const layout = layouts[param];
    if (!layout) return null;
    return Array.isArray(layout) ? allocateList(param, layout) : allocateAt(param, layout as Layout);
  }

  launch({ id }: Memo): void {
    const { queue } = task;
    writeHeader(id, queue);
    if (native.repeat() === false) throw DECLINED;
    queue.note(this.op.symbol);
  }

  /** Throws, unless the call can still be made by taking every step. */
  recover(thrown: unknown, args: Iterable<unknown>, outputs: readonly unknown[]): unknown {
    task.queue.noteFailedCall(thrown);
    const explained = this.op.fail(thrown, args, outputs);
    if (thrown !== DECLINED) throw explained;
    return this.op.call(args);
  }
}

function forgetAll(): void {
  for (const memos of growing) memos.root = new CallNode();
  growing.clear();
  restartNodeCount();
  native.forgetAll();
}

/** @param allocated The outputs that the call allocated, by position in C order. */
export function remember(node: MemoNode, call: PlainCall, allocated: readonly unknown[], isJudged: boolean): void {
  const { plan, operands, tensorsAt } = call;
  if (operands.some(({ member = 0 }) => member >= MOST_MEMBERS)) return;
  const layoutsOf = (value: unknown): Layout[] => tensorsIn(value).map(({ layout }) => layout);
  const sources = operands.flatMap(({ slot, member }, index) => [tensorsAt[index], placeOf(slot.index, member)]);
  node.found = {
    id: native.remember(plan, places, sources),
    isJudged,
    workspaceSize: native.workspaceSize(plan),
    layouts: allocated.map((value) => (Array.isArray(value) ? layoutsOf(value) : layoutsOf(value).at(0))),
  };
  if (node.found.id >= MOST_MEMOS) forgetAll();
}
