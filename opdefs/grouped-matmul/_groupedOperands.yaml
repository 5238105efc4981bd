# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedOperands
products: [atlas-inference, from-a2]
let:
  left: x[0].dtype
  right: weight[0].dtype
  result: y[0].dtype
  on950: on('ascend-950')

  floating: isFloat(left) && bits(left) > 8 && left === right
  weightOnly: fusedHalves.includes(left) && left !== right
  int8s: left === int8 && right === int8
  int4s: holdsInt4(x[0]) && holdsInt4(weight[0])
  int8ByInt4: left === int8 && holdsInt4(weight[0])
  # Beside a narrower x, a float32 holds eight 4-bit floats.
  float4Weight: float4s.includes(right) || (right === float32 && left !== float32)
  float8ByFloat4: left === float8_e4m3fn && float4Weight
  smallFloats: isFloat(left) && bits(left) <= 8 && bits(left) === bits(right)

  transposed: swappedView(weight[0])
  tiled: isPrivateFormat(weight[0].format)
  packing: 'right === int32 || (right === float32 && left !== float32) ? 8 : 1'
  depthOf(w): 'w.shape[-2] * (transposed ? packing : 1)'
  columnsOf(w): 'w.shape[-1] * (transposed ? 1 : packing)'
  rows: x[0].shape[0]
  depth: depthOf(weight[0])
  columns: columnsOf(weight[0])
  # One weight serves all the groups, so its scales and bias have an axis for them.
  stacked: weight.length === 1 && groupType !== -1
  joined: splitItem >= 2
  rowScaled: false
params:
  x: { type: tensors, rank: 2..6, formats: public, dtypes: [floats, int8, int4], note: 'The left matrices, or one that holds all the groups.' }
  weight:
    type: tensors
    rank: 2..3
    formats: [public, FRACTAL_NZ, FRACTAL_NZ_C0_16, FRACTAL_NZ_C0_32]
    dtypes: [floats, int8, int4]
    note: 'The right matrices, each [k, n], or one of [groups, k, n].'
  biasOptional: { type: tensors, optional: true, note: Added to each column of each group. }
  scaleOptional: { type: tensors, optional: true, note: Scales the columns of a quantized product. }
  offsetOptional: { type: tensors, optional: true, note: 'Offsets for an int4 weight, with an int8 x.' }
  antiquantScaleOptional: { type: tensors, optional: true, note: Scales a weight that is narrower than x. }
  antiquantOffsetOptional: { type: tensors, optional: true, note: Added to such a weight before it is scaled. }
  splitItem: { type: int64, default: 0, note: '0 or 1 gives a result for each group; 2 or 3 joins them in one tensor.' }
  groupType: { type: int64, default: -1, values: groupedAxis, note: The axis along which the groups lie. }
rules:
  - require: x.length > 0 && weight.length > 0 && y.length > 0
    first: true
    status: 161001
    message: x has {x.length} tensors, weight has {weight.length} and the result has {y.length}, but none may be empty
