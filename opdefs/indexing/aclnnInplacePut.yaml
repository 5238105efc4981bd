# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplacePut
summary: Writes or adds values, in place, at positions in the flattened tensor.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, dtypes: gatherable }
  index: { type: tensor, rank: 0..8, dtypes: indices }
  source: { type: tensor, dtype: selfRef.dtype, note: One value for each index. }
  accumulate: { type: bool, default: false, note: Whether to add instead of overwriting. }
rules:
  - require: '!accumulate || selfRef.dtype !== bfloat16'
    message: selfRef is {selfRef.dtype}, which cannot accumulate
  - require: index.numel === source.numel
    message: index has {index.numel} elements, but source has {source.numel}
  - accept: index.empty
  - use: notEmpty(selfRef)
