# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterNdUpdate
summary: Replaces, in place, the elements or slices at the given coordinates.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  varRef:
    type: tensor
    direction: inout
    contiguous: true
    dtypes: { all: [floats, bool], a2-a3: [+int8, +int16, +indices], ascend-950: [+int8, +uint8, +int64, +float8s] }
  indices: { type: tensor, dtypes: indices, note: 'Coordinates into the leading axes of varRef, along the last axis.' }
  updates: { type: tensor, dtype: varRef.dtype, note: One element or slice for each coordinate. }
rules:
  - accept: varRef.empty || indices.empty || updates.empty
  # Atlas A2 and A3 take gaps along the first axis. The wrappers pass a dense copy.
  - require: >-
      varRef.contiguous || (on('a2-a3')
      && range(varRef.rank).slice(1).every((i) => varRef.shape[i] === 1 || varRef.strides[i] === prod(varRef.shape.slice(i + 1))))
    products: before-950
    raw: true
    status: 561103
    message: varRef has strides {varRef.strides}, but must be contiguous
example: { varRef: 'float32[4, 3]', indices: 'int64[2, 1]', updates: 'float32[2, 3]' }
changes:
  8.1.RC1, 8.5.0:
    params:
      varRef: { dtypes: [-int16, -int32, -uint8, -float8s] }
  9.0.0:
    params:
      varRef: { dtypes: { ascend-950: [+float8_e8m0, -hifloat8, -uint8] } }
