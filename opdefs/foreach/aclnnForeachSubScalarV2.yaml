# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachSubScalarV2
summary: Subtracts a number from each tensor in a list.
extends: foreachStrictScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensors, dtypes: [+int32], passAs: ND }
  scalar: scalar
  out: { type: tensors, direction: out, passAs: ND }
rules:
  - require: out.slice(0, x.length).map((part) => part.format) === x.map((part) => part.format)
    message: out has formats {out.map((part) => part.format)}, but x has {x.map((part) => part.format)}
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
