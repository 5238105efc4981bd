# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRouting
releases: [8.1.RC1]
params:
  expandedX: tensor
  x1: tensor
  x2Optional: { type: tensor, optional: true }
  bias: tensor
  scales: tensor
  expandedRowIdx: tensor
  expandedExpertIdx: tensor
  out: { type: tensor, direction: out, const: true }
