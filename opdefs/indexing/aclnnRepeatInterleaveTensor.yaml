# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveTensor
summary: Lists each index i as many times as repeats[i] says.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  repeats: { type: tensor, dtypes: indices }
  outputSize: { type: int64, note: The sum of repeats. }
  out: { type: tensor, direction: out, defaultShape: [outputSize], dtype: repeats.dtype }
rules:
  - require: repeats.empty || repeats.rank === 1
    message: repeats has shape {repeats.shape}, but must have one axis
  - accept: repeats.empty || out.empty
  - use: interleavedInto(out, [outputSize])
example: { repeats: 'int64[3]', outputSize: 6 }
