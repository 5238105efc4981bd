# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAtan
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  input: { type: tensor, formats: public, dtypes: [reals, bool] }
  out: { type: tensor, direction: out, formats: public, dtypes: [floats, float64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      input: { rank: 0..8 }
      out: { rank: 0..8 }
  9.2.0-beta.2:
    params:
      input: { dtypes: { ascend-950: [-float64] } }
      out: { dtypes: { ascend-950: [-float64] } }
