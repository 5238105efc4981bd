# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingBag
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  weight:
    type: tensor
    rank: 2
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  indices: { type: tensor, rank: 0..2, formats: public, dtypes: indices }
  offsets: { type: tensor, rank: 0..1, dtypes: indices }
  scaleGradByFreq: bool
  mode: int64
  sparse: bool
  perSampleWeights:
    type: tensor
    rank: 0..2
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  includeLastOffset: bool
  paddingIdx: int64
  output:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  offset2bag: { type: tensor, direction: out, rank: 0..1, formats: public, dtypes: indices }
  bagSize: { type: tensor, direction: out, rank: 0..1, formats: public, dtypes: indices }
  maxIndices: { type: tensor, direction: out, rank: 1, formats: public, dtypes: indices }
changes:
  8.1.RC1, 8.5.0:
    params:
      indices: { rank: 0..1 }
      perSampleWeights: { optional: true, rank: 1 }
  9.0.0:
    params:
      perSampleWeights: { optional: true }
