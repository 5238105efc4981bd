# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpSegsumBackward
summary: Computes the gradient of expSegsum.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: { type: tensor, rank: 4..5, dtypes: floats, formats: ND }
  gradSelf: { type: tensor, dtypes: floats, formats: ND, shape: gradOutput.shape, note: The result of the forward op. }
  gradInput:
    type: tensor
    direction: out
    formats: ND
    shape: gradOutput.shape.slice(0, -1)
    dtype: gradOutput.dtype
rules:
  - accept: gradOutput.empty || gradSelf.empty || gradInput.empty
    first: true
  - require: gradOutput.shape[-1] === gradOutput.shape[-2]
    message: gradOutput has shape {gradOutput.shape}, but its last two sizes must be equal
example: { gradOutput: 'float32[2, 3, 4, 4]', gradSelf: 'float32[2, 3, 4, 4]' }
