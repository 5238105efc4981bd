// Attention for inference: the calls that real clients make pass, and the usual mistakes are told with their sizes.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { applySketch } from '../../generator/cases/call-sketch.js';
import { OpCases } from '../../generator/cases/op-cases.js';
import { Definitions } from '../../generator/model/load.js';
import type { CallSketch } from '../../generator/model/op.js';
import type { Product } from '../../runtime/vocabulary/products.js';

const definitions = new Definitions(fileURLToPath(new URL('../../opdefs', import.meta.url)));

/** The verdict on the op's example with these arguments changed. Names need no `Optional`. */
function judged(name: string, args: CallSketch, product: Product = 'atlas-a2', release = '9.1.0') {
  const op = definitions.op(`aclnn${name}`)!;
  const cases = new OpCases(op);
  const named = (key: string) => op.params.find((param) => param.name === `${key}Optional`)?.name ?? key;
  const sketch = Object.fromEntries(Object.entries(args).map(([key, value]) => [named(key), value]));
  return applySketch(cases.moved(cases.setting(product, release)), sketch).verdict;
}

const cache = (tensor: string) => ({ key: [tensor], value: [tensor] });
const grouped = { numHeads: 32, numKeyValueHeads: 8 };
const causal = { attenMask: 'int8[2048, 2048]', sparseMode: 3 };

const llamaPrompt = {
  ...grouped,
  ...cache('float16[1, 256, 8, 128]'),
  query: 'float16[1, 7, 32, 128]',
  pseShift: 'float16[1, 32, 7, 256]',
  inputLayout: 'BSND',
  preTokens: 65535,
  nextTokens: 65535,
  innerPrecise: 2,
};
const vllmPrefill = {
  ...grouped,
  ...causal,
  ...cache('bfloat16[24, 8, 128]'),
  query: 'bfloat16[24, 32, 128]',
  actualSeqLengths: [10, 24],
  actualSeqLengthsKv: [10, 24],
  inputLayout: 'TND',
  innerPrecise: 0,
  blockSize: 128,
};
const vllmPaged = {
  ...vllmPrefill,
  ...cache('bfloat16[64, 128, 1024]'),
  actualSeqLengthsKv: [300, 14],
  blockTable: 'int32[2, 16]',
};
const vllmLatent = {
  ...cache('bfloat16[64, 1, 128, 512]'),
  query: 'bfloat16[2, 16, 1, 512]',
  queryRope: 'bfloat16[2, 16, 1, 64]',
  keyRope: 'bfloat16[64, 1, 128, 64]',
  actualSeqLengthsKv: [300, 14],
  blockTable: 'int32[2, 16]',
  blockSize: 128,
  numHeads: 16,
  numKeyValueHeads: 1,
  inputLayout: 'BNSD_NBSD',
  innerPrecise: 0,
};
const largeHeads = { ...vllmPrefill, ...cache('bfloat16[24, 8, 256]'), query: 'bfloat16[24, 32, 256]' };

