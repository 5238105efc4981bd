# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChunkCat
summary: Cuts each tensor into padded chunks along its first axis, and joins matching chunks into rows.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  joined: '[numChunks, sum(tensors.map((part) => ceilDiv(part.shape[0], numChunks) * prod(part.shape.slice(1))))]'
params:
  tensors: { type: tensors, rank: 1..8, dtypes: floats, formats: public }
  dim: { type: int64, default: 0, note: Must be 0. }
  numChunks: int64
  out:
    type: tensor
    direction: out
    dtypes: floats
    formats: public
    defaultShape: joined
    defaultDtype: tensors[0].dtype
rules:
  - accept: tensors.length === 0
    first: true
  - require: tensors.every((part) => part.dtype === tensors[0].dtype)
    message: the tensors are {tensors.map((part) => part.dtype)}, but must share one dtype
  - require: tensors[0].dtype !== float32 || out.dtype === float32
    message: out is {out.dtype}, but must be float32 like the tensors
    param: out
  - accept: tensors.every((part) => part.empty)
  - use: equal(dim, 0)
    status: 561103
  - require: numChunks !== 0
    when: tensors.some((part) => !part.empty)
    guard: true
    message: numChunks must not be 0
  - use: resultShaped(out, joined)
example: { tensors: ['float32[2, 3]', 'float32[1, 3]'], numChunks: 2 }
changes:
  9.0.0:
    products: a2-a3
