# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rmsNormMxQuant
extends: rmsNormBase
let:
  target: dtypeFromCode(dstType)
params:
  x: { type: tensor, dtypes: quantHalves, rank: 1..7 }
  gamma: { type: tensor, dtypes: floats, note: One weight for each column. }
  beta: { type: tensor, dtypes: floats, note: Added after weighting. }
  scaleAlg: { type: int64, default: ocp, values: { ocp: 0, cublas: 1 }, note: How the scale of a block is chosen. }
  roundMode: { type: string, optional: true, default: rint, values: [rint, floor, round], note: 8-bit floats take only rint. }
  dstType: { type: int64, default: float4_e2m1, values: mxElement, note: The dtype of yOut. }
  outputRstd: { type: bool, default: false, note: Whether rstdOut is produced. }
  yOut: { type: tensor, direction: out, dtypes: mxElements, defaultDtype: target, defaultShape: x.shape }
  mxscaleOut: { type: tensor, direction: out, dtypes: float8_e8m0, defaultShape: 'mxScaleShape(x.shape, -1, 32)' }
  rstdOut:
    type: tensor
    direction: out
    optional: true
    dtypes: float32
    when: outputRstd
    defaultShape: 'outputRstd ? layerStatistics(x, 1) : [0]'
    note: The reciprocal of each root mean square.
rules:
  - { first: true, when: outputRstd, use: present(rstdOut) }
  - accept: x.shape.slice(0, -1).includes(0)
  - { use: 'quantShaped(gamma, [x.shape[-1]])', status: 561002 }
  - { use: 'sameShape(beta, gamma)', status: 561002 }
  - { use: 'quantOption(roundMode, mxRoundModes(target), target)', status: 561002 }
  - { use: 'quantOption(scaleAlg, bits(target) === 4 ? [0] : [0, 1], target)', status: 561002 }
  - { use: 'quantPacks(x, target)', status: 561002 }
  - { use: 'dtypeOrFloat32(gamma, x)', id: gammaDtype, status: 561002 }
  - { use: 'sameDtype(beta, gamma)', status: 561002 }
  - require: yOut.dtype === target
    status: 561002
    message: yOut is {yOut.dtype}, but dstType asks for {target}
  - { use: 'sameShape(yOut, x)', status: 561002 }
  - { use: 'quantShaped(mxscaleOut, mxScaleShape(x.shape, -1, 32))', status: 561002 }
  - { use: 'statisticsOf(rstdOut, x, 1)', when: outputRstd, status: 561002 }
example: { x: 'float16[2, 64]', gamma: 'float16[64]' }
