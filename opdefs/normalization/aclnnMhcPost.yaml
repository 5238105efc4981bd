# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPost
summary: Mixes the residual streams of a manifold-constrained hyper-connection (mHC), and adds a layer's output to each.
extends: mhcPost
releases: [9.1.0]
products: from-a2
params:
  x: tensor
  hRes: tensor
  hOut: { type: tensor, dtype: x.dtype }
  hPost: tensor
  out: { type: tensor, direction: out, formats: public, shape: x.shape, dtype: x.dtype }
rules:
  - accept: x.empty
  - use: receivesFormat(out, x)
  - { use: 'equal(N, 4)', products: a2-a3, status: 561002 }
  - { use: 'multipleOf(D, 128)', products: a2-a3, status: 561002 }
  - { use: 'atMost(D, 99999)', products: a2-a3, status: 561002, breaks: { x: 'float16[2, 4, 100096]', hOut: 'float16[2, 100096]' } }
