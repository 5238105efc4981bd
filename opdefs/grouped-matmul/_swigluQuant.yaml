# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: swigluQuant
let:
  m: x.shape[0]
  k: x.shape[1]
  n: weightScale.shape[-1]
  narrow: holdsInt4(weight)
  tile: 'narrow ? 64 : 32'
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: int8, note: 'The left matrix, [m, k].' }
  weight: { type: tensor, rank: [3, 5], dtypes: [int8, int4, int32], note: 'The right matrices, [groups, k, n], or their tiles as five axes.' }
  bias: { type: tensor, optional: true, note: 'For an int4 weight, a correction for each group and column.' }
  offset: { type: tensor, optional: true, note: Reserved. }
  weightScale:
    type: tensor
    rank: 2..3
    note: Scales the columns of each group, [groups, n]. An int4 weight may have a row for each equal run of k.
  xScale: { type: tensor, dtypes: floats, shape: '[m]', note: Scales the rows. }
  groupList: { type: tensor, rank: 1, dtypes: int64, note: Where each group of rows ends. }
  output: { type: tensor, direction: out, formats: public, dtypes: int8, shape: '[m, floor(n / 2)]' }
  outputScale: { type: tensor, direction: out, dtypes: float32, shape: '[m]' }
  outputOffset: { type: tensor, direction: out, optional: true, note: Reserved. }
rules:
  - { use: present(bias), when: narrow, first: true, guard: true }
  - use: 'fusedDtypes(weightScale, narrow ? [int64, uint64] : [float16, bfloat16, float32])'
  - require: weightScale.shape[0] === weight.shape[0] && n % 2 === 0 && n <= 10240
    message: weightScale has shape {weightScale.shape}, but needs {weight.shape[0]} groups and an even number of columns up to 10240
  - require: weightScale.rank === 2 || (narrow && k % weightScale.shape[1] === 0)
    message: weightScale has shape {weightScale.shape}, but only an int4 weight has runs of scales, and they must divide k = {k}
  - require: '[...weight.shape.slice(1, -1), unpackedColumns(weight)] === (weight.rank === 3 ? [k, n] : [floor(n / tile), floor(k / 16), 16, tile])'
    message: weight has shape {weight.shape}, which does not fit k = {k} and n = {n}
  - { use: 'atMost(k, narrow ? 19999 : 65535)', breaks: { x: 'int8[2, 65536]', weight: 'int8[2, 65536, 32] FRACTAL_NZ' } }
  - { use: 'fusedShape(bias, [weight.shape[0], n])', when: narrow }
  - use: fusedDtypes(bias, [float32])
    when: narrow
    breaks: { weight: 'int4[2, 16, 32] FRACTAL_NZ', weightScale: 'uint64[2, 32]', bias: 'float16[2, 32]' }
  - require: groupList.numel <= weight.shape[0]
    message: groupList has {groupList.numel} groups, but weight has {weight.shape[0]}
example: { x: 'int8[2, 16]', weight: 'int8[2, 16, 32] FRACTAL_NZ', weightScale: 'float32[2, 32]', xScale: 'float32[2]', groupList: 'int64[2]' }
