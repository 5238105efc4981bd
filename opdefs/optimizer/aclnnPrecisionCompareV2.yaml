# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPrecisionCompareV2
summary: Compares a result with reference values in a chosen mode, to detect a faulty device.
extends: precisionComparison
releases: [8.5.0]
params:
  golden: tensor
  realdata: tensor
  detect_type: { type: uint32, note: 'The mode, from 0 to 2; precisionCompare uses 2.' }
  out: { type: tensor, direction: out }
rules:
  - use: atMost(detect_type, 2)
