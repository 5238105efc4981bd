# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 5
    formats: public
    dtypes:
      all: floats
      atlas-training, a2-a3: [+float64]
      ascend-950: [+uint8, +float64]
  outputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  out:
    type: tensor
    direction: out
    rank: 5
    formats: public
    dtypes:
      all: floats
      atlas-training, a2-a3: [+float64]
      ascend-950: [+uint8, +float64]
