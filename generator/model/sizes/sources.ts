// Where each named size can be read from, and in which order, so that no two names depend on each other.
import type { Site } from '../../definition/site.js';
import { callOf, indexOf, mapOf, memberOf, operation, paramOf } from '../../expr/build.js';
import { substitute, type Expr } from '../../expr/expr.js';
import { printExpr } from '../../expr/print.js';
import { constantOf, literal } from '../../expr/types.js';
import type { ParamFacts } from '../param-facts.js';
import { ANY_RUN, MEMBER, POSITION, type Case, type Entry, type Form, type Stated } from './forms.js';
import { namesIn, valueLocal, type Placeholder } from './placeholders.js';

/** A parameter with its sizes. An in-place parameter is here twice, as its twin's input and output. */
export interface Sized extends Stated {
  readonly param: ParamFacts;
  readonly site: Site;
}

export interface Source {
  readonly name: string;
  readonly sized: Sized;
  readonly within: Case;
  readonly form: Form;
  readonly entry: Entry;
  readonly read: Expr;
  /** The other names that it takes to read it. */
  readonly needs: readonly string[];
  /** The entry is the name alone. */
  readonly isBare: boolean;
  /** Another form that the shape may fit has the name elsewhere, or not at all. */
  readonly isDoubtful: boolean;
}

/** For each name, the sources in one parameter after those in another. A name needs only those before it. */
export type Sources = ReadonlyMap<string, readonly (readonly Source[])[]>;

export function fewestAxes(form: Form): number {
  return form.filter(({ kind }) => kind !== 'run').length;
}

export function hasRun(form: Form): boolean {
  return fewestAxes(form) < form.length;
}

export function mayShareRank(a: Form, b: Form): boolean {
  const [low, high] = fewestAxes(a) <= fewestAxes(b) ? [a, b] : [b, a];
  return fewestAxes(low) === fewestAxes(high) || hasRun(low);
}

/** The tensor that gives a parameter's names their values: of a list, the first. */
export function firstTensor(param: ParamFacts): Expr {
  return param.kind === 'tensors' ? indexOf(paramOf(param), literal(0)) : paramOf(param);
}

export function shapeOf(tensor: Expr): Expr {
  return memberOf(tensor, 'shape', 'number[]');
}

/** Absent where that is not fixed. */
function countAxes(entries: Form): Expr | undefined {
  const runs = entries.filter(({ kind }) => kind === 'run').map(({ value }) => value);
  if (runs.includes(ANY_RUN)) return undefined;
  const lengths = runs.map((run) => memberOf(run, 'length', 'number'));
  const parts = runs.length > 0 && fewestAxes(entries) === 0 ? lengths : [literal(fewestAxes(entries)), ...lengths];
  return parts.reduce((total, part) => operation(total, '+', part));
}

/** The part of a tensor's shape that an entry stands for. */
function locate(tensor: Expr, form: Form, at: number, fromEnd: boolean): Expr | undefined {
  const [before, after] = [form.slice(0, at), form.slice(at + 1)];
  const [start, rest] = [countAxes(before), countAxes(after)];
  const shape = shapeOf(tensor);
  const end = rest && operation(memberOf(tensor, 'rank', 'number'), '-', rest);
  if (form[at].kind === 'run') {
    if (!start || !end) return undefined;
    const args = after.length === 0 ? [start] : [start, hasRun(after) ? end : literal(-after.length)];
    return form.length === 1 ? shape : { kind: 'method', object: shape, name: 'slice', args, type: 'number[]' };
  }
  if (!hasRun(after) && (fromEnd || hasRun(before))) return indexOf(shape, literal(-1 - after.length));
  const index = start ?? (end && operation(end, '-', literal(1)));
  return index && indexOf(shape, index);
}

function isSize(expr: Expr, name: string): boolean {
  if (expr.kind === 'index') return expr.index === POSITION && isSize(expr.object, name);
  return expr.kind === 'local' && expr.name === valueLocal(name);
}

