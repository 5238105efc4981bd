# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRange
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  start: { type: scalar, dtypes: [reals, bool] }
  end: { type: scalar, dtypes: [reals, bool] }
  step: { type: scalar, dtypes: [reals, bool] }
  out: { type: tensor, direction: out, formats: public, dtypes: [floats, indices, float64] }
changes:
  9.0.0:
    params:
      out: { dtypes: { ascend-950: [-float64] } }
