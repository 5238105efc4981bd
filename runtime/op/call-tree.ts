// The calls that an op has seen, as paths through a tree: a step for each value and each tensor's layout. A call that
// has been made before costs one comparison for each.

const NO_MARK = -(2 ** 30);
const NO_VALUE = Symbol('no value');

let nodeCount = 0;

export class CallNode<T = unknown> {
  /** The first step that was taken from here, which is mostly the only one: an argument, and its mark or its value. */
  argument = -1;
  mark = NO_MARK;
  value: unknown = NO_VALUE;
  next: CallNode<T> | undefined = undefined;
  /** The other steps, by argument. */
  others: (Map<unknown, CallNode<T>> | undefined)[] | undefined = undefined;
  /** What the call that ends here has left. */
  found: T | undefined = undefined;
}

/** Where every path ends that leaves the tree. */
export const NOWHERE = new CallNode<never>();

/**
 * A new path grows by one step, so a call that never comes again costs little. If it does come again, it finds a dead
 * end at that step, and adds the rest.
 */
function branch(node: CallNode, argument: number, step: unknown, isMark: boolean): CallNode {
  const known = node.others?.[argument]?.get(step);
  if (known || node === NOWHERE) return known ?? NOWHERE;
  const added = new CallNode();
  const isDeadEnd = !node.next && !node.found;
  nodeCount++;
  // NaN equals nothing, but a map finds it.
  if (node.next || Number.isNaN(step)) {
    ((node.others ??= [])[argument] ??= new Map()).set(step, added);
  } else {
    [node.argument, node.next] = [argument, added];
    if (isMark) node.mark = step as number;
    else node.value = step;
  }
  return isDeadEnd ? added : NOWHERE;
}

/** At one point of a path, numbers are either all marks or all values. */
export function afterMark(node: CallNode, argument: number, mark: number): CallNode {
  return node.mark === mark && node.argument === argument
    ? (node.next as CallNode)
    : branch(node, argument, mark, true);
}

export function afterValue(node: CallNode, argument: number, value: unknown): CallNode {
  const isFirst = node.value === value && node.argument === argument;
  return isFirst ? (node.next as CallNode) : branch(node, argument, value, false);
}

/** How many nodes have been added to all trees, since the count was last restarted. */
export function countNodes(): number {
  return nodeCount;
}

export function restartNodeCount(): void {
  nodeCount = 0;
}
