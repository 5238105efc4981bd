# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnCalculateMatmulWeightSize
summary: Counts the elements of storage that transMatmulWeight needs for a float16 weight.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  tensorShape: ints
  weightTensorSize: { type: uint64, direction: out }
