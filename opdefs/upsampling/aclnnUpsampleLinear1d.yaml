# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleLinear1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: floats }
  outputSize: ints
  alignCorners: { type: bool, const: true }
  scale: { type: double, const: true }
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: floats }
changes:
  8.1.RC1:
    params:
      scale: { cName: scales }
