// What a change to a definition does to the code that calls the op.
import { isDeepStrictEqual } from 'node:util';
import type { ParamKind } from '../../runtime/op/spec.js';
import { callingForm, hasFallback, type CallingForm } from '../emit/calling-form.js';
import type { Expr } from '../expr/expr.js';
import { otherAttributes } from '../model/op-facts.js';
import type { Op, Param } from '../model/op.js';
import { breaking, code, type Change } from './change.js';
import { namesOf, Pairing } from './pairing.js';
import { exprText } from './rules.js';

/** For each kind, the other kinds that take every value that it takes. */
const WIDER: Partial<Record<ParamKind, readonly ParamKind[]>> = {
  int8: ['int', 'int32', 'int64', 'scalar'],
  int: ['int32', 'int64', 'scalar'],
  int32: ['int', 'int64', 'scalar'],
  uint32: ['uint64', 'int64', 'scalar'],
  int64: ['scalar'],
  uint64: ['scalar'],
  float: ['double', 'scalar'],
  double: ['float', 'scalar'],
  bool: ['scalar'],
};

function isInput({ direction }: Param): boolean {
  return direction !== 'out';
}

function addition(text: string): Change {
  return { topic: 'other', level: 'B', text };
}

function adjustment(text: string): Change {
  return { topic: 'other', level: 'C', text };
}

function* inputListChanges(pairing: Pairing<Param>, before: CallingForm, after: CallingForm): Generator<Change> {
  const kept = pairing.pairs.filter((pair) => pair.every(isInput));
  const [oldInputs, inputs] = [pairing.before.filter(isInput), pairing.after.filter(isInput)];
  if (before.keyed !== after.keyed) {
    yield breaking(`with ${inputs.length} inputs, it now takes them ${after.keyed ? 'as one object' : 'by position'}`);
  }
  for (const old of oldInputs.filter((param) => !kept.some(([other]) => other === param))) {
    yield breaking(`the input ${code(old.name)} was removed`);
  }
  const lastKept = inputs.findLastIndex((param) => kept.some(([, other]) => other === param));
  for (const [position, param] of inputs.entries()) {
    if (kept.some(([, other]) => other === param)) continue;
    if (!hasFallback(param)) yield breaking(`the required input ${code(param.name)} was added`);
    else if (!after.keyed && position < lastKept)
      yield breaking(`the input ${code(param.name)} was added before others`);
    else yield addition(`the input ${code(param.name)} was added, and may be left out`);
  }
  if (!before.keyed && !after.keyed && pairing.isReordered(isInput)) {
    yield breaking(`the inputs ${code(namesOf(oldInputs))} were reordered to ${code(namesOf(inputs))}`);
  }
  for (const [old, now] of before.keyed && after.keyed ? kept : []) {
    if (old.name !== now.name) yield breaking(`the key ${code(old.name)} was renamed ${code(now.name)}`);
  }
}

function* inputChanges(old: Param, now: Param): Generator<Change> {
  const name = code(now.name);
  if (old.kind !== now.kind && !WIDER[old.kind]?.includes(now.kind)) {
    yield breaking(`the input ${name} was retyped from ${old.kind} to ${now.kind}`);
  }
  if (!isDeepStrictEqual(old.default, now.default)) {
    const [was, is] = [old, now].map((param) => code(JSON.stringify(param.default ?? null)));
    if (now.default === undefined) yield breaking(`the default of ${name}, ${was}, was removed`);
    else if (hasFallback(old)) yield breaking(`the default of ${name} changed from ${was} to ${is}`);
    else yield addition(`${name} gained the default ${is}`);
  }
  const [oldModes, modes] = [old, now].map(({ values }) => new Map(Object.entries(values ?? {})));
  for (const [mode, value] of oldModes) {
    if (!modes.has(mode)) yield breaking(`${name} lost the named mode ${code(mode)}`);
    else if (modes.get(mode) !== value)
      yield breaking(`the mode ${code(mode)} of ${name} changed from ${value} to ${modes.get(mode)}`);
  }
  for (const mode of modes.keys())
    if (!oldModes.has(mode)) yield addition(`${name} gained the named mode ${code(mode)}`);
  if (old.direction !== now.direction) yield adjustment(`${name} changed from ${old.direction} to ${now.direction}`);
}

