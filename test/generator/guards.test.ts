// Calls that CANN's phase 1 does not survive must be stopped before they reach it, and no others.
import { describe, expect, test } from 'vitest';
import { compileSpec } from '../../generator/source/spec-source.js';
import { parseRecordedCall, ruleValueOf } from '../../generator/explain/recorded-call.js';
import { Definitions } from '../../generator/model/load.js';
import type { Op } from '../../generator/model/op.js';
import { resolveOp } from '../../runtime/op/facts.js';
import { failsGuard, judge } from '../../runtime/op/judge.js';
import { parseTensor } from '../../validation/sketch.js';
import { jsonLines } from '../support/cli.js';
import { hasShared, sharedCalls } from '../support/shared.js';

/** Recorded as accepted, though the source reads outside a table or through a null: other builds crash on these. */
const SURVIVED_BY_LUCK =
  /: cubeMathType is -[34] |^aclnnSoftMarginLossBackward: reduction is|^aclnnAdaLayerNormBackward: weightOptional is null/;
const definitions = new Definitions();

function hasGuards({ checks, params }: Op) {
  return checks.some(({ guard }) => guard) || params.some(({ guardedFacts }) => guardedFacts.length > 0);
}

function resolved(row: object) {
  const call = parseRecordedCall(JSON.stringify(row));
  const op = resolveOp(call.op, compileSpec(definitions.op(call.op)!), call.product ?? 'atlas-a2', '9.1.0');
  const args = op.params.map((param, index) => ruleValueOf(param, call.args[index]));
  return { op, args, lacksArgument: op.params.some(({ optional }, index) => !optional && args[index] === null) };
}

/** The refusal that a guard brings about, if one does. A missing argument is refused before any guard runs. */
function stopped(row: object) {
  const { op, args, lacksArgument } = resolved(row);
  return !lacksArgument && failsGuard(op, args) ? judge(op, args).refusal?.message : undefined;
}

const tensor = (sketch: string) => ({ tensor: parseTensor(sketch) });
const tensors = (count: number) => ({ tensors: Array(count).fill(parseTensor('float32[2, 3]')) });

test('stack needs a tensor', () => {
  const stack = (count: number) =>
    stopped({ op: 'aclnnStack', args: [tensors(count), { value: 0 }, tensor('float32[2, 2, 3]')] });
  expect(stack(0)).toMatch(/tensors has 0 items/);
  expect(stack(2)).toBeUndefined();
});

test('every foreach op needs each of its lists to be as long as the first', () => {
  const ops = definitions.symbols().flatMap((name) => (name.startsWith('aclnnForeach') ? definitions.op(name)! : []));
  const number = { value: 1, dtype: 'float32' };
  const shortened = ops.flatMap(({ symbol, params }) => {
    const lists = params.filter(({ kind }) => kind === 'tensors' || kind === 'scalars');
    const withShort = (short?: string) =>
      params.map(({ name, kind }) => {
        const count = name === short ? 1 : 2;
        if (kind === 'tensors') return tensors(count);
        if (kind === 'scalars') return { scalars: Array(count).fill(number) };
        return kind === 'scalar' ? { scalar: number } : tensor('float32[1]');
      });
    expect(stopped({ op: symbol, args: withShort() }), symbol).toBeUndefined();
    return lists.slice(1).map(({ name }) => [symbol, name, stopped({ op: symbol, args: withShort(name) })]);
  });
  expect(shortened.length).toBeGreaterThan(100);
  expect(shortened.filter(([, , reason]) => !reason)).toEqual([]);
});

test('addRmsNorm needs a gamma of no more axes than x, unless the library returns before it counts them', () => {
  const x = tensor('float16[2, 16]');
  const addRmsNorm = (gamma: string) =>
    stopped({ op: 'aclnnAddRmsNorm', args: [x, x, tensor(gamma), { value: 1e-6 }, x, tensor('float32[2, 1]'), x] });
  expect(addRmsNorm('float16[2, 2, 16]')).toMatch(/gamma.* is 3, but must be at most 2/);
  expect(addRmsNorm('float16[0, 2, 16]')).toBeUndefined();
  expect(addRmsNorm('float16[16]')).toBeUndefined();
});

test('modulate needs a shift where the library reads it', () => {
  const modulate = (self: string, scale: string) =>
    stopped({ op: 'aclnnModulate', args: [tensor(self), tensor(scale), { null: true }, tensor(self)] });
  expect(modulate('float32[2, 3, 4] ND', 'float32[2, 4]')).toMatch(/shiftOptional are both needed/);
  expect(modulate('float32[0, 3, 4] NCL', 'float32[0, 4]')).toMatch(/shiftOptional are both needed/);
  expect(modulate('float32[2, 3, 4] NCL', 'float32[2, 4]')).toBeUndefined();
});

describe.skipIf(!hasShared)("the vendor's recorded calls", () => {
  const rowsOf = (name: string) => jsonLines(sharedCalls(name));

  test('are stopped where they crash or hang the library', () => {
    const fatal = rowsOf('library-disagreements.jsonl.gz').filter(({ kind }) => kind === 'crash' || kind === 'hang');
    expect(fatal.length).toBeGreaterThan(300);
    expect(fatal.filter((row) => !resolved(row).lacksArgument && !stopped(row))).toEqual([]);
  });

  test.each(['library-calls.jsonl.gz', 'library-disagreements.jsonl.gz', 'vendor-calls.jsonl', 'fused-calls.jsonl'])(
    'are let through where %s accepts them',
    (name) => {
      const accepted = rowsOf(name).filter(({ op, status }) => {
        const known = status === 0 && definitions.op(op);
        return known && hasGuards(known);
      });
      expect(accepted.length).toBeGreaterThan(0);
      const refusals = accepted.flatMap((row) => [stopped(row) ?? []].flat().map((reason) => `${row.op}: ${reason}`));
      expect(refusals.filter((refusal) => !SURVIVED_BY_LUCK.test(refusal))).toEqual([]);
    },
  );
});
