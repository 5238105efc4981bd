# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: precisionComparison
params:
  golden: { type: tensor, rank: 0..8, dtypes: floats, note: The reference values. }
  realdata: { type: tensor, shape: golden.shape, dtype: golden.dtype }
  out: { type: tensor, direction: out, dtypes: uint32, shape: '[]', contiguous: true, note: 0 if the tensors agree. }
