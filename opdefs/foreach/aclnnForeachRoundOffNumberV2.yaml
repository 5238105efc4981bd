# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachRoundOffNumberV2
summary: Rounds each tensor in a list to whole numbers.
extends: foreachStrict
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensors, dtypes: [+int32] }
  roundMode:
    type: scalar
    dtypes: [int8, int64]
    note: '1 half to even, 2 down, 3 up, 4 half away from 0, 5 towards 0, 6 to odd.'
  out: { type: tensors, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+int16] } }
