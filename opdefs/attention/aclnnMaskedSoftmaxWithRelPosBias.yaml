# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedSoftmaxWithRelPosBias
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  attenMaskOptional: { type: tensor, optional: true, rank: 3, formats: public, dtypes: floats }
  relativePosBias: { type: tensor, rank: 3, formats: public, dtypes: floats }
  scaleValue: double
  innerPrecisionMode: int64
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
