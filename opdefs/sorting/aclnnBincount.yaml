# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBincount
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, formats: public, dtypes: integers }
  weights: { type: tensor, optional: true, formats: public, dtypes: [integers, float32, float16, float64, bool] }
  minlength: int64
  out: { type: tensor, direction: out, formats: public, dtypes: [indices, float32, float64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 1 }
      weights: { rank: 1 }
      out: { rank: 1 }
