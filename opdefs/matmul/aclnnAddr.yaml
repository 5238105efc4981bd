# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddr
summary: Computes beta * self + alpha * the outer product of two vectors.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  result: promote(self.dtype, vec1.dtype, vec2.dtype)
  product: '[vec1.shape[0], vec2.shape[0]]'
params:
  self: { type: tensor, rank: 0..2, dtypes: [reals, bool] }
  vec1: { type: tensor, rank: 1, dtypes: [reals, bool] }
  vec2: { type: tensor, rank: 1, dtypes: [reals, bool] }
  betaOptional: { type: scalar, optional: true, dtypes: [reals, bool], note: Scales self; 1 if left out. }
  alphaOptional: { type: scalar, optional: true, dtypes: [reals, bool], note: Scales the product; 1 if left out. }
  out: { type: tensor, direction: out, dtypes: [reals, bool], defaultShape: product, defaultDtype: result }
rules:
  - require: betaOptional.dtype !== bool || result === bool
    message: beta is bool, but the tensors promote to {result}
  - require: alphaOptional.dtype !== bool || result === bool
    message: alpha is bool, but the tensors promote to {result}
  - require: isFloat(result) || !isFloat(betaOptional.dtype)
    message: beta is {betaOptional.dtype}, but must be an integer for {result} tensors
    breaks: { self: 'int32[1]', vec1: 'int32[1]', vec2: 'int32[1]', betaOptional: 'float32(1.5)' }
  - require: isFloat(result) || !isFloat(alphaOptional.dtype)
    message: alpha is {alphaOptional.dtype}, but must be an integer for {result} tensors
    breaks: { self: 'int32[1]', vec1: 'int32[1]', vec2: 'int32[1]', alphaOptional: 'float32(1.5)' }
  - use: broadcastsTo(self, product)
  - require: vec1.empty || vec2.empty || out.shape === product
    message: out has shape {out.shape}, but must have {product}
    param: out
