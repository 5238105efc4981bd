# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: batchNormBackward
extends: batchNorm
let:
  affineDtype: 'weight === null ? float32 : weight.dtype'
  # Before Ascend 950 the library takes a shorter mask.
  wants(at): at < outputMask.length && outputMask[at]
params:
  gradOut: { type: tensor, shape: input.shape, dtype: input.dtype }
  saveMean: { type: tensor, optional: true, dtypes: floats, note: 'From the forward op, in training.' }
  saveInvstd: { type: tensor, optional: true, dtypes: floats, note: 'From the forward op, in training.' }
  outputMask: { type: bools, default: [true, true, true], note: Which of the three gradients to compute. }
  gradInput:
    type: tensor
    direction: out
    optional: true
    when: outputMask[0]
    defaultShape: input.shape
    defaultDtype: input.dtype
  gradWeight:
    type: tensor
    direction: out
    optional: true
    when: wants(1)
    defaultShape: '[channels]'
    defaultDtype: affineDtype
  gradBias:
    type: tensor
    direction: out
    optional: true
    when: wants(2)
    defaultShape: '[channels]'
    defaultDtype: affineDtype
rules:
  - { accept: input.empty || gradOut.empty, first: true }
  - require: "on('ascend-950') ? outputMask.length === 3 : outputMask.length > 0"
    first: true
    status: 161001
    message: outputMask is {outputMask}, but must have three items
  - { use: present(gradInput), when: 'outputMask[0]', first: true }
  - { use: present(gradWeight), when: wants(1), first: true }
  - { use: present(gradBias), when: wants(2), first: true }
  - { use: 'oneOf(gradInput.dtype, floats)', when: 'outputMask[0]' }
  - { use: 'oneOf(gradWeight.dtype, floats)', when: wants(1) }
  - { use: 'oneOf(gradBias.dtype, floats)', when: wants(2) }
  - use: sameFormat(gradOut, input)
  - { use: 'sameFormat(gradInput, input)', when: 'outputMask[0]' }
  - { use: 'sameShape(gradInput, input)', when: 'outputMask[0]' }
  # The sums come out in the shape of the saved mean.
  - { use: 'receivesShape(gradWeight, saveMean.shape)', when: training && wants(1), products: before-950 }
  - { use: 'receivesShape(gradBias, saveMean.shape)', when: training && wants(2), products: before-950 }
example: { gradOut: 'float16[2, 3, 4]', input: 'float16[2, 3, 4]', weight: 'float16[3]', training: true }
