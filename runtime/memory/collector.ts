// The safety net for tensors that nobody disposes of. Registering one with the collector costs as much as a whole
// call, and most are soon disposed, so they are registered late, in batches. No finalizer could have run sooner.
import type { Block } from './block.js';
import { usage } from './usage.js';

export interface Holder {
  readonly block: Block | undefined;
  registered: boolean;
}

const BATCH = 512;
const young: Holder[] = [];
let scheduled = false;

function letGo(block: Block): void {
  usage.liveTensors--;
  block.release();
}

const registry = new FinalizationRegistry(letGo);

function registerYoung(): void {
  for (let holder = young.pop(); holder; holder = young.pop()) {
    if (!holder.block) continue;
    registry.register(holder, holder.block, holder);
    holder.registered = true;
  }
}

function endTurn(): void {
  scheduled = false;
  registerYoung();
}

export function hold(holder: Holder, block: Block): void {
  usage.liveTensors++;
  block.holders++;
  if (young.push(holder) >= BATCH) registerYoung();
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(endTurn);
}

export function unhold(holder: Holder, block: Block): void {
  if (holder.registered) registry.unregister(holder);
  else if (young[young.length - 1] === holder) young.pop();
  letGo(block);
}
