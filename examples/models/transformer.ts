import { ones, ops, scope, tensor, type Tensor } from 'node-cann';
import type { Floats, Weights } from './weights.js';

const VOCABULARY = 64;
const CONTEXT = 16;
const LAYERS = 2;
const WIDTH = 32;
const HEADS = 4;
const HEAD_WIDTH = WIDTH / HEADS;
const HIDDEN = 64;

type Layer = Record<
  'attentionGain' | 'feedGain' | 'query' | 'key' | 'value' | 'project' | 'gate' | 'up' | 'down',
  Floats
>;

export interface Decoder {
  embedding: Floats;
  positions: Floats;
  layers: Layer[];
  finalGain: Floats;
  unembedding: Floats;
  /** True where a token would look at a later one. */
  future: Tensor<'bool'>;
}

export function createDecoder(weights: Weights): Decoder {
  using everywhere = ones([CONTEXT, CONTEXT], { dtype: 'bool' });
  return {
    embedding: weights([VOCABULARY, WIDTH], 1),
    positions: weights([CONTEXT, WIDTH], 1),
    layers: Array.from({ length: LAYERS }, () => ({
      attentionGain: weights([WIDTH], 0.1, 1),
      feedGain: weights([WIDTH], 0.1, 1),
      query: weights([WIDTH, WIDTH], 0.3),
      key: weights([WIDTH, WIDTH], 0.3),
      value: weights([WIDTH, WIDTH], 0.3),
      project: weights([WIDTH, WIDTH], 0.3),
      gate: weights([WIDTH, HIDDEN], 0.3),
      up: weights([WIDTH, HIDDEN], 0.3),
      down: weights([HIDDEN, WIDTH], 0.3),
    })),
    finalGain: weights([WIDTH], 0.1, 1),
    unembedding: weights([WIDTH, VOCABULARY], 0.3),
    future: ops.triu(everywhere, 1),
  };
}

function normalize(x: Floats, gain: Floats): Floats {
  const [normalized] = ops.rmsNorm(x, gain, 1e-6);
  return normalized;
}

function attend(x: Floats, layer: Layer, future: Tensor<'bool'>): Floats {
  const byHead = (weight: Floats): Floats => ops.matmul(x, weight).reshape([-1, HEADS, HEAD_WIDTH]).permute([1, 0, 2]);
  const scores = ops.matmul(byHead(layer.query), byHead(layer.key).permute([0, 2, 1]));
  ops.inplaceMuls(scores, HEAD_WIDTH ** -0.5);
  ops.inplaceMaskedFillScalar(scores, future, -Infinity);
  const mixed = ops.matmul(ops.softmax(scores, -1), byHead(layer.value));
  // The op copies where the method makes a view, and joining the heads needs the copy.
  return ops.matmul(ops.permute(mixed, [1, 0, 2]).reshape([-1, WIDTH]), layer.project);
}

function feedForward(x: Floats, { gate, up, down }: Layer): Floats {
  return ops.matmul(ops.mul(ops.silu(ops.matmul(x, gate)), ops.matmul(x, up)), down);
}

/** Scores every candidate for the token after `tokens`, of which the model sees the last CONTEXT. */
export function logitsAfter(model: Decoder, tokens: readonly number[]): Floats {
  const length = Math.min(tokens.length, CONTEXT);
  return scope(() => {
    const future = model.future.slice(0, 0, length).slice(1, 0, length);
    const x = ops.embedding(model.embedding, tensor(tokens.slice(-length), { dtype: 'int32' }));
    ops.inplaceAdd(x, model.positions.slice(0, 0, length));
    for (const layer of model.layers) {
      ops.inplaceAdd(x, attend(normalize(x, layer.attentionGain), layer, future));
      ops.inplaceAdd(x, feedForward(normalize(x, layer.feedGain), layer));
    }
    const last = x.slice(0, length - 1, length).reshape([WIDTH]);
    return ops.matmul(normalize(last, model.finalGain), model.unembedding);
  });
}

/** The likeliest next token. Every tensor that the step makes is released by the time it returns. */
export async function step(model: Decoder, tokens: readonly number[]): Promise<number> {
  using logits = logitsAfter(model, tokens);
  using best = ops.argMax(logits, 0);
  return Number(await best.item());
}

/** Continues `prompt` greedily, in constant memory. */
export async function* generate(model: Decoder, prompt: readonly number[], count: number): AsyncGenerator<number> {
  let window = prompt;
  for (let made = 0; made < count; made++) {
    const token = await step(model, window);
    window = [...window, token].slice(-CONTEXT);
    yield token;
  }
}
