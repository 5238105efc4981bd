# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvTbcBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  input: { type: tensor, rank: 3, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  weight: { type: tensor, rank: 3, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  bias: { type: tensor, rank: 1, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  pad: int64
  cubeMathType: int8
  gradInput: { type: tensor, direction: out, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  gradWeight:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [floats, hifloat8, float8_e4m3fn], atlas-training: [+bfloat16] }
  gradBias: { type: tensor, direction: out, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
unread:
  - '8.5.0 aclnnConvTbcBackward.md:100: the rank of self'
  - '8.5.0 aclnnConvTbcBackward.md:113: the rank of input'
  - '8.5.0 aclnnConvTbcBackward.md:126: the rank of weight'
