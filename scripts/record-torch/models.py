"""The networks of examples/models in PyTorch, with the same seeded weights."""

import math

import torch
import torch.nn.functional as F


def seeded_weights(seed):
    """The generator of examples/models/weights.ts."""
    state = seed

    def weights(shape, scale, offset=0):
        nonlocal state
        values = []
        for _ in range(math.prod(shape)):
            state = (state * 1664525 + 1013904223) % 2**32
            values.append(offset + (state / 2**31 - 1) * scale)
        return torch.tensor(values, dtype=torch.float32).reshape(shape)

    return weights


def classifier():
    weights = seeded_weights(1)
    x = seeded_weights(2)([4, 3, 16, 16], 1)
    for inputs, outputs in ((3, 8), (8, 16)):
        x = F.conv2d(x, weights([outputs, inputs, 3, 3], 0.4), weights([outputs], 0.1), padding=1)
        x = F.max_pool2d(F.relu(x), 2)
    features = F.adaptive_avg_pool2d(x, 2).flatten(1)
    logits = F.linear(features, weights([10, 64], 0.2), weights([10], 0.1))
    return {'probabilities': logits.softmax(1).tolist(), 'classes': logits.argmax(1).tolist()}


def transformer(prompt, count):
    vocabulary, context, width, heads, hidden = 64, 16, 32, 4, 64
    weights = seeded_weights(3)
    embedding, positions = weights([vocabulary, width], 1), weights([context, width], 1)
    shapes = [[width, width]] * 4 + [[width, hidden]] * 2 + [[hidden, width]]
    layers = [[weights([width], 0.1, 1) for _ in range(2)] + [weights(shape, 0.3) for shape in shapes] for _ in range(2)]
    final_gain, unembedding = weights([width], 0.1, 1), weights([width, vocabulary], 0.3)

    def norm(x, gain):
        return x * torch.rsqrt(x.square().mean(-1, keepdim=True) + 1e-6) * gain

    def logits_after(tokens):
        length = len(tokens)
        x = embedding[tokens] + positions[:length]
        future = torch.ones(length, length, dtype=torch.bool).triu(1)
        for attention_gain, feed_gain, query, key, value, project, gate, up, down in layers:
            q, k, v = ((norm(x, attention_gain) @ w).view(length, heads, -1).transpose(0, 1) for w in (query, key, value))
            scores = (q @ k.transpose(1, 2) / math.sqrt(width / heads)).masked_fill(future, -math.inf)
            x = x + (scores.softmax(-1) @ v).transpose(0, 1).reshape(length, width) @ project
            h = norm(x, feed_gain)
            x = x + (F.silu(h @ gate) * (h @ up)) @ down
        return norm(x[-1], final_gain) @ unembedding

    tokens = list(prompt)
    for _ in range(count):
        tokens.append(int(logits_after(tokens[-context:]).argmax()))
    return {'prompt': prompt, 'logits': logits_after(prompt).tolist(), 'tokens': tokens[len(prompt):]}


def record():
    return {'classifier': classifier(), 'transformer': transformer([1, 5, 9], 24)}
