// The containers and functions of the standard library that OpDefs use. Each answers `undefined` where it cannot.
import type { Budget } from './limits.js';
import { copyOf, isNumber, itemsOf, List, listOf, operate, Pointer, UNKNOWN, type Cell, type Value } from './values.js';

export const PAIR: List['shape'] = { fields: ['first', 'second'] };

export const LIMITS = new Map<string, bigint>([
  ['INT_MAX', 2n ** 31n - 1n],
  ['INT_MIN', -(2n ** 31n)],
  ['INT32_MAX', 2n ** 31n - 1n],
  ['INT32_MIN', -(2n ** 31n)],
  ['UINT32_MAX', 2n ** 32n - 1n],
  ['INT64_MAX', 2n ** 63n - 1n],
  ['INT64_MIN', -(2n ** 63n)],
]);

/** The items between two iterators. */
function between(from: Value | undefined, to: Value | undefined): Cell[] | undefined {
  if (!(from instanceof Pointer && to instanceof Pointer) || from.offset === undefined) return undefined;
  return from.target.value instanceof List ? from.target.value.cells.slice(from.offset, to.offset) : undefined;
}

/** From a vector's constructor arguments: a list, two iterators, or a count and a value. */
export function sequenceOf(args: readonly Value[], budget: Budget): Cell[] | undefined {
  const [first, second = UNKNOWN] = args;
  if (args.length === 0) return [];
  if (typeof first === 'bigint' && first >= 0n) {
    budget.spend(Number(first));
    return Array.from({ length: Number(first) }, () => ({ value: copyOf(second, budget) }));
  }
  const cells = first instanceof List ? first.cells : between(first, second);
  return cells?.map(({ value }) => ({ value: copyOf(value, budget) }));
}

function positionOf(key: Value, { cells, shape }: List, budget: Budget): number | undefined {
  budget.spend(cells.length);
  const matches = cells.map(({ value }) => operate('==', shape.isMap ? (itemsOf(value)?.[0] ?? UNKNOWN) : value, key));
  if (matches.includes(UNKNOWN)) return undefined;
  return matches.includes(true) ? matches.indexOf(true) : cells.length;
}

/** `list[key]`, which adds a key that a map lacks. */
export function itemAt(list: List, key: Value, budget: Budget): Cell | undefined {
  if (!list.shape.isMap) return typeof key === 'bigint' ? list.cells[Number(key)] : undefined;
  const position = positionOf(key, list, budget);
  if (position === undefined) return undefined;
  const { value: pair } = (list.cells[position] ??= { value: listOf([key, UNKNOWN], PAIR) });
  return pair instanceof List ? pair.cells[1] : undefined;
}

export function callContainer(cell: Cell, method: string, args: readonly Value[], budget: Budget): Cell | undefined {
  const { value: list } = cell;
  if (typeof list === 'string') return /^(c_str|data|GetString)$/.test(method) ? { value: list } : undefined;
  if (!(list instanceof List)) return undefined;
  const [first = UNKNOWN] = args;
  const becomes = (cells: Cell[] | undefined): Cell | undefined => {
    if (!cells || list.shape.isMap) return undefined;
    budget.spend(cells.length);
    list.cells = cells;
    return { value: UNKNOWN };
  };
  switch (method.replace(/^c(?=begin|end)/, '')) {
    case 'size':
      return { value: BigInt(list.cells.length) };
    case 'empty':
      return { value: list.cells.length === 0 };
    case 'begin':
    case 'end':
      return { value: new Pointer(cell, method.endsWith('end') ? list.cells.length : 0) };
    case 'front':
    case 'back':
      return list.cells.at(method === 'front' ? 0 : -1);
    case 'at':
      return itemAt(list, first, budget);
    case 'find':
    case 'count': {
      const position = positionOf(first, list, budget);
      if (position === undefined) return { value: UNKNOWN };
      return { value: method === 'find' ? new Pointer(cell, position) : BigInt(position < list.cells.length) };
    }
    case 'reserve':
      return { value: UNKNOWN };
    case 'push_back':
    case 'emplace_back':
      list.cells.push({ value: args.length === 1 ? copyOf(first, budget) : UNKNOWN });
      return { value: UNKNOWN };
    case 'clear':
    case 'assign':
      return becomes(sequenceOf(args, budget));
    case 'resize':
      return becomes(sequenceOf(args, budget)?.map((added, index) => list.cells[index] ?? added));
    case 'insert': {
      const added = sequenceOf(args.length === 2 && !(args[1] instanceof List) ? [1n, args[1]] : args.slice(1), budget);
      const at = first instanceof Pointer ? first.offset : undefined;
      return becomes(
        added && at !== undefined ? [...list.cells.slice(0, at), ...added, ...list.cells.slice(at)] : undefined,
      );
    }
    default:
      return undefined;
  }
}

export function callStandard(name: string, args: readonly Cell[], line: number, budget: Budget): Cell | undefined {
  const values = args.map(({ value }) => value);
  const [first, second, third] = values;
  switch (name) {
    case 'move':
    case 'forward':
      return args[0];
    case 'begin':
    case 'end':
    case 'size':
      return args[0] && callContainer(args[0], name, [], budget);
    case 'find':
      return { value: UNKNOWN };
    case 'make_pair':
      return { value: listOf(values, PAIR) };
    case 'to_string':
      return { value: typeof first === 'bigint' ? String(first) : UNKNOWN };
    case 'strcmp': {
      const areKnown = typeof first === 'string' && typeof second === 'string';
      return { value: areKnown ? BigInt(first > second) - BigInt(first < second) : UNKNOWN };
    }
    case 'min':
    case 'max':
      return {
        value: isNumber(first) && isNumber(second) ? (first < second === (name === 'min') ? first : second) : UNKNOWN,
      };
    case 'for_each': {
      const cells = between(first, second);
      if (!cells || typeof third !== 'function') return undefined;
      for (const cell of cells) third([cell], line);
      return { value: UNKNOWN };
    }
    default:
      return undefined;
  }
}
