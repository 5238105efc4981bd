// Calls that model servers make to the rotary and cache ops, and the limits that they meet.
import { expect, test } from 'vitest';
import { parseRecordedCall, ruleValueOf } from '../../generator/explain/recorded-call.js';
import { Definitions } from '../../generator/model/load.js';
import { compileSpec } from '../../generator/source/spec-source.js';
import { resolveOp } from '../../runtime/op/facts.js';
import { judge } from '../../runtime/op/judge.js';
import { parseTensor } from '../../validation/sketch.js';

const definitions = new Definitions();

function recorded(arg) {
  if (arg === null) return { null: true };
  if (Array.isArray(arg)) return { ints: arg };
  return typeof arg === 'string' && arg.includes('[') ? { tensor: parseTensor(arg) } : { value: arg };
}

function refusal(symbol, product, args, release = '9.1.0') {
  const call = parseRecordedCall(JSON.stringify({ op: symbol, args: args.map(recorded) }));
  const op = resolveOp(symbol, compileSpec(definitions.op(symbol)!), product, release);
  const values = op.params.map((param, index) => ruleValueOf(param, call.args[index]));
  return judge(op, values).refusal?.message;
}

function rotatePacked(tokens, heads, rotarySize, release?) {
  const table = `bfloat16[${tokens}, 1, ${rotarySize}]`;
  const args = [`bfloat16[${tokens}, ${heads}, 128]`, `bfloat16[${tokens}, 8, 128]`, table, table, 4];
  return refusal('aclnnApplyRotaryPosEmb', 'atlas-a2', args, release);
}

test('packed tokens rotate with as many heads as fit in a core', () => {
  expect(rotatePacked(4096, 68, 128)).toBeUndefined();
  expect(rotatePacked(4096, 69, 128)).toMatch(/69 and 8 heads, but at most 76/);
  expect(rotatePacked(8, 69, 128)).toBeUndefined();
});

test('part of a head rotates from 9.0.0 on', () => {
  expect(rotatePacked(16, 32, 64, '9.0.0')).toBeUndefined();
  expect(rotatePacked(16, 32, 64, '8.5.0')).toMatch(/128, 128 and 64, but must be equal/);
});

test('Atlas inference products take applyRotaryPosEmbV2', () => {
  const table = 'float16[1, 7, 1, 128]';
  const args = ['float16[1, 7, 32, 128]', 'float16[1, 7, 8, 128]', table, table, 1, 'half'];
  expect(refusal('aclnnApplyRotaryPosEmbV2', 'atlas-inference', args)).toBeUndefined();
});

test.each([0, 1])('a batch shares one table of positions in mode %i', (mode) => {
  const [x, table] = ['float32[2, 7, 32, 128]', 'float32[1, 7, 1, 128]'];
  expect(refusal('aclnnRotaryPositionEmbedding', 'atlas-a2', [x, table, table, mode, x])).toBeUndefined();
});

test.each([
  ['Norm', 'bfloat16[64, 128, 1, 512]', 'bfloat16[64, 128, 1, 64]'],
  ['PA_NZ', 'bfloat16[64, 32, 128, 16]', 'bfloat16[64, 4, 128, 16]'],
])('keys and values of different sizes go to %s caches', (mode, keyCache, valueCache) => {
  const tensors = ['bfloat16[7, 1, 512]', keyCache, 'int32[7]', 'bfloat16[7, 1, 64]', valueCache, null, null, null];
  expect(refusal('aclnnScatterPaKvCache', 'atlas-a3', [...tensors, mode, 'None', [1, 1], [0, 0]])).toBeUndefined();
});
