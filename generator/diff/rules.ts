// Rules gained and lost. They are compared by what they say, so rewording a message or renaming a parameter is no change.
import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import { printExpr } from '../expr/print.js';
import type { Expr } from '../expr/expr.js';
import { describeRows } from '../model/op-facts.js';
import type { Check, Op } from '../model/op.js';
import { code, without, type Change } from './change.js';

export type Rename = (name: string) => string;

const LONGEST_SHOWN = 160;

function renamed(text: string, rename: Rename | undefined): string {
  // Whole words that are neither members nor inside a string.
  return rename ? text.replace(/"(?:\\.|[^"\\])*"|\.?\w+/g, (word) => rename(word)) : text;
}

export function exprText(expr: Expr, rename?: Rename): string {
  return renamed(printExpr(expr), rename);
}

function ruleText({ kind, condition, when, each, products, status }: Check, rename?: Rename): string {
  return [
    `${kind} ${exprText(condition, rename)}`,
    each && `for each of ${exprText(each.list, rename)}`,
    when && `when ${exprText(when, rename)}`,
    products && `on ${products.join(', ')}`,
    kind === 'require' && status !== 161002 && `(status ${status})`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** With no release, those of the newest. */
export function rulesOf(op: Op, release: string | undefined, rename?: Rename): string[] {
  const known = release ? applicableRelease(op.releases, release) : op.releases.at(-1);
  const applying = op.checks.filter(({ releases }) => !releases || releases.includes(known ?? ''));
  // Each row and each form is an entry of its own, so that a change names just that one.
  const checks = applying.flatMap((check) => {
    const text = ruleText(check, rename);
    return check.table ? describeRows(check).map((row) => `${row} is a row, to ${text}`) : [text];
  });
  const sizes = op.params.flatMap(({ name, sizes = [] }) => sizes.map((form) => renamed(`${name} is ${form}`, rename)));
  return [...new Set([...checks, ...sizes])];
}

export function ruleChanges(before: readonly string[], after: readonly string[]): Change[] {
  const change = (verb: string, rule: string): Change => {
    const shown = rule.length > LONGEST_SHOWN ? `${rule.slice(0, LONGEST_SHOWN)}…` : rule;
    return { topic: 'rules', level: 'C', text: `${verb} the rule ${code(shown)}` };
  };
  return [
    ...without(before, after).map((rule) => change('lost', rule)),
    ...without(after, before).map((rule) => change('gained', rule)),
  ];
}