/** The value for which an entry that has the name once comes to `size`, or else the next whole one. */
function solve(expr: Expr, name: string, size: Expr): Expr | undefined {
  if (isSize(expr, name)) return size;
  if (expr.kind !== 'binary') return undefined;
  const isLeft = namesIn([expr.left]).includes(name);
  const [side, other] = isLeft ? [expr.left, expr.right] : [expr.right, expr.left];
  const less = (a: Expr, b: Expr): Expr => callOf('max', [operation(a, '-', b), literal(0)], 'number');
  switch (expr.operator) {
    case '+':
      return solve(side, name, less(size, other));
    case '-':
      return solve(side, name, isLeft ? operation(size, '+', other) : less(other, size));
    case '*':
      return constantOf(other) === 0 ? undefined : solve(side, name, callOf('ceilDiv', [size, other], 'number'));
    case '/':
      return solve(side, name, isLeft ? operation(size, '*', other) : callOf('ceilDiv', [other, size], 'number'));
    default:
      return undefined;
  }
}

/** As it is for a list's first member. */
export function atFirstMember(expr: Expr): Expr {
  return substitute(expr, { [POSITION.name]: literal(0) });
}

type Placeholders = ReadonlyMap<string, Placeholder>;

function readsOf(
  { param }: Sized,
  within: Case,
  form: Form,
  names: Placeholders,
): Omit<Source, 'sized' | 'isDoubtful'>[] {
  // Forms of several ranks mostly differ in their leading axes.
  const fromEnd = within.forms?.some((other) => other.length !== form.length) ?? false;
  return form.flatMap((entry, at) => {
    const written = namesIn([entry.value]);
    return written.flatMap((name) => {
      const kind = names.get(name)?.kind;
      const isOnce = written.indexOf(name) === written.lastIndexOf(name);
      if (!isOnce || entry.kind === 'either' || (kind === 'run') !== (entry.kind === 'run')) return [];
      const size = locate(kind === 'members' ? MEMBER : firstTensor(param), form, at, fromEnd);
      const solved = size && solve(entry.value, name, size);
      if (!solved) return [];
      const read =
        kind === 'members' ? mapOf(paramOf(param), [MEMBER.name, POSITION.name], solved) : atFirstMember(solved);
      const needs = namesIn([read, ...within.tests]);
      return [{ name, within, form, entry, read, needs, isBare: solved === size }];
    });
  });
}

/** Those of a name alone come first, so that `[N * D, N]` is solved for D. */
function candidatesOf(sized: Sized, names: Placeholders): Source[] {
  const all = sized.cases.flatMap((within) => {
    const forms = within.forms ?? [];
    const reads = forms.map((form) => readsOf(sized, within, form, names));
    const keyOf = ({ name, read }: Pick<Source, 'name' | 'read'>): string => `${name} ${printExpr(read)}`;
    const keys = reads.map((list) => new Set(list.map(keyOf)));
    return reads.flat().map((source) => {
      const key = keyOf(source);
      const isDoubtful = forms.some((other, at) => mayShareRank(other, source.form) && !keys[at].has(key));
      return { ...source, sized, isDoubtful };
    });
  });
  return [...all.filter(({ isBare }) => isBare), ...all.filter(({ isBare }) => !isBare)];
}

/** Inputs in their order, again and again while that gives more; outputs only for the names that inputs lack. */
export function findSources(all: readonly Sized[], names: Placeholders): Sources {
  const sources = new Map<string, Source[][]>();
  const ranks = new Map<string, number>();
  const take = (candidates: Source[]): Source[] => {
    const groups = new Map<string, Source[]>();
    return candidates.filter((source) => {
      const { name, needs, form } = source;
      const rank = ranks.get(name) ?? ranks.size;
      if (!needs.every((other) => (ranks.get(other) ?? Infinity) < rank)) return true;
      ranks.set(name, rank);
      if (!groups.has(name)) {
        const group: Source[] = [];
        groups.set(name, group);
        sources.set(name, [...(sources.get(name) ?? []), group]);
      }
      if (!groups.get(name)?.some((other) => other.form === form)) groups.get(name)?.push(source);
      return false;
    });
  };
  for (const outputs of [false, true]) {
    const settled = new Set(ranks.keys());
    let pending = all
      .filter(({ param }) => (param.direction === 'out') === outputs)
      .map((sized) => candidatesOf(sized, names).filter(({ name }) => !settled.has(name)));
    for (let before = -1; before < ranks.size;) {
      before = ranks.size;
      pending = pending.map(take);
    }
  }
  const sureFirst = (groups: Source[][]): Source[][] =>
    [false, true]
      .flatMap((doubtful) => groups.map((group) => group.filter(({ isDoubtful }) => isDoubtful === doubtful)))
      .filter((group) => group.length > 0);
  return new Map([...sources].map(([name, groups]) => [name, sureFirst(groups)]));
}