function* outputChanges(old: Param, now: Param, pairing: Pairing<Param>): Generator<Change> {
  const name = code(now.name);
  if (old.inference && !now.inference) yield breaking(`${name} is no longer inferred, so callers must pass it in out`);
  if (!old.inference && now.inference) yield addition(`${name} is now inferred`);
  if (!old.inference || !now.inference) return;
  const show = (expr: Expr | undefined, isOld: boolean): string =>
    code(expr ? exprText(expr, isOld ? (word) => pairing.newName(word) : undefined) : 'unstated');
  for (const key of ['dtype', 'shape', 'format', 'when'] as const) {
    const [was, is] = [show(old.inference[key], true), show(now.inference[key], false)];
    const text = `the inferred ${key === 'when' ? 'presence' : key} of ${name} changed from ${was} to ${is}`;
    // A dtype, and whether the result can be null, are part of its type.
    if (was !== is) yield (key === 'dtype' || (key === 'when' && !old.inference.when) ? breaking : adjustment)(text);
  }
}

function* resultChanges(pairing: Pairing<Param>, before: CallingForm, after: CallingForm): Generator<Change> {
  const show = ({ results }: CallingForm, rename = (name: string): string => name): string =>
    `(${results.map(({ name, kind }) => `${rename(name)}: ${kind}`).join(', ')})`;
  if (show(before, (name) => pairing.newName(name)) === show(after) && before.outputs.length === after.outputs.length)
    return;
  const text = `the result changed from ${code(show(before))} to ${code(show(after))}`;
  yield (before.results.length === 0 && !after.needsOut ? addition : breaking)(text);
}

function* documentationChanges(before: Op, after: Op, { pairs }: Pairing<Param>): Generator<Change> {
  if (before.deprecated === undefined && after.deprecated !== undefined) yield adjustment('it is now deprecated');
  if (before.deprecated !== undefined && after.deprecated === undefined) yield adjustment('it is no longer deprecated');
  const differ = (...keys: (keyof Param)[]): boolean =>
    pairs.some(([old, now]) => keys.some((key) => !isDeepStrictEqual(old[key], now[key])));
  if (before.summary !== after.summary || differ('note', 'choices')) yield adjustment('its documentation changed');
  if (differ('passAs', 'storedAs', 'nullStatus', 'dynamicShape'))
    yield adjustment('passAs, storedAs, nullStatus or dynamicShape changed');
}

function* attributeChanges(before: Op, after: Op): Generator<Change> {
  const [old, now] = [before, after].map((op) => new Map(otherAttributes(op)));
  for (const [name, { type, required }] of old) {
    if (now.get(name)?.type !== type) yield breaking(`the attribute ${code(name)} was removed or retyped`);
    else if (!required && now.get(name)?.required) yield breaking(`the attribute ${code(name)} is now required`);
  }
  for (const [name, { required }] of now) {
    if (!old.has(name)) yield (required ? breaking : addition)(`the attribute ${code(name)} was added`);
  }
  for (const [name, { asInt }] of Object.entries(after.attrs ?? {})) {
    const earlier = before.attrs?.[name];
    if (earlier && earlier.asInt !== asInt)
      yield adjustment(`${code(name)} is ${asInt ? 'now' : 'no longer'} sent as an int`);
  }
}

export function callerChanges(before: Op, after: Op): Change[] {
  const pairing = new Pairing(before.params, after.params);
  const forms = [callingForm(before), callingForm(after)] as const;
  return [
    ...inputListChanges(pairing, ...forms),
    ...pairing.pairs.flatMap(([old, now]) => {
      if (isInput(old) !== isInput(now)) return [];
      return [...(isInput(now) ? inputChanges(old, now) : outputChanges(old, now, pairing))];
    }),
    ...attributeChanges(before, after),
    ...resultChanges(pairing, ...forms),
    ...documentationChanges(before, after, pairing),
  ];
}
