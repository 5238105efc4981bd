# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGemm
summary: Computes alpha * (A @ B) + beta * C, transposing A or B first if asked.
extends: cubeMath
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
let:
  left: 'transA === 0 ? A.shape : reversed(A.shape)'
  right: 'transB === 0 ? B.shape : reversed(B.shape)'
  product: '[left[0], right[1]]'
params:
  A: { type: tensor, nullStatus: 561103, rank: 2, formats: ND, dtypes: floats }
  B: { type: tensor, nullStatus: 561103, rank: 2, formats: ND, dtypes: floats }
  C: { type: tensor, nullStatus: 561103, formats: ND, dtypes: floats, note: 'Added to the product, with broadcasting.' }
  alpha: { type: float, default: 1 }
  beta: { type: float, default: 1 }
  transA: { type: int64, default: 0, note: Anything but 0 transposes A. }
  transB: { type: int64, default: 0, note: Anything but 0 transposes B. }
  out:
    type: tensor
    direction: out
    nullStatus: 561103
    formats: ND
    dtypes: floats
    defaultShape: product
    defaultDtype: promote(A.dtype, B.dtype, C.dtype)
  cubeMathType: int8
rules:
  - require: left[1] === right[0]
    message: A is used as {left} and B as {right}, whose inner sizes differ
    param: B
  - require: broadcastable(C.shape, product)
    message: C has shape {C.shape}, which cannot be broadcast with the product's {product}
  - require: 'product.includes(0) ? out.empty : out.shape === product'
    message: out has shape {out.shape}, but must have {product}
    param: out
  - use: cubeMode(cubeMathType, -1)
  - { use: 'cubeTakesFloat32(cubeMathType, promote(A.dtype, B.dtype))', products: [atlas-training, atlas-inference] }
  # With nothing to multiply, the scaled C is copied without a cast.
  - use: sameDtype(out, C)
    when: left[1] === 0 && !C.empty && !product.includes(0)
    status: 561103
    breaks: { A: 'float16[2, 0]', B: 'float16[0, 2]', C: 'float16[1]', out: 'float32[2, 2]' }
changes:
  9.2.0-beta.2:
    products: servers
