// Shows generated functions a call's arguments by name. Nothing is copied.
import type { Product } from '../vocabulary/products.js';
import type { Named, OpSpec, RuleValue } from './spec.js';

export interface Setting {
  readonly product: Product;
  /** The release whose facts apply, out of `OpSpec.releases`. */
  readonly release: string;
}

/** Rules are pure and never wait, so only one call is looked at at a time. */
class Focus {
  args: readonly RuleValue[] = [];
  setting: Setting = { product: 'atlas-a2', release: '' };
  /** Changes with the call, and so tells a `let` that its value is stale. */
  turn = 0;
}

const focus = new Focus();
const views = new WeakMap<OpSpec, Named>();

function remembered(work: () => unknown): () => unknown {
  let turn = -1;
  let value: unknown;
  return () => {
    if (turn !== focus.turn) {
      value = work();
      turn = focus.turn;
    }
    return value;
  };
}

function createView(spec: OpSpec): Named {
  const members: PropertyDescriptorMap = {
    $product: { get: () => focus.setting.product },
    $release: { get: () => focus.setting.release },
  };
  for (const [name, work] of Object.entries(spec.let ?? {})) members[name] = { value: remembered(() => work(view)) };
  spec.params.forEach(({ name }, index) => (members[name] = { get: () => focus.args[index] }));
  // The engine inlines the getters of a prototype, but keeps those of a plain object in a hash table.
  const view = Object.create(Object.defineProperties({}, members)) as Named;
  return view;
}

/** The op's view of whichever arguments were last given to `lookAt`. */
export function namedFor(spec: OpSpec): Named {
  if (!views.has(spec)) views.set(spec, createView(spec));
  return views.get(spec) as Named;
}

export function lookAt(args: readonly RuleValue[], setting: Setting): void {
  focus.args = args;
  focus.setting = setting;
  focus.turn++;
}
