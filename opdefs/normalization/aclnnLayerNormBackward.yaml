# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormBackward
summary: Computes the gradients of layerNorm.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  rows: prod(input.shape.slice(0, -normalizedShape.length))
  normalized: input.shape.slice(-normalizedShape.length)
  affineDtype: 'weightOptional === null ? input.dtype : weightOptional.dtype'
params:
  gradOut: { type: tensor, shape: input.shape, dtype: input.dtype }
  input: { type: tensor, rank: 1..8, dtypes: [floats, bfloat16] }
  normalizedShape: { type: ints, note: As given to the forward op. }
  mean: { type: tensor, rank: 0..8, dtypes: [floats, bfloat16], note: From the forward op. }
  rstd: { type: tensor, dtypes: [floats, bfloat16], shape: mean.shape, note: From the forward op. }
  weightOptional: { type: tensor, optional: true, shape: normalizedShape }
  biasOptional: { type: tensor, optional: true, dtypes: [floats, bfloat16], shape: normalizedShape }
  outputMask: { type: bools, default: [true, true, true], note: Which of the three gradients to compute. }
  gradInputOut:
    type: tensor
    direction: out
    optional: true
    when: outputMask[0]
    dtypes: [floats, bfloat16]
    defaultShape: input.shape
    defaultDtype: input.dtype
  gradWeightOut:
    type: tensor
    direction: out
    optional: true
    when: outputMask[1]
    dtypes: [floats, bfloat16]
    defaultShape: normalized
    defaultDtype: affineDtype
  gradBiasOut:
    type: tensor
    direction: out
    optional: true
    when: outputMask[2]
    dtypes: [floats, bfloat16]
    defaultShape: normalized
    defaultDtype: 'biasOptional === null ? affineDtype : biasOptional.dtype'
rules:
  - { use: 'length(outputMask, [3])', first: true }
  - { use: present(gradInputOut), when: 'outputMask[0]', first: true }
  - { use: present(gradWeightOut), when: 'outputMask[1]', first: true }
  - { use: present(gradBiasOut), when: 'outputMask[2]', first: true }
  - use: dtypeOrFloat32(weightOptional, input)
  - use: between(normalizedShape.length, 1, input.rank)
  # The library's loop skips as many sizes as input has leading axes.
  - require: normalizedShape.every((size, at) => at < input.rank - normalizedShape.length || size === normalized[at])
    breaks: { gradOut: 'float32[3]', input: 'float32[3]' }
    message: normalizedShape is {normalizedShape}, but must be the end of input's shape {input.shape}
  - use: normElements(mean, rows)
  - { use: 'sameShape(gradInputOut, input)', when: 'outputMask[0]' }
  - { use: 'normElements(gradWeightOut, prod(normalized))', when: 'outputMask[1]' }
  - { use: 'normElements(gradBiasOut, prod(normalized))', when: 'outputMask[2]' }
example: { gradOut: 'float32[2, 4]', input: 'float32[2, 4]', normalizedShape: [4], mean: 'float32[2, 1]', rstd: 'float32[2, 1]' }