const CLIENT_CALLS: [string, CallSketch, number[], Product[]][] = [
  ['a prompt of llama.cpp', llamaPrompt, [1, 7, 32, 128], ['atlas-a2', 'ascend-950']],
  [
    'a step of llama.cpp',
    { ...llamaPrompt, query: 'float16[1, 1, 32, 128]', pseShift: 'float16[1, 32, 1, 256]', innerPrecise: 0 },
    [1, 1, 32, 128],
    ['atlas-a2', 'ascend-950'],
  ],
  ['a prefill of vllm-ascend', vllmPrefill, [24, 32, 128], ['atlas-a2', 'ascend-950']],
  ['its heads of size 256', largeHeads, [24, 32, 256], ['atlas-a2', 'ascend-950']],
  ['its paged cache', vllmPaged, [24, 32, 128], ['atlas-a2', 'ascend-950']],
  ['its block table with spare rows', { ...vllmPaged, blockTable: 'int32[8, 16]' }, [24, 32, 128], ['atlas-a2']],
  [
    'its sliding window with sinks',
    { ...vllmPaged, sparseMode: 4, preTokens: 128, nextTokens: 0, learnableSink: 'bfloat16[32]' },
    [24, 32, 128],
    ['atlas-a2', 'ascend-950'],
  ],
  [
    'its tiled int8 cache',
    {
      ...grouped,
      ...cache('int8[64, 8, 4, 128, 32]'),
      query: 'bfloat16[2, 32, 1, 128]',
      keyAntiquantScale: 'bfloat16[8, 1, 128]',
      valueAntiquantScale: 'bfloat16[8, 1, 128]',
      actualSeqLengthsKv: [300, 14],
      blockTable: 'int32[2, 16]',
      blockSize: 128,
      innerPrecise: 1,
    },
    [2, 32, 1, 128],
    ['atlas-a2'],
  ],
  [
    'its latent prefill',
    {
      ...vllmPrefill,
      ...cache('bfloat16[24, 32, 128]'),
      queryRope: 'bfloat16[24, 32, 64]',
      keyRope: 'bfloat16[24, 32, 64]',
      numKeyValueHeads: 32,
      softmaxLseFlag: true,
    },
    [24, 32, 128],
    ['atlas-a2', 'ascend-950'],
  ],
  ['its latent step', vllmLatent, [16, 2, 1, 512], ['atlas-a2', 'ascend-950']],
  [
    'its speculative latent step',
    {
      ...vllmLatent,
      ...causal,
      query: 'bfloat16[4, 16, 512]',
      queryRope: 'bfloat16[4, 16, 64]',
      actualSeqLengths: [2, 4],
      inputLayout: 'TND_NTD',
    },
    [16, 4, 512],
    ['atlas-a2', 'ascend-950'],
  ],
  [
    'its int8 latent step',
    {
      ...vllmLatent,
      ...cache('int8[64, 1, 16, 128, 32]'),
      query: 'int8[2, 1, 16, 512]',
      queryRope: 'bfloat16[2, 1, 16, 64]',
      keyRope: 'bfloat16[64, 1, 4, 128, 16]',
      dequantScaleQuery: 'float32[2, 1, 16]',
      keyAntiquantScale: 'float32[1]',
      valueAntiquantScale: 'float32[1]',
      queryQuantMode: 3,
      inputLayout: 'BSND_NBSD',
    },
    [16, 2, 1, 512],
    ['atlas-a2', 'ascend-950'],
  ],
];

test.each(CLIENT_CALLS)('%s passes', (_, args, shape, products) => {
  for (const product of products) {
    const { refusal, outputs } = judged(`FusedInferAttentionScoreV${product === 'ascend-950' ? 5 : 4}`, args, product);
    expect(refusal?.message, product).toBeUndefined();
    expect(outputs.flat().find(Boolean)).toMatchObject({ shape });
  }
});

// torch_npu's op-plugin gives every argument: these are its defaults, and the softmaxLse that it passes unasked.
const torchDefaults = { preTokens: 2147483647, nextTokens: 2147483647, numKeyValueHeads: 0, innerPrecise: 0 };

describe.each([
  ['FusedInferAttentionScoreV3', 'atlas-a2', '8.1.RC1'],
  ['FusedInferAttentionScoreV3', 'atlas-a2', '9.1.0'],
  ['FusedInferAttentionScoreV4', 'atlas-a3', '8.5.0'],
  ['FusedInferAttentionScoreV5', 'ascend-950', '9.1.0'],
] as const)('op-plugin calls %s on %s in %s', (name, product, release) => {
  test.each([
    ['BSH', [2, 16, 1024], [2, 64, 1024]],
    ['BSH', [2, 1, 1024], [2, 64, 1024]],
    ['BSND', [2, 16, 8, 128], [2, 64, 8, 128]],
    ['BNSD', [2, 8, 1, 128], [2, 8, 64, 128]],
  ])('in layout %s with a query of %j', (inputLayout, query, key) => {
    for (const softmaxLse of ['float32[0]', 'float32[1]']) {
      const tensors = { query: `float16[${query.join()}]`, ...cache(`float16[${key.join()}]`), softmaxLse };
      const args = { ...torchDefaults, ...tensors, numHeads: 8, inputLayout };
      expect(judged(name, args, product, release).refusal?.message).toBeUndefined();
      const noLengths = { ...args, actualSeqLengths: [], actualSeqLengthsKv: [] };
      expect(judged(name, noLengths, product, release).refusal?.message).toBeUndefined();
    }
  });
});

