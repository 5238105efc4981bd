# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedMatmul
extends: groupedShapes
let:
  resultType: >-
    isFloat(left) && bits(left) > 8 ? left : !listGiven(scaleOptional) ? (isFloat(left) ? float16 : int32)
    : scaleOptional[0].dtype === bfloat16 ? bfloat16 : int8s && packedScales.includes(scaleOptional[0].dtype) ? int8 : float16
  asymmetric: int8ByInt4 && listGiven(offsetOptional) && offsetOptional[0].shape === [weight[0].shape[0], 1, columns]
  # Before Ascend 950, phase 1 leaves the scales of these products unchecked.
  scalesUnchecked: '!on950 && ((int8s && result === int32) || (int8ByInt4 && !asymmetric))'

  resultTypes: >-
    floating || weightOnly ? [left] : smallFloats ? floats : asymmetric ? [float16]
    : int8s ? [...fusedHalves, int32, ...(tiled || rowScaled ? [] : [int8])] : fusedHalves
  biasTypes: >-
    floating && on950 ? [left, float32] : left === bfloat16 ? [float32, ...(on950 ? [left] : [])] : floating || weightOnly ? [left]
    : int8s ? [int32, ...(!on950 ? [bfloat16] : isFloat(result) ? [result, float32] : [])]
    : float8ByFloat4 ? [result] : int8ByInt4 || float4s.includes(left) ? [float32] : []
  int8ScaleTypes: >-
    [...(result === bfloat16 ? [bfloat16] : []), ...(result === float16 || (on950 && result === bfloat16) ? [float32] : []),
    ...(isInteger(result) || (on950 && !rowScaled) ? packedScales : [])]
  smallFloatScaleTypes: >-
    [...(left === hifloat8 ? [] : [float8_e8m0]), ...(bits(left) === 4 || tiled ? [] : [float32, ...(rowScaled || groupType === 2 ? [] : packedScales)])]
  scaleTypes: 'int8s ? int8ScaleTypes : smallFloats ? smallFloatScaleTypes : int8ByInt4 && on950 ? [float32] : int8ByInt4 || int4s ? packedScales : []'
  antiquantScaleTypes: 'float4Weight && !smallFloats ? [float8_e8m0] : weightOnly ? [left] : int8ByInt4 && on950 ? [float16] : []'

  columnShape(i): '[...(stacked ? [groupCount] : []), columnsOf(weight[i])]'
  perColumn(list): list.length === weight.length && range(list.length).every((i) => list[i].shape === columnShape(i))
  # An int4 weight may have a row of scales for each equal run of k.
  perRun(list): >-
    list.length === weight.length && range(list.length).every((i) =>
    list[i].shape === insertAxis(columnShape(i), -2, list[i].shape[-2]) && depthOf(weight[i]) % list[i].shape[-2] === 0
    && (!transposed || (depthOf(weight[i]) / list[i].shape[-2]) % 2 === 0))
  fitsWeight(list): '!listGiven(list) || perColumn(list) || (!on950 && holdsInt4(weight[0]) && list[0].rank > 1 && perRun(list))'
params:
  y: { type: tensors, direction: out, formats: public, defaultShape: results, defaultDtype: resultType, defaultFormat: ND }
rules:
  - id: dtypePair
    require: >-
      x.every((t) => t.dtype === left) && weight.every((t) => t.dtype === right) && (on('atlas-inference') ? floating && left === float16
      : floating || int8s || int8ByInt4 || (weightOnly && isInteger(right)) || (!on950 ? int4s
      : float8ByFloat4 || (weightOnly && (float8s.includes(right) || float4Weight)) || (smallFloats && isFloat(right) && (left === hifloat8) === (right === hifloat8))))
    message: x is {x} and weight is {weight}, whose dtypes do not go together on this product
  - { id: alongK, use: 'oneOf(groupType, [-1, 0])', when: '!floating && !(smallFloats && bits(left) === 8)' }
  - { id: resultTypes, use: 'listDtypes(y, resultTypes)' }
  - { id: biasTypes, use: 'listDtypes(biasOptional, groupType === 2 ? [] : biasTypes)' }
  - { id: scaleTypes, use: 'listDtypes(scaleOptional, scaleTypes)', when: '!scalesUnchecked' }
  - { id: offsetTypes, use: 'listDtypes(offsetOptional, int8ByInt4 && !on950 ? [float32] : [])' }
  - { id: antiquantScaleTypes, use: 'listDtypes(antiquantScaleOptional, antiquantScaleTypes)' }
  - { id: antiquantOffsetTypes, use: 'listDtypes(antiquantOffsetOptional, weightOnly && isInteger(right) ? [left] : [])' }
  - { id: needsScale, use: listNeeded(scaleOptional), when: (isInteger(left) || smallFloats) && result !== int32 }
  - id: needsAntiquantScale
    use: listNeeded(antiquantScaleOptional)
    when: (weightOnly || float8ByFloat4 || (int8ByInt4 && on950)) && !(on950 && groupType === -1 && columns === 0)
  - id: needsAntiquantOffset
    use: listNeeded(antiquantOffsetOptional)
    when: weightOnly && !(holdsInt4(weight[0]) && stacked)
    products: before-950
  - id: biasColumns
    when: listGiven(biasOptional)
    require: perColumn(biasOptional)
    param: biasOptional
    message: biasOptional is {biasOptional}, but needs a tensor for each weight, the first of shape {columnShape(0)}
  - id: scaleColumns
    when: int8s && result !== int32 && listGiven(scaleOptional) && (!on950 || result === int8)
    require: perColumn(scaleOptional)
    param: scaleOptional
    message: scaleOptional is {scaleOptional}, but needs a tensor for each weight, the first of shape {columnShape(0)}
  - id: antiquantColumns
    when: weightOnly && !float4Weight
    require: >-
      fitsWeight(antiquantScaleOptional) && fitsWeight(antiquantOffsetOptional) && (!listGiven(antiquantScaleOptional) || !listGiven(antiquantOffsetOptional)
      || antiquantScaleOptional.map((t) => t.shape) === antiquantOffsetOptional.map((t) => t.shape))
    param: antiquantScaleOptional
    message: >-
      the antiquant scales are {antiquantScaleOptional} and the offsets {antiquantOffsetOptional}, but both need a tensor for each weight,
      the first of shape {columnShape(0)}
example: { x: ['float16[2, 16]'], weight: ['float16[16, 16]'], splitItem: 0 }
