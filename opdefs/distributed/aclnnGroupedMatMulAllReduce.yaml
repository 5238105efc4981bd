# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAllReduce
summary: Multiplies several pairs of matrices, and sums the products over the ranks of a communicator.
deprecated: The vendor plans to remove it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: summing
params:
  x: { type: tensors, dtypes: fusedHalves, note: 'The left matrices, or one that holds all the groups.' }
  weight: { type: tensors, dtypes: fusedHalves, note: The right matrices. }
  bias: { type: tensors, optional: true, dtypes: floats }
  groupListOptional: { type: ints, optional: true, note: The row at which each group ends. }
  splitItem: { type: int64, default: 0, note: 'Which sides are one tensor: neither (0), the input (1), the result (2) or both (3).' }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  y: { type: tensors, direction: out, const: true, dtypes: fusedHalves, contiguous: true }
let:
  oneInput: splitItem === 1 || splitItem === 3
  grouped: groupListOptional !== null && groupListOptional.length > 0
rules:
  - use: equal(commTurn, 0)
  - use: equal(reduceOp, 'sum')
  - { use: 'between(weight.length, 1, 64)', guard: true }
  - use: between(splitItem, 0, 3)
  - { id: inputs, use: 'length(x, [oneInput ? 1 : weight.length])' }
  - { id: outputs, use: 'length(y, [splitItem > 1 ? 1 : weight.length])' }
  - { id: grouped, require: grouped === oneInput, message: 'groupListOptional is {groupListOptional}, but goes with splitItem 1 and 3, and no other' }
  - id: groupEnds
    require: >-
      groupListOptional.length === weight.length && groupListOptional[0] >= 0 && sorted(groupListOptional) === groupListOptional
      && groupListOptional[-1] === x[0].shape[0]
    when: oneInput
    message: groupListOptional is {groupListOptional}, but must be the {weight.length} rising ends of the groups, the last at {x[0].shape[0]}
  - id: matrices
    for: matrix of weight
    require: 'matrix.rank === 2 && matrix.shape[0] === x[oneInput ? 0 : index].shape[-1]'
    message: 'weight[{index}] has shape {matrix.shape}, but must be a matrix of {x[oneInput ? 0 : index].shape[-1]} rows'
  - id: dtypes
    require: '[...x, ...weight, ...y].every((member) => member.dtype === x[0].dtype)'
    message: x[0] is {x[0].dtype}, which all of x, weight and y must be
  - id: products
    for: result of y
    require: result.shape === withSize(x[index].shape, -1, weight[index].shape[1])
    when: splitItem === 0
    message: y[{index}] has shape {result.shape}, but the product has {withSize(x[index].shape, -1, weight[index].shape[1])}
example: { x: ['float16[2, 4]'], weight: ['float16[4, 3]'], y: ['float16[2, 3]'], group: tp }
