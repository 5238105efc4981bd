# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxDim
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: { all: [floats, int64, bool], ascend-950: [+int32] } }
  dim: int64
  keepdim: bool
  out: { type: tensor, direction: out, formats: public, dtypes: { all: [floats, int64, bool], ascend-950: [+int32] } }
  indices: { type: tensor, direction: out, formats: public, dtypes: indices }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      indices:
        dtypes:
          atlas-training, atlas-inference: [+unsigned, +floats, +complexes, +int8, +uint8, +int16, +float64, +bool]
          from-a2: [+unsigned, +floats, +complexes, +int8, +uint8, +int16, +float64, +bool]
