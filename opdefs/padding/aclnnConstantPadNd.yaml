# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConstantPadNd
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [reals, unsigned, complexes, bool], ascend-950: [+float8s, +float4s, +float8_e8m0] }
  pad: ints
  value:
    type: scalar
    dtypes:
      all: [reals, unsigned, complexes, bool, float6_e3m2, float6_e2m3]
      ascend-950: [+float8s, +float4s, +float8_e8m0]
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [reals, unsigned, complexes, bool], ascend-950: [+float8s, +float4s, +float8_e8m0] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: { ascend-950: [-float4s] } }
      out: { dtypes: { ascend-950: [-float4s] } }
