# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinspace
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  start: { type: scalar, dtypes: { all: [floats, int8, int32, uint8, float64, bool], from-a2: [+int16, +int64] } }
  end: { type: scalar, dtypes: { all: [floats, int8, int32, uint8, float64, bool], from-a2: [+int16, +int64] } }
  steps: int64
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [floats, int8, int32, uint8, float64], from-a2: [+int16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      start: { dtypes: { 'atlas-training, atlas-inference': [+int16, +int64, +bfloat16], from-a2: [-int64] } }
      end: { dtypes: { 'atlas-training, atlas-inference': [+int16, +int64, +bfloat16], from-a2: [-int64] } }
      out: { dtypes: { 'atlas-training, atlas-inference': [+int16, +bfloat16] } }
  9.0.0:
    params:
      start: { dtypes: { 'atlas-training, atlas-inference': [+int16, +int64, +bfloat16] } }
      end: { dtypes: { 'atlas-training, atlas-inference': [+int16, +int64, +bfloat16] } }
      out: { dtypes: { 'atlas-training, atlas-inference': [+int16, +bfloat16] } }
