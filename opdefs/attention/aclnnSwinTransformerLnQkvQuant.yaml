# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwinTransformerLnQkvQuant
releases: [8.1.RC1]
params:
  x: tensor
  gamma: tensor
  beta: tensor
  weight: tensor
  bias: tensor
  quantScale: tensor
  quantOffset: tensor
  dequantScale: tensor
  headNum: int64
  seqLength: int64
  epsilon: double
  oriHeight: int64
  oriWeight: int64
  hWinSize: int64
  wWinSize: int64
  weightTranspose: bool
  queryOutputOut: { type: tensor, direction: out, const: true }
  keyOutputOut: { type: tensor, direction: out, const: true }
  valueOutputOut: { type: tensor, direction: out, const: true }
