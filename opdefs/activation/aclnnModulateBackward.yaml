# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnModulateBackward
summary: Computes the gradients of modulate.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let: { perFeature: '[grad_output.shape[0], grad_output.shape[2]]' }
params:
  grad_output: { type: tensor, rank: 3, dtypes: floats, note: The gradient of the forward result. }
  input: { type: tensor, rank: 3, dtypes: floats, note: 'The forward input, of shape [batch, length, features].' }
  scale: { type: tensor, optional: true, dtypes: floats, shape: perFeature }
  shift: { type: tensor, optional: true, dtypes: floats, shape: perFeature }
  grad_input: { type: tensor, direction: out, const: true, dtypes: floats, defaultShape: input.shape, defaultDtype: input.dtype }
  grad_scale:
    type: tensor
    direction: out
    const: true
    optional: true
    when: scale !== null
    dtypes: floats
    defaultShape: perFeature
    defaultDtype: input.dtype
  grad_shift:
    type: tensor
    direction: out
    const: true
    optional: true
    when: shift !== null
    dtypes: floats
    defaultShape: perFeature
    defaultDtype: input.dtype
rules:
  # The library reads the optional tensors' formats and sizes without testing them for null, until one is not ND or not empty.
  - when: scale === null || shift === null
    require: >-
      !(input.format === ND && grad_output.format === ND && (scale === null || scale.format === ND))
      && !((grad_output.empty || input.empty) && (scale === null || scale.empty))
    status: 161001
    guard: true
    message: scale and shift are both needed where grad_output and input are ND, or one is empty
    breaks: { grad_output: 'float32[2, 3, 4] ND', input: 'float32[2, 3, 4] ND', scale: null }
  - { use: present(scale), when: 'grad_scale !== null && !grad_input.empty', guard: true, breaks: { scale: null, grad_scale: 'float32[2, 4]' } }
  - { use: present(shift), when: 'grad_shift !== null && !grad_input.empty', guard: true, breaks: { shift: null, grad_shift: 'float32[2, 4]' } }
  - when: grad_output.empty || input.empty
    require: (scale === null || scale.empty) && (shift === null || shift.empty)
    message: grad_output has shape {grad_output.shape} and input has {input.shape}, so scale and shift must be empty too
  - accept: grad_output.empty || input.empty || grad_input.empty
  - use: receivesShape(grad_input, grad_output.shape)
  - use: receives(grad_scale, perFeature, grad_input.dtype)
  - use: receives(grad_shift, perFeature, grad_input.dtype)
example: { grad_output: 'float32[2, 3, 4]', input: 'float32[2, 3, 4]', scale: 'float32[2, 4]', shift: 'float32[2, 4]' }
changes:
  9.2.0-beta.2: { products: from-a2 }
