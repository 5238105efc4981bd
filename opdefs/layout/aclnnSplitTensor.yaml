# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSplitTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: [reals, unsigned, complexes, bool] }
  splitSections: uint64
  dim: int64
  out: { type: tensors, direction: out, formats: public, dtypes: [reals, unsigned, complexes, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [-unsigned], ascend-950: [-uint32] } }
      out: { dtypes: { atlas-a3: [-unsigned], ascend-950: [-uint32] } }
