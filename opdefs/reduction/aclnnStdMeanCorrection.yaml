# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStdMeanCorrection
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  dim: { type: ints, optional: true }
  correction: int64
  keepdim: bool
  stdOut: { type: tensor, direction: out, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  meanOut: { type: tensor, direction: out, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
