# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSpace
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  start: { type: scalar, dtypes: [reals, unsigned, bool] }
  end: { type: scalar, dtypes: [reals, unsigned, bool] }
  steps: int64
  base: double
  result: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
changes:
  9.0.0:
    products: a2-a3
    params:
      start: { dtypes: [-integers, -unsigned, -float64, -bool] }
      end: { dtypes: [-integers, -unsigned, -float64, -bool] }
