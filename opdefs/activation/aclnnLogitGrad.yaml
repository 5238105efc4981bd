# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogitGrad
summary: Computes the gradient of logit.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The forward input. }
  dy: { type: tensor, shape: x.shape, dtype: x.dtype, overwritable: true, note: The gradient of the forward result. }
  eps: { type: double, default: -1, note: 'The gradient is 0 outside eps to 1 - eps, unless this is negative.' }
  out: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype, contiguous: true }
