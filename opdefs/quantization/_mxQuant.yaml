# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mxQuant
let:
  target: dtypeFromCode(dstType)
  algorithms: 'bits(target) === 4 ? [0] : [0, 1]'
params:
  x: { type: tensor, dtypes: quantHalves }
  roundModeOptional: { type: string, values: [rint, floor, round], note: 'rint where null, and the only choice for 8-bit floats.' }
  dstType: { type: int64, default: float4_e2m1, values: mxElement, note: The dtype of the quantized elements. }
  scaleAlg: { type: int64, default: ocp, values: mxScaleAlgorithm, note: How the scale of a block is chosen. }
  dstTypeMax: { type: double, default: 0, note: 'With dynamicRange, the largest quantized value; 0 for that of the dtype.' }
  maxDtypeValue: { type: double, default: 0, note: Reserved. }
rules:
  - { use: 'quantOption(roundModeOptional, mxRoundModes(target), target)', status: 561002 }
  - { id: algorithm, use: 'quantOption(scaleAlg, algorithms, target)', status: 561002 }
