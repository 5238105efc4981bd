import { memoryStats, scope, synchronize } from 'node-cann';
import { expect, test } from 'vitest';
import { classify, createClassifier } from '../../examples/models/classifier.js';
import { createDecoder, generate, logitsAfter } from '../../examples/models/transformer.js';
import { seededWeights } from '../../examples/models/weights.js';
import { expectValues, readModels } from './recorded.js';

const { classifier, transformer } = readModels();

test('the classifier gives the probabilities that PyTorch does', () =>
  scope(() => {
    const probabilities = classify(createClassifier(seededWeights(1)), seededWeights(2)([4, 3, 16, 16], 1));
    expectValues(probabilities, { dtype: 'float32', shape: [4, 10], values: classifier.probabilities.flat() }, false);
  }));

test('the decoder gives the logits and tokens that PyTorch does', () =>
  scope(async () => {
    const model = createDecoder(seededWeights(3));
    expectValues(
      logitsAfter(model, transformer.prompt),
      { dtype: 'float32', shape: [64], values: transformer.logits },
      false,
    );
    const tokens = [];
    for await (const token of generate(model, transformer.prompt, transformer.tokens.length)) tokens.push(token);
    expect(tokens).toEqual(transformer.tokens);
  }));

test('the decoder generates in constant memory once its window is full', () =>
  scope(async () => {
    const usage = [];
    const tokens = generate(createDecoder(seededWeights(3)), transformer.tokens, 30);
    while (!(await tokens.next()).done) {
      await synchronize();
      usage.push(memoryStats());
    }
    expect(usage.slice(1)).toEqual(Array(29).fill(usage[1]));
  }));
