# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAttentionUpdate
summary: Merges the results of attention over several parts of the keys, by the log-sum-exp of each.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  lse: { type: tensors, dtypes: float32, sizes: [Rows], note: 'For each part, the softmaxLse of its rows.' }
  localOut: { type: tensors, dtypes: floats, sizes: [Rows, D], note: 'For each part, its result.' }
  updateType: { type: int64, default: result, values: { result: 0, resultAndLse: 1 }, note: Whether to produce lseOut. }
  out: { type: tensor, direction: out, dtypes: floats, sizes: [Rows, D], defaultDtype: 'localOut[0].dtype' }
  lseOut: { type: tensor, direction: out, optional: true, when: updateType === 1, dtypes: float32, sizes: [Rows] }
rules:
  - { use: 'oneOf(updateType, [0, 1])', first: true }
  - require: "lse.length >= 1 && lse.length <= (on('ascend-950') ? 16 : 128)"
    first: true
    message: "lse has {lse.length} tensors (allowed: 1 to {on('ascend-950') ? 16 : 128})"
  - { use: 'atMost(lse.length, 16)', first: true, before: 9.1.0, products: a2-a3 }
  - { use: 'sameLength(localOut, lse)', first: true }
  - require: (lseOut !== null) === (updateType === 1)
    message: updateType is {updateType}, but lseOut goes with 1 and only with 1
  - require: D > 0 && D <= 512 && D % 8 === 0
    message: localOut has rows of {D} values, but they must be a multiple of 8 up to 512
  - for: part of localOut
    require: part.dtype === out.dtype
    products: ascend-950
    message: '{name(part)} is {part.dtype}, but out is {out.dtype}'
  - { use: 'sameDtype(out, localOut[0])', when: '!out.empty', products: a2-a3, status: 561103 }
changes:
  8.5.0:
    params:
      localOut: { dtypes: { atlas-a3: [-float16, -bfloat16] } }
      out: { dtypes: { atlas-a3: [-float16, -bfloat16] } }
example: { lse: ['float32[4]', 'float32[4]'], localOut: ['float32[4, 8]', 'float32[4, 8]'] }
