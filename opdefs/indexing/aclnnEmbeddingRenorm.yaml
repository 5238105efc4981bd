# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingRenorm
summary: Scales down, in place, the indexed rows of a table whose norm exceeds maxNorm.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, nullStatus: 561103, rank: 2, dtypes: floats }
  indices: { type: tensor, nullStatus: 561103, rank: 0..8, dtypes: indices }
  maxNorm: double
  normType: { type: double, default: 2, note: The order of the norm. }
rules:
  - require: selfRef.format !== FRACTAL_NZ && indices.format !== FRACTAL_NZ
    message: selfRef has format {selfRef.format} and indices has {indices.format}, but neither may be FRACTAL_NZ
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: all
