// Gives each named size one expression, which every use of the name shares.
import { allOf, anyOf, callOf, firstOf, isGiven, listOf, memberOf, operation, paramOf } from '../../expr/build.js';
import type { Branch } from '../../expr/build.js';
import { childrenOf, substitute, type Expr } from '../../expr/expr.js';
import { whereKnown } from '../../expr/known.js';
import { printExpr } from '../../expr/print.js';
import type { NamedSize } from '../../expr/scope.js';
import { constantOf, literal, not } from '../../expr/types.js';
import { groupBy } from '../../support/group-by.js';
import type { Compiler } from '../compile.js';
import type { ParamFacts } from '../param-facts.js';
import { ANY_RUN, ANY_SIZE, type Entry, type Form } from './forms.js';
import { knownLocal, namesIn, valueLocal, type Placeholder } from './placeholders.js';
import {
  atFirstMember,
  fewestAxes,
  firstTensor,
  hasRun,
  mayShareRank,
  shapeOf,
  type Source,
  type Sources,
} from './sources.js';

const MAX_NODES_OF_A_SIZE = 4000;

const NO_VALUE = { size: ANY_SIZE, run: ANY_RUN, members: listOf([], 'number') };

/** The entries' values, as `fitsForm` takes them. */
export function formValue(form: Form): Expr {
  const item = ({ kind, value }: Entry): readonly Expr[] => {
    if (kind !== 'run') return [value];
    return value.kind === 'list' && !value.written ? value.items : [{ kind: 'spread', list: value, type: 'number' }];
  };
  return listOf(form.flatMap(item), 'number');
}

export function anything(entry: Entry): Entry {
  return entry.kind === 'run' ? { ...entry, value: ANY_RUN } : { ...entry, kind: 'size', value: ANY_SIZE };
}

function presenceOf(param: ParamFacts): Expr[] {
  const self = paramOf(param);
  return [
    ...(param.optional || param.direction === 'out' ? [isGiven(self)] : []),
    ...(param.kind === 'tensors' ? [operation(memberOf(self, 'length', 'number'), '>', literal(0))] : []),
  ];
}

/** Whether arithmetic alone leads from the names to the result, so that it is NaN where one of them is. */
function passesNaN(expr: Expr): boolean {
  if (expr.written !== undefined || expr.kind === 'literal' || expr.kind === 'local') return true;
  const isArithmetic = expr.kind === 'index' || (expr.kind === 'binary' && expr.type === 'number');
  return namesIn([expr]).length === 0 || (isArithmetic && childrenOf(expr).every(passesNaN));
}

export class SizeValues {
  readonly sizes = new Map<string, NamedSize>();
  private readonly locals: Record<string, Expr> = {};

  constructor(
    private readonly sources: Sources,
    placeholders: ReadonlyMap<string, Placeholder>,
    private readonly compiler: Compiler,
  ) {
    const sourceless = [...placeholders.keys()].filter((name) => !sources.has(name));
    for (const name of [...sources.keys(), ...sourceless]) this.define(placeholders.get(name) as Placeholder);
  }

  size(name: string): NamedSize | undefined {
    return this.sizes.get(name);
  }

  /** With the values in place of their placeholders. */
  filled(expr: Expr): Expr {
    return substitute(expr, this.locals);
  }

  /** An entry that allows anything where a name in it has no value. */
  filledEntry(entry: Entry): Entry {
    const fill = (value: Expr): Expr => {
      const filled = this.filled(value);
      return passesNaN(value) ? filled : firstOf([[whereKnown(filled, this), filled]], anything(entry).value);
    };
    const { kind, value } = entry;
    return { ...entry, value: kind === 'either' ? listOf(childrenOf(value).map(fill), 'number') : fill(value) };
  }

  /** The source that this entry is, if it gives its name the value whenever its form applies. */
  givenBy(entry: Entry): Source | undefined {
    const [first] = namesIn([entry.value]).flatMap(
      (name) => this.sources.get(name)?.[0].filter((source) => source.entry === entry && !source.isDoubtful) ?? [],
    );
    return first;
  }

