# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingQuant
summary: Groups copies of the tokens by expert, and quantizes them to int8.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: moeRoutingByRow
params:
  x: tensor
  rowIdx: tensor
  expertIdx: tensor
  activeNum: int64
  scale: { type: double, note: Multiplies x before it is rounded. }
  offset: { type: double, note: Added after the scale. }
  expandedXOut: { type: tensor, direction: out, const: true, dtypes: int8 }
  expandedRowIdxOut: { type: tensor, direction: out, const: true }
  expandedExpertIdxOut: { type: tensor, direction: out, const: true }
