# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftmaxCrossEntropyWithLogits
summary: Computes the cross entropy between the softmax of each row and its labels, and the gradient.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  features: { type: tensor, rank: 2, dtypes: floats, note: 'Logits, as [samples, classes].' }
  labels: { type: tensor, const: false, rank: 2, dtypes: floats, note: A probability for each class. }
  loss: { type: tensor, direction: out, rank: 0..8, defaultShape: '[features.shape[0]]', dtype: features.dtype }
  backprop:
    type: tensor
    direction: out
    rank: 0..8
    defaultShape: features.shape
    dtype: features.dtype
    note: The gradient with respect to features.
rules:
  - accept: features.empty || labels.empty
  - use: receivesShape(loss, [features.shape[0]])
  - use: receivesShape(backprop, features.shape)
  - { use: 'broadcasts(labels, features)', status: 561002 }
