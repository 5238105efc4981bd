# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: gridSamplingBackward
extends: gridSampling
params:
  gradOutput: { type: tensor, dtype: input.dtype }
  outputMask: { type: bools, default: [true, true], note: Which of the two gradients to write. }
  inputGrad: { type: tensor, direction: out, shape: input.shape, dtype: input.dtype, defaultFormat: input.format }
  gridGrad: { type: tensor, direction: out, shape: grid.shape, dtype: input.dtype, defaultFormat: grid.format }
rules:
  - require: gradOutput.shape === sampled
    message: gradOutput has shape {gradOutput.shape}, but the sampling gives {sampled}
  - use: length(outputMask, [2])
