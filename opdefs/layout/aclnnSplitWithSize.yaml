# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSplitWithSize
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, formats: public, dtypes: [reals, unsigned, complexes, bool] }
  splitSize: ints
  dim: int64
  out: { type: tensors, direction: out, formats: public, dtypes: [reals, unsigned, complexes, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [-unsigned] } }
      out: { dtypes: { atlas-a3: [-unsigned] } }
