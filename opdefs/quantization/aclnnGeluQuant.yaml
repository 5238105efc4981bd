# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  inputScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  inputOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  approximate: string
  quantMode: string
  roundMode: string
  dstType: int64
  y: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [float8s, int8] }
  outScaleOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1..7
    formats: public
    const: true
    dtypes: float32
