# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingDenseBackward
summary: Computes the gradient of an embedding table.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  grad: { type: tensor, rank: 1..8, dtypes: floats, formats: public, note: The gradient of the looked-up rows. }
  indices: { type: tensor, rank: 0..8, dtypes: [searchable, bool], formats: public }
  numWeights: { type: uint64, note: The number of rows in the table. }
  paddingIdx: { type: uint64, note: A row whose gradient stays zero; one outside the table for none. }
  scaleGradByFreq: { type: bool, default: false, note: Whether to divide each row by how often it was looked up. }
  out:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    formats: public
    shape: '[numWeights, grad.shape[-1]]'
    defaultDtype: grad.dtype
guards: [grad.rank]
rules:
  - require: grad.shape[-1] === 0 || prod(grad.shape.slice(0, -1)) === indices.numel
    message: grad has shape {grad.shape}, but needs one row for each of {indices.numel} indices
example: { grad: 'float32[2, 3]', indices: 'int64[2]', numWeights: 4 }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-a2, ascend-950]
