# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedShapes
extends: groupedOperands
let:
  results: >-
    groupType === -1 ? range(x.length).map((i) => withSize(x[i].shape, -1, columnsOf(weight[i])))
    : groupType === 2 && weight.length > 1 ? weight.map((t) => [rows, t.shape[-1]])
    : groupType === 2 ? [[groupCount, rows, columns]]
    : joined ? [[sum(x.map((t) => t.shape[0])), columns]] : parts
  groups: 'stacked && groupType === 0 ? weight[0].shape[0] : weight.length'
  longestList: 'on950 && floating ? 1024 : 128'
  innerTile: 'holdsInt4(weight[0]) || float4Weight ? 64 : 256 / bits(right)'
  outerTile: 'float4Weight || (on950 && int8ByInt4) ? 64 : 16'
rules:
  - { id: groupType, use: 'oneOf(groupType, [-1, 0, 2])' }
  - use: between(splitItem, 0, 3)
  - require: x.length <= longestList && weight.length <= longestList
    id: listLengths
    message: x has {x.length} tensors and weight has {weight.length}, but each may have at most {longestList}
  - id: lists
    require: >-
      groupType === -1 ? !joined && x.length === weight.length && x.length === y.length
      : groupType === 2 ? x.length === 1
      : x.length > 1 ? joined && x.length === weight.length && y.length === 1
      : joined ? y.length === 1 : weight.length > 1 && y.length === weight.length
    param: splitItem
    message: splitItem {splitItem} with groupType {groupType} does not fit {x.length} inputs, {weight.length} weights and {y.length} results
  - id: singleTensors
    when: on('atlas-inference') || int4s || (on950 && !floating && !(weightOnly && isInteger(right) && groupType === -1))
    require: x.length === 1 && weight.length === 1 && y.length === 1 && (groupType === 0 || (groupType === 2 && smallFloats))
    param: groupType
    message: on this product, {left} by {right} needs one x, one weight and one result, with groups along m
  - id: depth
    require: >-
      x.every((t) => groupType === -1 || t.rank === 2) && (groupType === 2 && weight.length > 1 || range(weight.length).every((i) =>
      weight[i].rank === (groupType === 0 && weight.length === 1 ? 3 : 2) && depthOf(weight[i]) === unpackedColumns(x[min(i, x.length - 1)])))
    param: weight
    message: x is {x} and weight is {weight}, but each x must be [m, k], and each weight [k, n], or [groups, k, n] if it alone serves groups of rows
  - id: noDepth
    when: groupType !== 2 && x.some((t) => t.shape[-1] === 0)
    require: x.every((t) => prod(t.shape.slice(0, -1)) === 0) || weight.every((t) => t.shape[-1] === 0)
    message: x is {x}, but k can be 0 only where m or n is too
  - id: sameColumns
    when: groupType === 0 && joined
    require: weight.every((t) => columnsOf(t) === columns)
    message: weight is {weight}, but a joined result needs the same n in each
  - id: needsGroups
    require: groupListOptional !== null || groupType === -1 || x.length > 1 || (groupType === 2 && weight.length > 1)
    message: groupListOptional is {groupListOptional}, but is needed to split a single x
  - id: groupCount
    when: groupListOptional !== null && groupType === 0 && (groups > 1 || (on950 && weightOnly))
    require: groupCount === groups
    param: groupListOptional
    message: groupListOptional lists {groupCount} groups, but weight has {groups}
  - { id: transposedX, use: 'columnMajor(x[0])', when: groupType === 2 }
  - { id: plainX, use: 'rowMajor(x[0])', when: groupType !== 2 }
  - id: transposedWeights
    require: 'groupType === 2 ? !transposed : weight.every((t) => swappedView(t) === transposed || t.shape.includes(1) || t.empty)'
    param: weight
    message: the weights must all be transposed views or none, and none with groups along k
  - id: innerAxes
    products: before-950
    when: groupType !== 2 || weight.length === 1
    require: '(groupType === 2 ? rows <= 65535 : x.every((t) => unpackedColumns(t) <= 65535)) && (transposed || weight.every((t) => columnsOf(t) <= 65535))'
    message: x is {x} and weight is {weight}, but the axis of each that is innermost in memory can be at most 65535
  - id: evenInt4
    when: right === int4
    require: 'weight.every((t) => t.shape[transposed ? -2 : -1] % 2 === 0)'
    message: weight is {weight}, but the axis of an int4 matrix that is innermost in memory must be even
  - id: resultShapes
    when: groupType !== 2 || weight.length === 1
    require: y.map((t) => t.shape) === results
    param: y
    message: the result has shapes {y.map((t) => t.shape)}, but the products have {results}
  - id: tiledDtypes
    when: tiled && !x[0].empty && !weight[0].empty
    require: left !== float32 && (!weightOnly || float4Weight)
    param: weight
    message: a {right} weight cannot be in tiles beside a {left} x
  - id: wholeTiles
    when: tiled && !(on950 && (int8s || smallFloats)) && !x[0].empty && !weight[0].empty
    require: >-
      weight.every((t) => on('atlas-inference')
      || (depthOf(t) % (transposed ? innerTile : outerTile) === 0 && columnsOf(t) % (transposed ? outerTile : innerTile) === 0))
    message: weight is {weight}, but its tiles need multiples of {innerTile} along the axis that is innermost in memory, and {outerTile} along the other
  - { id: alignedColumns, use: 'multipleOf(columns, 16)', when: '!x[0].empty', products: atlas-inference }
breaks:
  transposedWeights: { x: ['float16[2, 16]', 'float16[2, 16]'], weight: ['float16[16, 16]', 'float16[16, 16] transposed'], splitItem: 2, groupType: 0 }
  sameColumns: { x: ['float16[2, 16]', 'float16[2, 16]'], weight: ['float16[16, 16]', 'float16[16, 32]'], splitItem: 2, groupType: 0 }
