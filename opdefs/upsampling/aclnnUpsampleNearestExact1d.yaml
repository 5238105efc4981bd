# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: floats }
  outputSize: ints
  scales: double
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
  9.2.0-beta.2:
    params:
      self: { dtypes: { a2-a3: [+uint8] } }
      out: { dtypes: { a2-a3: [+uint8] } }
