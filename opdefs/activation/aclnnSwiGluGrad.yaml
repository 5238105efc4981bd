# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGluGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  yGrad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  dim: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-inference, atlas-a2, ascend-950]
    params:
      out: { dtypes: { 'atlas-a2, ascend-950': [+int8, -floats] } }
