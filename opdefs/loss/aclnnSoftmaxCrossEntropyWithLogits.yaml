# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftmaxCrossEntropyWithLogits
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  features: { type: tensor, rank: 2, formats: public, dtypes: floats }
  labels: { type: tensor, rank: 2, formats: public, const: false, dtypes: floats }
  loss: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
  backprop: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
