# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsClose
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, bool] }
  other: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, bool] }
  rtol: double
  atol: double
  equalNan: bool
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: bool }
changes:
  8.1.RC1, 8.5.0:
    params:
      self:
        dtypes:
          atlas-training, atlas-inference, ascend-950: [-integers, -bool]
          atlas-a2: [-int8, -uint8, -int16, -int64, -float64, -bool]
      other:
        dtypes:
          atlas-training, atlas-inference, ascend-950: [-integers, -bool]
          a2-a3: [-int8, -uint8, -int16, -int64, -float64, -bool]
      equalNan: { cName: equal_nan }
  9.0.0:
    params:
      self: { dtypes: [-integers, -bool] }
      other: { dtypes: [-integers, -bool] }
      equalNan: { cName: equal_nan }
