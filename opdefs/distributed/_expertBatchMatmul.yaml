# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: expertBatchMatmul
params:
  x: { type: tensor, rank: 3, dtypes: fusedHalves }
  weight: { type: tensor, rank: 3, dtype: x.dtype, note: One right matrix for each expert on this rank. }
  biasOptional: { type: tensor, optional: true, dtype: 'x.dtype === float16 ? float16 : float32' }
  groupEp: { type: string, note: The name of the expert-parallel communicator. }
  groupTp: { type: string, note: The name of the tensor-parallel communicator. }
  epWorldSize: { type: int64, note: The number of ranks in groupEp. }
  tpWorldSize: { type: int64, note: The number of ranks in groupTp. }
rules:
  - { use: communicatorGiven(groupEp), first: true }
  - { use: communicatorGiven(groupTp), first: true }
  - { use: communicatorFits(groupEp), first: true }
  - { use: communicatorFits(groupTp), first: true }
  - use: oneOf(epWorldSize, [2, 4, 8, 16, 32])
  - use: oneOf(tpWorldSize, [2, 4, 8, 16, 32])
  - use: fusedShapes(biasOptional, [[weight.shape[0], columns], [weight.shape[0], 1, columns]])
  - use: notEmpty(x)
  - require: '!weight.empty && weight.shape[0] <= 32 && weight.shape[0] * epWorldSize <= 512 && max(weight.shape[1], weight.shape[2]) <= 65535'
    message: weight has shape {weight.shape}, but must hold 1 to 32 matrices (512 over all ranks) with sizes from 1 to 65535
