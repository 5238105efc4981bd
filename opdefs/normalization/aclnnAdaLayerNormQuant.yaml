# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  scale: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  shift: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  weightOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  smoothScalesOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  epsilon: double
  quantMode: string
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: { all: int8, ascend-950: [+float8s] } }
  quantScale: { type: tensor, direction: out, rank: 1..7, formats: public, dtypes: float32 }
  quantOffsetOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1..7
    formats: public
    dtypes: [float16, bfloat16]
