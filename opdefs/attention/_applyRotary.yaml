# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: applyRotary
params:
  queryRef:
    type: tensor
    direction: inout
    dtypes: floats
    contiguous: true
    sizes: { by: layout, bsnd: [B, S, Nq, D], sbnd: [S, B, Nq, D], bnsd: [B, Nq, S, D], tnd: [T, Nq, D] }
    note: Before Ascend 950, its heads have size 64 or 128.
  keyRef:
    type: tensor
    direction: inout
    dtype: queryRef.dtype
    contiguous: true
    sizes: { by: layout, bsnd: [B, S, Nk, Dk], sbnd: [S, B, Nk, Dk], bnsd: [B, Nk, S, Dk], tnd: [T, Nk, Dk] }
    note: Shaped like the query, but for its number of heads.
  cos:
    type: tensor
    dtype: queryRef.dtype
    sizes:
      on('ascend-950'): { by: layout, bsnd: [B | 1, S, 1, R], sbnd: [S, B | 1, 1, R], bnsd: [B | 1, 1, S, R], tnd: [T, 1, R] }
      else: { by: layout, tnd: [T, 1, R], else: [B, S, 1, R] }
    note: Shaped like the query with one head, as is sin. A shorter last axis rotates only the start of each head.
  sin: { type: tensor, dtype: queryRef.dtype }
  layout:
    type: int64
    default: bsnd
    values: { bsnd: 1, sbnd: 2, bnsd: 3, tnd: 4 }
    note: The order of the axes. Only Ascend 950 has sbnd and bnsd.
let:
  # All heads of a token must fit in a core's buffer: four copies if each core has one token, and otherwise five.
  buffer: "on('atlas-inference') ? 262144 : 196608"
  oneTokenEach: "queryRef.numel / (Nq * D) <= (on('atlas-inference') ? 8 : 48)"
  widened: queryRef.dtype === bfloat16
  headBytes: 'R * (queryRef.dtype === float16 ? 2 : 4)'
  tableBytes: '(oneTokenEach ? 2 : 4) * R * bits(cos.dtype) / 8 + (widened ? 8 * R : 0)'
  mostHeads: 'min(255, floor((buffer - tableBytes) / ((oneTokenEach ? 4 : 5) * headBytes)))'
rules:
  - { use: "oneOf(layout, [1, 4])", status: 561002, products: before-950 }
  - { use: "between(layout, 1, 4)", status: 561002, products: ascend-950 }
  - { use: "sizes", status: 561002 }
  - use: tilerShape(sin, cos.shape)
  - { use: "notEmpty(queryRef)", status: 561002 }
  - { use: "notEmpty(keyRef)", status: 561002 }
  - require: R > 0 && R <= D
    status: 561002
    message: cos covers {R} elements of a head, but must cover 1 to {D}
  - require: Dk === D && R === D
    products: before-950
    before: 9.0.0
    status: 561002
    message: the last axes of queryRef, keyRef and cos have sizes {D}, {Dk} and {R}, but must be equal
  - require: '[64, 128].includes(D) && [64, 128].includes(R)'
    products: before-950
    status: 561002
    message: the last axes of queryRef and cos have sizes {D} and {R}, but each must be 64 or 128
  - require: Nq + Nk <= mostHeads
    products: before-950
    status: 561002
    message: queryRef and keyRef have {Nq} and {Nk} heads, but at most {mostHeads} in all fit for this dtype and shape
    breaks: { queryRef: 'float16[1, 2, 255, 128]' }
  - require: D % 2 === 0 && D <= 1024 && Dk <= D
    products: ascend-950
    status: 561002
    message: the heads of queryRef have size {D}, which must be even and from that of keyRef, {Dk}, to 1024
example:
  queryRef: 'float16[1, 2, 1, 128]'
  keyRef: 'float16[1, 2, 1, 128]'
  cos: 'float16[1, 2, 1, 128]'
  sin: 'float16[1, 2, 1, 128]'
