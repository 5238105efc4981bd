# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInterleaveRope
releases: [8.5.0.alpha001]
params:
  x: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  cos: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  sin: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  out: { type: tensor, direction: out, dtypes: { all: floats, before-a2: [+bfloat16] } }
