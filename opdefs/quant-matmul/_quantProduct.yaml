# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantProduct
let:
  m: 'transposeX1 ? x1.shape[-1] : x1.shape[-2]'
  k: 'transposeX1 ? x1.shape[-2] : x1.shape[-1]'
  k2: 'transposeX2 ? x2.shape[-1] : x2.shape[-2]'
  n: 'transposeX2 ? x2.shape[-2] : x2.shape[-1]'
  product: '[...broadcast(x1.shape.slice(0, -2), x2.shape.slice(0, -2)), m, n]'
params:
  x1: { type: tensor, note: 'The left matrix, [..., m, k].' }
  x2: { type: tensor, note: 'The right matrix, [..., k, n].' }
  transposeX1: { type: bool, default: false, note: 'Whether x1 is [..., k, m].' }
  transposeX2: { type: bool, default: false, note: 'Whether x2 is [..., n, k].' }
rules:
  - { id: depth, use: 'fusedDepth(k, k2)' }
