# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2dBackward
summary: Computes the gradient of upsampleBilinear2d.
extends: upsampleBackward
without: [out.dtype]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, rank: 4, formats: [NCHW, NHWC] }
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, shape: inputSize }
rules:
  - require: >-
      out.dtype === gradOut.dtype || (on('ascend-950') && gradOut.dtype === float32 && floats.includes(out.dtype) &&
      gradOut.shape !== inputSize)
    message: out is {out.dtype}, but gradOut is {gradOut.dtype}
  - { use: 'sameFormat(out, gradOut)', products: ascend-950 }
  # Where nothing is resized the library copies, whatever the dtype.
  - use: "oneOf(gradOut.dtype, on('ascend-950') ? [float16, float32, bfloat16] : [float16, float32])"
    when: gradOut.shape !== inputSize
  # The library takes the layout of both tensors from the format of out.
  - require: gradOut.shape === resizedShape(inputSize, outputSize, out.format !== NCHW)
    param: out
    message: 'out has format {out.format}, which does not suit gradOut of shape {gradOut.shape} and format {gradOut.format}'
example: { gradOut: 'float32[1, 2, 4, 4]', outputSize: [4, 4], inputSize: [1, 2, 2, 2] }
