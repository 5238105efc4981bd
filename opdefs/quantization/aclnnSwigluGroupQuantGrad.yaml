# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupQuantGrad
summary: Computes the gradients of the weighted SwiGLU in swigluGroupQuant.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  gradY: { type: tensor, dtypes: floats, rank: 2..3 }
  x: { type: tensor, dtype: gradY.dtype, note: The input of the forward pass. }
  weightOptional: { type: tensor, optional: true, dtypes: float32, note: One factor for each row. }
  yOriginOptional:
    type: tensor
    optional: true
    dtype: gradY.dtype
    note: The activation that the forward pass gave; needed with weightOptional.
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: How many rows each group has. }
  clampLimit: { type: double, default: -1, note: The limit on the inputs of the gate; -1 for none. }
  gradXOut: { type: tensor, direction: out, const: true, dtype: x.dtype, shape: x.shape, contiguous: true }
  gradWeightOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    dtypes: float32
    when: weightOptional !== null
    defaultShape: 'weightOptional === null ? [0] : weightOptional.shape'
    contiguous: true
rules:
  - { use: 'quantShaped(x, withSize(gradY.shape, -1, 2 * gradY.shape[-1]))', status: 561002 }
  - { use: 'quantNeeds(weightOptional, yOriginOptional)', status: 561002 }
  - { when: weightOptional !== null, use: 'sameShape(yOriginOptional, gradY)', status: 561002 }
  - { when: clampLimit !== -1, use: positive(clampLimit), status: 561002 }
  - { use: gradXOut.shape, status: 561002 }
example: { gradY: 'float16[2, 512]', x: 'float16[2, 1024]' }
changes:
  9.2.0-beta.2:
    params:
      gradY: { rank: 2..8 }
