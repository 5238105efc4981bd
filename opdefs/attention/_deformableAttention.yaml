# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: deformableAttention
params:
  value: { type: tensor, rank: 4, dtypes: floats, note: 'The flattened feature maps, [B, keys, heads, channels].' }
  spatialShape: { type: tensor, rank: 2, dtypes: indices, note: The height and width of each level. }
  levelStartIndex: { type: tensor, rank: 1, dtypes: indices, note: Where each level starts among the keys. }
  location:
    type: tensor
    rank: 6
    dtypes: floats
    note: The points to sample, [B, queries, heads, levels, points, 2].
  attnWeight: { type: tensor, rank: 5, dtypes: floats, note: The weight of each point. }
rules:
  - { use: 'tilerSize(spatialShape, 1, 2)', status: 161002 }
  - { use: 'tilerSize(location, 5, 2)', status: 161002 }
  - require: value.shape[3] % 8 === 0 && value.shape[3] <= 256
    message: value has {value.shape[3]} channels, but needs a multiple of 8, up to 256
  - require: max(heads, spatialShape.shape[0], location.shape[4]) <= 16
    message: there are {heads} heads, {spatialShape.shape[0]} levels and {location.shape[4]} points, but 16 of each is the most
example:
  value: 'float32[1, 4, 1, 8]'
  spatialShape: 'int32[1, 2]'
  levelStartIndex: 'int32[1]'
  location: 'float32[1, 32, 1, 1, 1, 2]'
  attnWeight: 'float32[1, 32, 1, 1, 1]'
