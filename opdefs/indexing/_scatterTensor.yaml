# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scatterTensor
extends: scatterAlong
params:
  src: { type: tensor, dtype: self.dtype, note: 'The values, at least as large as index along every axis.' }
rules:
  - use: indexRank(src, self)
  - require: index.rank === self.rank && src.rank === self.rank
    message: index has {index.rank} axes and src has {src.rank}, but {name(self)} has {self.rank}
    products: before-950
  - require: range(min(index.rank, src.rank)).every((i) => index.shape[i] <= src.shape[i])
    message: index has shape {index.shape}, which exceeds that of src, {src.shape}
example: { self: 'float32[3, 4]', dim: 1, index: 'int64[2, 3]', src: 'float32[2, 3]' }
