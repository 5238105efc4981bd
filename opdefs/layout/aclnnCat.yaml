# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCat
summary: Joins tensors along an existing axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
let:
  # As in PyTorch, a tensor of shape [0] is skipped whatever the others' rank.
  joined: tensors.filter((part) => part.shape !== [0])
  result: promote(...joined.map((part) => part.dtype))
  filled: joined.filter((part) => !part.empty)
  # PyTorch counts the dtype of a skipped tensor all the same.
  given: tensors.map((part) => part.dtype)
params:
  tensors:
    type: tensors
    dtypes: &dtypes
      all: [reals, bool, complex64]
      atlas-200i-a2: [+bfloat16]
      ascend-950: [+unsigned, +float8s, +float8_e8m0, +float4s]
  dim: { type: int64, default: 0 }
  out:
    type: tensor
    direction: out
    dtypes: *dtypes
    defaultShape: 'joined.length === 0 ? [0] : withSize(joined[0].shape, dim, sum(joined.map((part) => sizeAt(part.shape, dim))))'
    defaultDtype: 'promotable(...given) ? promote(...given) : joined.length === 0 ? given[0] : result'
    defaultFormat: 'joined.length === 0 ? ND : joined[0].format'
rules:
  - { accept: joined.length === 0, first: true }
  - require: result !== complex128
    message: the tensors would be promoted to {result}, which cannot be joined
  - use: holds(out, result)
  - require: '!isPrivateFormat(joined[0].format) && joined.every((part) => part.format === out.format)'
    message: the tensors have formats {joined.map((part) => part.format)} and out has {out.format}, but all must have the same plain format
  - require: joined[0].rank >= 1 && joined[0].rank <= 8
    message: the tensors have {joined[0].rank} axes, but must have 1 to 8
  - use: axis(dim, joined[0])
    message: dim is {dim}, but the tensors have {joined[0].rank} axes
  - require: joined.every((part) => part.rank === joined[0].rank && withSize(part.shape, dim, 0) === withSize(joined[0].shape, dim, 0))
    message: the shapes {joined.map((part) => part.shape)} may differ only along axis {dim}
  - accept: filled.length === 0
  - { use: 'receivesShape(out, filled[0].shape)', when: 'filled.length === 1' }
  - when: filled.length > 1
    require: out.shape === withSize(joined[0].shape, dim, sum(joined.map((part) => part.shape[dim])))
    message: out has shape {out.shape}, but must have {withSize(joined[0].shape, dim, sum(joined.map((part) => part.shape[dim])))}
example: { tensors: ['float32[2, 3]', 'float32[1, 3]'], dim: 0 }
changes:
  8.5.0:
    params:
      tensors: { dtypes: { ascend-950: [-float8s, -float8_e8m0] } }
      out: { dtypes: { ascend-950: [-float8s, -float8_e8m0] } }
  9.0.0:
    params:
      tensors: { dtypes: { ascend-950: [-float4s] } }
      out: { dtypes: { ascend-950: [-float4s] } }