  /** That the shape has this source's form, and not another of its case. */
  private formTest({ name, sized, within, form, isDoubtful }: Source): Expr {
    const tensor = firstTensor(sized.param);
    if (!isDoubtful)
      return operation(memberOf(tensor, 'rank', 'number'), hasRun(form) ? '>=' : '===', literal(fewestAxes(form)));
    const isKnown = ({ value }: Entry): boolean => namesIn([value]).every((other) => this.sizes.has(other));
    const fits = (candidate: Form): Expr => {
      const entries = candidate.map((entry) => (isKnown(entry) ? this.filledEntry(entry) : anything(entry)));
      return callOf('fitsForm', [shapeOf(tensor), atFirstMember(formValue(entries))], 'boolean');
    };
    // A mask of [Sq, Skv] or [2048, 2048] tells nothing of Sq where it is the latter.
    const rivals = (within.forms ?? []).filter(
      (other) => mayShareRank(other, form) && !namesIn(other.map(({ value }) => value)).includes(name),
    );
    return allOf([fits(form), ...rivals.map((other) => not(fits(other)))]);
  }

  /** What one parameter's sources read, each with the ways in which it comes to apply. */
  private branchesOf(group: readonly Source[]): { read: Expr; ways: Expr[][] }[] {
    const { cases } = group[0].sized;
    let isTotal = group.length === cases.reduce((count, { forms }) => count + (forms?.length ?? Infinity), 0);
    const branches = [...groupBy(group, ({ read }) => printExpr(read)).values()].map((alike) => {
      const read = this.filled(alike[0].read);
      const known = whereKnown(read, this);
      isTotal &&= constantOf(known) === true && !alike[0].isDoubtful;
      const ways = [...groupBy(alike, ({ within }) => within)].flatMap(([{ tests, forms }, sources]) => {
        const byForm = sources.length === forms?.length ? [[]] : sources.map((source) => [this.formTest(source)]);
        return byForm.map((form) => [...tests.map((test) => this.filled(test)), ...form, known]);
      });
      return { read, ways };
    });
    return isTotal ? branches.with(-1, { read: branches[branches.length - 1].read, ways: [[]] }) : branches;
  }

  private countNodes(expr: Expr): number {
    const size = this.sizes.get(expr.written?.split(' ')[0] ?? '');
    return size?.nodes ?? childrenOf(expr).reduce((count, child) => count + this.countNodes(child), 1);
  }

  private define({ name, kind, site }: Placeholder): void {
    const values: Branch[] = [];
    const origins: Branch[] = [];
    const covered: string[][] = [];
    const groups = this.sources.get(name) ?? [];
    for (const group of groups) {
      const { param } = group[0].sized;
      const presence = presenceOf(param);
      const keysOf = (way: Expr[]): string[] =>
        [...presence, ...way].filter((test) => constantOf(test) !== true).map(printExpr);
      const isOpen = (keys: string[]): boolean => !covered.some((tests) => tests.every((test) => keys.includes(test)));
      const tests: Expr[] = [];
      for (const { read, ways } of this.branchesOf(group)) {
        const open = ways.filter((way) => isOpen(keysOf(way)));
        covered.push(...open.map(keysOf));
        tests.push(anyOf(open.map(allOf)));
        values.push([allOf([...presence, tests[tests.length - 1]]), read]);
      }
      origins.push([allOf([...presence, anyOf(tests)]), literal(param.name)]);
    }
    let value = firstOf(values, NO_VALUE[kind]);
    let known = anyOf(origins.map(([test]) => test));
    if (this.countNodes(value) > MAX_NODES_OF_A_SIZE) {
      this.compiler.error(site, `${name} is too large once the sizes that it is worked out from are expanded`);
      [value, known] = [NO_VALUE[kind], literal(false)];
    }
    const live = origins.filter(([test]) => constantOf(test) !== false);
    const origin = firstOf(live.slice(0, -1), live.at(-1)?.[1] ?? literal(''));
    const size: NamedSize = {
      name,
      nodes: this.countNodes(value),
      value: { ...value, written: name, letName: name },
      known: known.kind === 'literal' ? known : { ...known, written: `${name} !== null`, letName: `has${name}` },
      origin: { ...origin, written: `what gives ${name}`, letName: `originOf${name}` },
      param: groups[0]?.[0].sized.param.name,
    };
    this.sizes.set(name, size);
    this.locals[valueLocal(name)] = size.value;
    this.locals[knownLocal(name)] = size.known;
  }
}
