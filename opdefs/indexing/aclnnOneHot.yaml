# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnOneHot
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..7
    formats: public
    dtypes:
      all: indices
      atlas-training, atlas-inference, ascend-950: [+uint8]
  numClasses: int
  onValue:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [indices, float32, float16]
      atlas-training, atlas-inference, ascend-950: [+int8, +uint8]
  offValue:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [indices, float32, float16]
      atlas-training, atlas-inference, ascend-950: [+int8, +uint8]
  axis: int64
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: [indices, float32, float16]
      atlas-training, atlas-inference, ascend-950: [+int8, +uint8]
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 1..8, dtypes: { atlas-a2: [+uint8] } }
      onValue: { dtypes: { atlas-a2: [+int8, +uint8] } }
      offValue: { dtypes: { atlas-a2: [+int8, +uint8] } }
      out: { dtypes: { atlas-a2: [+int8, +uint8] } }
  9.0.0:
    params:
      self: { rank: 1..8, dtypes: { atlas-a2: [+uint8] } }
      onValue: { dtypes: { atlas-a2: [+int8, +uint8], atlas-a3: [+int8] } }
      offValue: { dtypes: { atlas-a2: [+int8, +uint8], atlas-a3: [+int8] } }
      out: { dtypes: { atlas-a2: [+int8, +uint8], atlas-a3: [+int8] } }
