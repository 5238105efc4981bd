# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedAdd
products: from-a2
params:
  x: { type: tensor, formats: ND, dtypes: fusedHalves, sizes: [K, M], note: The left matrix. }
  weight: { type: tensor, formats: ND, dtype: x.dtype, sizes: [K, N], note: The right matrix. }
  groupList: { type: tensor, formats: ND, dtypes: int64, sizes: [Groups], note: Where each group ends along k. }
  yRef:
    type: tensor
    direction: inout
    formats: [ND, NCL]
    dtypes: float32
    sizes: { on('ascend-950'): [Groups, _, _] }
    contiguous: true
    note: The sums, with m by n values for each group.
  transposeX: { type: bool, default: true }
  transposeWeight: { type: bool, default: false }
  groupType: { type: int64, default: 2, values: groupedAxis, note: The axis along which the groups lie. }
rules:
  - require: yRef.numel === Groups * M * N
    message: yRef has shape {yRef.shape}, but must hold {Groups} products of {M} by {N}
  - accept: x.empty || weight.empty
  - require: groupType === 2 && transposeX && !transposeWeight
    products: ascend-950
    status: 561002
    message: this product needs groups along k, with x transposed and weight not
example: { x: 'float16[4, 16]', weight: 'float16[4, 8]', groupList: 'int64[2]', yRef: 'float32[2, 16, 8]' }