test.each(['atlas-a2', 'atlas-inference'] as const)('op-plugin calls the prompt and decode ops on %s', (product) => {
  const heads = { numHeads: 8, numKeyValueHeads: 0, inputLayout: 'BSH', innerPrecise: 1 };
  const tokens = 'float16[2, 64, 1024]';
  const prompt = { query: tokens, key: tokens, value: tokens, preTokens: 2147483647, nextTokens: 0 };
  const noLengths = { actualSeqLengths: [], actualSeqLengthsKv: [] };
  const step = { query: 'float16[2, 1, 1024]', ...cache(tokens), actualSeqLengths: [] };
  expect(judged('PromptFlashAttentionV3', { ...heads, ...prompt, ...noLengths }, product).refusal).toBeUndefined();
  expect(judged('IncreFlashAttentionV4', { ...heads, ...step }, product).refusal).toBeUndefined();
});

describe.each([
  ['FusedInferAttentionScore', 'atlas-a2'],
  ['FusedInferAttentionScoreV4', 'atlas-a3'],
  ['FusedInferAttentionScoreV5', 'ascend-950'],
  ['IncreFlashAttentionV4', 'atlas-a2'],
  ['IncreFlashAttentionV4', 'atlas-inference'],
  ['PromptFlashAttentionV3', 'atlas-a2'],
] as const)('%s on %s', (name, product) => {
  const isPrompt = name.startsWith('Prompt');
  const keys = (tensor: string) => (isPrompt ? { key: tensor, value: tensor } : cache(tensor));
  const lengths = name.startsWith('Incre') ? 'actualSeqLengths' : 'actualSeqLengthsKv';

  test.each([
    ['batch', keys('float16[3, 2, 16, 128]'), /key.* has shape \[3, 2, 16, 128\].*axis 0\) must be 2/],
    ['head count', keys('float16[2, 1, 16, 128]'), /key.* has shape \[2, 1, 16, 128\].*axis 1\) must be 2/],
    ['head size', keys('float16[2, 2, 16, 64]'), /key.* has shape \[2, 2, 16, 64\].*axis 3\) must be 128/],
    ['mask', { attenMask: 'bool[2, 16, 8]' }, /has shape \[2, 16, 8\], but needs a column for each of 16 keys/],
    ['length', { [lengths]: [16, 17] }, /asks for 17 keys, but key holds 16/],
  ])('names the sizes of a wrong %s', (_, args, message) => {
    const { refusal } = judged(name, args, product);
    expect(refusal?.message).toMatch(message);
    expect(refusal?.status).toBe(561002);
  });

  test('names a wrong dtype', () => {
    expect(judged(name, keys('bfloat16[2, 2, 16, 128]'), product).refusal?.message).toMatch(/key.* bfloat16/);
  });
});

test('lengths in place of running totals are refused', () => {
  const { refusal } = judged('FusedInferAttentionScoreV3', { ...vllmPrefill, actualSeqLengths: [10, 14] });
  expect(refusal?.message).toBe(
    'actualSeqLengthsOptional ends at 14, but query has 24 tokens; layout TND takes running totals',
  );
});

test('heads of size 256 in layout TND need the kernel for packed calls, which 9.0.0 widened', () => {
  const status = (args: CallSketch, release: string) =>
    judged('FusedInferAttentionScoreV3', { ...largeHeads, ...args }, 'atlas-a2', release).refusal?.status;
  const ungrouped = { ...cache('bfloat16[24, 32, 256]'), numKeyValueHeads: 32 };
  expect([status({}, '8.5.0'), status({ innerPrecise: 1 }, '8.5.0')]).toEqual([undefined, 561002]);
  expect([status(ungrouped, '8.5.0'), status(ungrouped, '9.0.0')]).toEqual([561002, undefined]);
});
