# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBidirectionLSTM
summary: Runs one long short-term memory layer over sequences, in one or both directions.
extends: singleLayerLstm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: tensor
  initH: tensor
  initC: tensor
  wIh: tensor
  wHh: tensor
  bIhOptional: { type: tensor, optional: true }
  bHhOptional: { type: tensor, optional: true }
  wIhReverseOptional: { type: tensor, optional: true }
  wHhReverseOptional: { type: tensor, optional: true }
  bIhReverseOptional: { type: tensor, optional: true }
  bHhReverseOptional: { type: tensor, optional: true }
  numLayers: int64
  isbias: bool
  batchFirst: bool
  bidirection: bool
  yOut: { type: tensor, direction: out, const: true }
  outputHOut: { type: tensor, direction: out, const: true }
  outputCOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'equal(x.rank, 3)', status: 561002 }
