# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPostBackward
summary: Computes the gradients of mhcPost.
extends: mhcPost
releases: [9.1.0]
products: from-a2
params:
  gradOutput: { type: tensor, formats: public, dtypes: [float16, bfloat16], shape: x.shape, note: The gradient of the forward result. }
  x: tensor
  hRes: { type: tensor, formats: public }
  hOut: { type: tensor, formats: public, dtypes: [float16, bfloat16] }
  hPost: { type: tensor, formats: public }
  gradX: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype }
  gradHRes: { type: tensor, direction: out, shape: hRes.shape, dtypes: float32 }
  gradHOut: { type: tensor, direction: out, shape: hOut.shape, dtype: hOut.dtype }
  gradHPost: { type: tensor, direction: out, shape: hPost.shape, dtypes: float32 }
rules:
  - use: notEmpty(x)
  - use: "oneOf(N, on('ascend-950') ? [4, 6, 8] : [4])"
  - { use: 'multipleOf(D, 128)', products: a2-a3 }
  - use: atMost(D, 100000)
    products: a2-a3
    breaks: { gradOutput: 'float16[2, 4, 100096]', x: 'float16[2, 4, 100096]', hOut: 'float16[2, 100096]' }
  - { use: 'sameDtype(gradOutput, x)', status: 561002 }
  - { use: 'sameDtype(hOut, x)', status: 561002 }
example: { gradOutput: 'float16[2, 4, 128]' }
