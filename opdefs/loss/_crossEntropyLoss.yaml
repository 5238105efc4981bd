# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: crossEntropyLoss
let:
  samples: input.shape[0]
params:
  input: { type: tensor, rank: 2, dtypes: floats }
  target: { type: tensor, note: The class of each sample. }
  weightOptional: { type: tensor, optional: true, dtypes: float32, note: A factor for each class. }
  reductionOptional: { type: string, optional: true, default: mean, values: [none, mean, sum] }
  ignoreIndex: { type: int64, default: -100, note: A target that adds nothing to the loss. }
  labelSmoothing: { type: double, default: 0, note: How much of the uniform distribution to mix into the targets. }
  lseSquareScaleForZloss: { type: double, default: 0, note: Reserved; it has no effect. }
rules:
  - require: target.shape === [samples]
    status: 561002
    message: target has shape {target.shape}, but there are {samples} samples
  - require: weightOptional.shape === [input.shape[1]]
    status: 561002
    message: weightOptional has shape {weightOptional.shape}, but there are {input.shape[1]} classes
  - { use: "oneOf(reductionOptional, ['none', 'mean', 'sum'])", status: 561002 }
  - { use: 'between(labelSmoothing, 0, 1)', status: 561002 }
example: { input: 'float32[2, 3]', target: 'int64[2]', weightOptional: 'float32[3]' }
