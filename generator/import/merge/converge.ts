// Edits definitions until the model says that each means its target. Inheritance, sets and anchors need no special care.
import { relative } from 'node:path';
import { parse } from 'yaml';
import type { OpData } from '../../definition/schema.js';
import { Definitions } from '../../model/load.js';
import type { Op } from '../../model/op.js';
import type { Problem } from '../../support/problem.js';
import type { Progress } from '../../support/progress.js';
import { factsOf, same } from '../facts.js';
import { Compactor } from './compact.js';
import { patchMain, patchReleases, withoutStaleChanges } from './patch.js';
import type { Stage } from './stage.js';
import type { Target } from './target.js';
import { editYaml } from './yaml-edit.js';

const MAX_EDITS_OF_AN_OP = 6;

export interface Goal {
  readonly symbol: string;
  readonly path: string;
  readonly target: Target;
  /** The ops that it inherits from, at any remove. */
  readonly ancestors: readonly string[];
  /** Applied once, with the first change to the main keys. */
  readonly annotate?: (data: OpData) => OpData;
}

export interface Failure {
  readonly message: string;
  /** Where a definition stands in the way: its path within the folder, with a line unless the import had changed it. */
  readonly place?: string;
}

function failureOf(stage: Stage, { path }: Goal, problem: Problem | undefined): Failure {
  if (!problem) return { message: 'its definition has a form that cannot be edited', place: path };
  const file = relative(stage.folder, problem.file);
  if (!stage.has(file)) return { message: problem.message, place: path };
  return {
    message: problem.message,
    place: stage.isChanged(file) ? file : `${file}:${problem.line}:${problem.column}`,
  };
}

function patched(goal: Goal, op: Op, data: OpData, definitions: Definitions, isFirst: boolean): OpData {
  const compactor = new Compactor(definitions.library);
  const current = factsOf(op);
  const annotate = (isFirst && goal.annotate) || ((unchanged: OpData): OpData => unchanged);
  if (same(current, goal.target.main)) {
    return annotate(
      patchReleases(data, op, goal.target, (name) => definitions.statedDtypes(op.symbol, name), compactor),
    );
  }
  const main = patchMain(data, current, goal.target.main, compactor);
  const isSameList = same(Object.keys(main.params ?? {}), Object.keys(data.params ?? {}));
  return annotate(isSameList ? main : withoutStaleChanges(main));
}

/** Gives, for each op that could not be brought to its target, the reason. */
export function converge(stage: Stage, goals: readonly Goal[], progress: Progress): Map<Goal, Failure> {
  const failures = new Map<Goal, Failure>();
  const edits = new Map<Goal, number>();
  let settled = 0;
  let pending = goals.toSorted((a, b) => a.ancestors.length - b.ancestors.length);
  while (pending.length > 0 && failures.size === 0) {
    const definitions = new Definitions(stage.folder);
    const unsettled = new Set<string>();
    const isSettled = (goal: Goal): boolean => {
      if (goal.ancestors.some((symbol) => unsettled.has(symbol))) return false;
      const known = new Set(definitions.problems.map(({ message }) => message));
      const op = definitions.op(goal.symbol);
      const problem = definitions.problems.find(({ message }) => !known.has(message));
      const text = stage.read(goal.path);
      const count = edits.get(goal) ?? 0;
      const data = parse(text) as OpData;
      const wanted = op && !problem ? patched(goal, op, data, definitions, count === 0) : undefined;
      if (same(wanted, data) && op && same(factsOf(op), goal.target.main)) return true;
      const edited = wanted && count < MAX_EDITS_OF_AN_OP ? editYaml(text, wanted) : undefined;
      if (edited === undefined) failures.set(goal, failureOf(stage, goal, problem));
      else stage.write(goal.path, edited);
      edits.set(goal, count + 1);
      return false;
    };
    pending = pending.filter((goal) => {
      if (!isSettled(goal)) return unsettled.add(goal.symbol);
      progress(++settled, goals.length);
      return false;
    });
  }
  return failures;
}
