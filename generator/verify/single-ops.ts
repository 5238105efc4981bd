// Compares single ops with CANN's registrations of their types. These are macros for its graph engine, which no
// compiler could compare with a call, so they are read as text.
import { isDeepStrictEqual } from 'node:util';
import type { Port } from '../../runtime/aclop/reg-op.js';
import type { Op, Param } from '../model/op.js';
import type { Header } from './headers.js';
import { registrationsOf, type Registration } from './registrations.js';
import type { Verdict } from './verdicts.js';

function* portProblems(side: string, ours: readonly Param[], theirs: readonly Port[]): Generator<string> {
  const show = (ports: readonly Port[]): string =>
    `(${ports.map(({ name, kind }) => (kind === 'required' ? name : `${kind} ${name}`)).join(', ')})`;
  const ports = ours.map(({ name, optional }): Port => ({ name, kind: optional ? 'optional' : 'required' }));
  // A call may end before the optional inputs do, and a definition may spell a dynamic one out.
  const needed = theirs.slice(0, Math.max(ours.length, theirs.findLastIndex(({ kind }) => kind !== 'optional') + 1));
  if (theirs.some(({ kind }) => kind === 'dynamic') || isDeepStrictEqual(ports, needed)) return;
  yield `its ${side} are ${show(theirs)} in the header, and ${show(ports)} in ours`;
}

function* attributeProblems({ attrs = {}, params }: Op, theirs: Registration): Generator<string> {
  for (const { name, required } of theirs.attrs) {
    if (required && !Object.hasOwn(attrs, name)) yield `the header requires the attribute ${name}, which ours lacks`;
  }
  for (const [name, { type, asInt, required }] of Object.entries(attrs)) {
    const found = theirs.attrs.find((attr) => attr.name === name);
    const [sent, fallback] = [asInt ? 'int' : type, params.find((param) => param.name === name)?.default];
    const isComparable = !asInt && fallback !== undefined && found?.default !== undefined;
    if (!found) yield `the header has no attribute ${name}`;
    else if (found.type !== sent) yield `${name} is ${found.type} in the header, and ${sent} in ours`;
    else if (found.required && !required) yield `the header requires ${name}, which has a default in ours`;
    else if (isComparable && !isDeepStrictEqual(fallback, found.default))
      yield `${name} defaults to ${JSON.stringify(found.default)} in the header, and to ${JSON.stringify(fallback)} in ours`;
  }
}

function problemsWith(op: Op, theirs: Registration): string[] {
  const inputs = op.params.filter(({ name, direction }) => direction === 'in' && !Object.hasOwn(op.attrs ?? {}, name));
  const outputs = op.params.filter(({ direction }) => direction === 'out');
  return [
    ...portProblems('inputs', inputs, theirs.inputs),
    ...attributeProblems(op, theirs),
    ...portProblems('outputs', outputs, theirs.outputs),
  ];
}

/** Dtypes only foretell what CANN refuses, so a difference in them changes no call. */
function notesOn({ params }: Op, theirs: Registration): string[] {
  return params.flatMap(({ name, dtypes = {} }) => {
    const ours = [...new Set(Object.values(dtypes).flat())];
    const unlisted = ours.filter((dtype) => theirs.dtypes.get(name)?.includes(dtype) === false);
    return unlisted.length > 0 ? `the header does not list ${unlisted.join(', ')} for ${name}` : [];
  });
}

/** An install can register a type twice, for old and new chips, so one that agrees is enough. */
export function verifySingleOp(op: Op, headers: readonly Header[]): Verdict {
  const about = { group: 'single ops', subject: op.symbol } as const;
  const all = registrationsOf(op.symbol, headers);
  const theirs = all.find((each) => problemsWith(op, each).length === 0) ?? all.at(0);
  if (!theirs) return { ...about, outcome: 'unchecked', problems: [], notes: [] };
  const placed = (text: string): string => `${theirs.place}: ${op.symbol}: ${text}`;
  const problems = problemsWith(op, theirs).map(placed);
  return {
    ...about,
    outcome: problems.length > 0 ? 'differs' : 'agrees',
    problems,
    notes: notesOn(op, theirs).map(placed),
  };
}
