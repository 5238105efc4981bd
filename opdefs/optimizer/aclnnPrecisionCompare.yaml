# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPrecisionCompare
summary: Compares a result with reference values, to detect a faulty device.
extends: precisionComparison
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  golden: tensor
  realdata: tensor
  out: { type: tensor, direction: out }
