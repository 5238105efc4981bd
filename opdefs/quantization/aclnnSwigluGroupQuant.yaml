# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupQuant
summary: Applies SwiGLU with a weight for each row, and quantizes the result to 8- or 4-bit floats.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  activated: gateHalfShape(x, -1)
  target: 'quantMode >= 2 ? hifloat8 : dtypeFromCode(dstType)'
  groups: 'groupIndexOptional === null ? 1 : groupIndexOptional.numel'
  scaleShape: >-
    quantMode === 0 ? withSize(x.shape, -1, ceilDiv(x.shape[-1], 256)) : quantMode === 1 ? mxScaleShape(activated, -1, 32) :
    [quantMode === 2 ? 0 : groups]
params:
  x: { type: tensor, dtypes: floats, rank: 2..8 }
  weightOptional: { type: tensor, optional: true, dtypes: float32, note: One factor for each row. }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: How many rows each group has. }
  scaleOptional:
    type: tensor
    optional: true
    dtypes: float32
    rank: 1
    note: With staticHifloat8, the reciprocal scale of each group.
  dstType: { type: int64, default: float8_e4m3fn, values: mxElement, note: The dtype of yOut in the block and mx modes. }
  quantMode: { type: int64, default: block, values: { block: 0, mx: 1, staticHifloat8: 2, dynamicHifloat8: 3 } }
  blockSize: { type: int64, default: 0, note: How many elements share a scale; 0 gives 128 for block and 32 for mx. }
  roundScale: { type: bool, default: false, note: 'Whether scales are rounded to powers of two, as mx requires.' }
  clampLimit: { type: double, default: -1, note: The limit on the inputs of the gate; -1 for none. }
  dstTypeMax: { type: double, default: 15, note: 'With dynamicHifloat8, the largest quantized value.' }
  outputOrigin: { type: bool, default: false, note: Whether yOriginOut is filled. }
  yOut:
    type: tensor
    direction: out
    const: true
    dtypes: [float8s, float4s]
    dtype: target
    defaultShape: 'bits(target) === 4 ? withSize(x.shape, -1, ceilDiv(x.shape[-1], 4)) : activated'
    contiguous: true
  yScaleOut: { type: tensor, direction: out, const: true, dtype: 'quantMode === 1 ? float8_e8m0 : float32', defaultShape: scaleShape, contiguous: true }
  yOriginOut:
    type: tensor
    direction: out
    const: true
    dtype: x.dtype
    defaultShape: activated
    contiguous: true
    note: The activation before quantizing.
rules:
  - accept: x.empty && yOut.empty && yScaleOut.empty && yOriginOut.empty
  - { use: 'between(quantMode, 0, 3)', status: 561002 }
  - { use: 'quantLastAxisDivides(x, quantMode < 2 ? 256 : 2)', status: 561002 }
  - { when: quantMode < 2, use: 'oneOf(dstType, quantMode === 1 ? [35, 36, 40, 41] : [35, 36])', status: 561002 }
  - { when: quantMode < 2, use: 'oneOf(blockSize, [0, quantMode === 1 ? 32 : 128])', status: 561002 }
  - { when: quantMode === 1, use: 'equal(roundScale, true)', status: 561002 }
  - { when: quantMode < 2, use: 'oneOf(x.dtype, [float16, bfloat16])', status: 561002 }
  - { when: quantMode < 2, use: 'equal(outputOrigin, false)', status: 561002 }
  - require: clampLimit === -1 || clampLimit > 0 || (clampLimit === 0 && quantMode >= 2)
    status: 561002
    message: clampLimit is {clampLimit}, but must be above 0, or -1 for no limit
  - { when: quantMode >= 2, use: positive(dstTypeMax), status: 561002 }
  - { when: quantMode >= 2, use: notEmpty(groupIndexOptional), status: 561002 }
  - { when: quantMode === 2, use: present(scaleOptional), status: 561002 }
  - { when: quantMode === 2, use: 'quantShaped(scaleOptional, [groups])', status: 561002 }
  - { when: quantMode >= 2, use: 'quantShaped(yOut, activated)', status: 561002 }
  - { when: quantMode === 3, use: 'quantShaped(yScaleOut, [groups])', status: 561002 }
  - { when: quantMode >= 2 && outputOrigin, use: 'quantShaped(yOriginOut, activated)', status: 561002, breaks: { quantMode: 3, outputOrigin: true, yOriginOut: 'float16[2, 256]' } }
  - when: quantMode < 2
    require: weightOptional.numel * x.shape[-1] === x.numel
    status: 561002
    message: weightOptional has shape {weightOptional.shape}, but must hold one value for each row of x ({x.shape})
  - { use: yOut.dtype, status: 561002 }
  - { use: yScaleOut.dtype, status: 561002 }
  - { use: yOriginOut.dtype, status: 561002 }
example: { x: 'float16[2, 256]' }
