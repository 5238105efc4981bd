# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedMatmul
let:
  left: x[0].dtype
  right: weight[0].dtype
  floating: isFloat(left) && left === right
  weightOnly: bits(left) === 16 && isInteger(right)
  int8s: left === int8 && right === int8
  columns: unpackedColumns(weight[0])
  joined: splitItem >= 2
  results: >-
    groupType === -1 ? range(x.length).map((i) => withSize(x[i].shape, -1, unpackedColumns(weight[i])))
    : groupType === 2 && weight.length > 1 ? weight.map((t) => [x[0].shape[0], t.shape[-1]])
    : groupType === 2 ? [[groupCount, x[0].shape[0], columns]]
    : joined ? [[sum(x.map((t) => t.shape[0])), columns]] : parts
  resultType: >-
    isFloat(left) && bits(left) > 8 ? left : !listGiven(scaleOptional) ? int32
    : scaleOptional[0].dtype === bfloat16 ? bfloat16 : int8s && packedScales.includes(scaleOptional[0].dtype) ? int8 : float16
  # Each of a single weight's groups, or each of several weights, has a row.
  perColumn(list): >-
    list.length === weight.length
    && range(list.length).every((i) => list[i].shape[-1] === unpackedColumns(weight[i]))
params:
  x: { type: tensors, rank: 2..6, formats: public, dtypes: [floats, int8, int4], note: 'The left matrices, or one that holds all the groups.' }
  weight:
    type: tensors
    rank: 2..3
    formats: [public, FRACTAL_NZ, FRACTAL_NZ_C0_16]
    dtypes: [floats, int8, int4]
    note: 'The right matrices, each [k, n], or one of [groups, k, n].'
  biasOptional: { type: tensors, optional: true }
  scaleOptional: { type: tensors, optional: true, note: Scales the columns of an integer product. }
  offsetOptional: { type: tensors, optional: true, note: 'Offsets for an int4 weight, with an int8 x.' }
  antiquantScaleOptional: { type: tensors, optional: true, note: 'Scales an integer weight, with a float x.' }
  antiquantOffsetOptional: { type: tensors, optional: true, note: Added to such a weight before it is scaled. }
  splitItem: { type: int64, default: 0, note: '0 or 1 gives a result for each group; 2 or 3 joins them in one tensor.' }
  groupType: { type: int64, default: -1, values: groupedAxis, note: The axis along which the groups lie. }
  y: { type: tensors, direction: out, formats: public, defaultShape: results, defaultDtype: resultType, defaultFormat: ND }
rules:
  - require: x.length > 0 && weight.length > 0 && y.length > 0
    first: true
    status: 161001
    message: x has {x.length} tensors, weight has {weight.length} and the result has {y.length}, but none may be empty
  - { id: groupType, use: 'oneOf(groupType, [-1, 0, 2])' }
  - id: dtypePair
    products: before-950
    require: floating || weightOnly || (isInteger(left) && isInteger(right) && (left === int8 || holdsInt4(weight[0])))
    message: x is {left} and weight is {right}, which do not go together
  - when: floating && bits(left) > 8
    require: '!listGiven(scaleOptional) && !listGiven(offsetOptional) && !listGiven(antiquantScaleOptional) && !listGiven(antiquantOffsetOptional)'
    message: x and weight are {left}, which takes no scales or offsets
  - when: weightOnly
    products: before-950
    require: listGiven(antiquantScaleOptional) && listGiven(antiquantOffsetOptional) && !listGiven(scaleOptional) && y[0].dtype === left
    message: x is {left} and weight is {right}, which needs antiquant scales and offsets, no other scale, and a {left} result
  - when: int8s && y[0].dtype !== int32
    products: before-950
    require: listGiven(scaleOptional) && perColumn(scaleOptional) && y[0].dtype === resultType
    param: scaleOptional
    message: scaleOptional is {scaleOptional}, but a {y[0].dtype} result needs a scale for each column (64-bit for int8, float32 for float16)
  - id: lists
    require: >-
      groupType === -1 ? !joined && x.length === weight.length && x.length === y.length
      : groupType === 2 ? x.length === 1
      : x.length > 1 ? joined && x.length === weight.length && y.length === 1 : y.length === (joined ? 1 : weight.length)
    param: splitItem
    message: splitItem {splitItem} with groupType {groupType} does not fit {x.length} inputs, {weight.length} weights and {y.length} results
  - id: depth
    require: >-
      groupType === 2 && weight.length > 1 || range(weight.length).every((i) =>
      weight[i].rank === (groupType === 0 && weight.length === 1 ? 3 : 2) && weight[i].shape[-2] === unpackedColumns(x[min(i, x.length - 1)]))
    param: weight
    message: x is {x} and weight is {weight}, but each weight must be [k, n], or [groups, k, n] if it alone serves groups of rows
  - id: needsGroups
    require: groupListOptional !== null || groupType === -1 || x.length > 1 || (groupType === 2 && weight.length > 1)
    message: groupListOptional is {groupListOptional}, but is needed to split a single x
  - id: transposedX
    when: groupType === 2
    require: swappedView(x[0]) || x[0].shape.includes(1) || x[0].empty
    message: x has strides {x[0].strides}, but groups along k need a transposed view
  - id: biasColumns
    when: listGiven(biasOptional)
    require: groupType !== 2 && perColumn(biasOptional)
    param: biasOptional
    message: biasOptional is {biasOptional}, but must match the columns of each weight, and groups along k take none
  - require: x.length <= 128 && weight.length <= 128
    message: x has {x.length} tensors and weight has {weight.length}, but each may have at most 128
  - accept: x.every((t) => t.empty) || (groupType === 2 && weight.length > 1)
  - id: resultShapes
    require: y.map((t) => t.shape) === results
    param: y
    message: the result has shapes {y.map((t) => t.shape)}, but the products have {results}
example: { x: ['float16[2, 16]'], weight: ['float16[16, 16]'], splitItem: 0 }
