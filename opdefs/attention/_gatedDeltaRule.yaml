# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: gatedDeltaRule
params:
  query: { type: tensor, nullStatus: 161002, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk], note: 'The tokens of all sequences end to end, [T, N, D].' }
  key: { type: tensor, nullStatus: 161002, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk] }
  value: { type: tensor, nullStatus: 161002, formats: public, dtypes: bfloat16, sizes: [T, Nv, Dv] }
  beta: { type: tensor, nullStatus: 161002, dtypes: bfloat16, sizes: [T, Nv], note: How strongly each token updates the state. }
  actualSeqLengths: { type: tensor, nullStatus: 161002, dtypes: int32, sizes: [B], note: The length of each sequence. }
  g: { type: tensor, optional: true, dtypes: float32, sizes: [T, Nv], note: The logarithm of the state's decay at each token. }
  scaleValue: { type: float, default: 1, note: 'Multiplies the query; usually 1 / √Dk.' }
  out: { type: tensor, direction: out, nullStatus: 161002, dtypes: bfloat16, sizes: [T, Nv, Dv] }
rules:
  - { use: "sizes", status: 561002 }
  - require: min(T, B, Nk, Nv, Dk, Dv) > 0
    status: 561002
    message: query, value and actualSeqLengths have shapes {query.shape}, {value.shape} and {actualSeqLengths.shape}, but none may be empty
  - require: Nv % Nk === 0 && Nv <= mostHeads
    status: 561002
    message: value has {Nv} heads, which must be a multiple of the key's {Nk}, up to {mostHeads}
  - id: headSizes
    require: max(Dk, Dv) <= widestHead
    status: 561002
    message: the heads of key and value have sizes {Dk} and {Dv}, but the limit is {widestHead}
