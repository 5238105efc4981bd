# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupGrad
summary: Computes the gradients of swigluGroup.
releases: [9.2.0-beta.2]
products: ascend-950
params:
  gradY: { type: tensor, rank: 2..3, dtypes: floats, note: The gradient of the forward result. }
  x: { type: tensor, dtype: gradY.dtype, shape: 'withSize(gradY.shape, -1, 2 * gradY.shape[-1])', note: The forward input. }
  weightOptional: { type: tensor, optional: true, dtypes: float32, note: One factor for each row. }
  yOriginOptional:
    type: tensor
    optional: true
    shape: gradY.shape
    dtype: gradY.dtype
    note: 'The forward result, given together with the weights.'
  groupIndexOptional:
    type: tensor
    optional: true
    rank: 1
    dtypes: int64
    note: Rows in each group; rows past their sum are skipped.
  clampLimit: { type: float, default: 0, note: The forward op's cap; 0 for none. }
  gradXOut: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype, contiguous: true }
  gradWeightOutOptional:
    type: tensor
    direction: out
    optional: true
    when: weightOptional !== null
    dtypes: float32
    shape: weightOptional.shape
    contiguous: true
rules:
  - { use: present(gradWeightOutOptional), when: weightOptional !== null, first: true }
  - require: (weightOptional === null) === (yOriginOptional === null)
    message: weightOptional and yOriginOptional must be given together
  - use: atLeast(clampLimit, 0)
  - require: gradY.shape[-1] > 0
    message: gradY has shape {gradY.shape}, but its last size must be above 0
  - use: weightPerRow(weightOptional, gradY)
  - use: notEmpty(groupIndexOptional)
example: { gradY: 'float32[2, 4]', x: 'float32[2, 8]', weightOptional: 'float32[2, 1]', yOriginOptional: 'float32[2, 4]' }
