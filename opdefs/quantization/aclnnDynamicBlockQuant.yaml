# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicBlockQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  minScale: double
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  rowBlockSize: int64
  colBlockSize: int64
  yOut:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: { a2-a3: int8, ascend-950: float8s }
  scaleOut: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: float32 }
changes:
  9.2.0-beta.2:
    params:
      x: { dtypes: [+float32] }
      yOut: { dtypes: { ascend-950: [+int8] } }
unread:
  - "9.1.0 aclnnDynamicBlockQuant.md:193: a note on one product's dtypes"
