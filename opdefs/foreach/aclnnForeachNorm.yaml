# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachNorm
summary: Computes the p-norm of each tensor in a list.
extends: foreach
without: [outRoom]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let: { mostTensors: 256 }
params:
  x: { type: tensors, overwritable: false, chunk: 256 }
  scalar: { type: scalar, dtypes: [float32, float64, int64], default: 2, note: The order p. }
  out: { type: tensors, direction: out, const: true, defaultShape: 'x.map((part) => part.shape.slice(0, 0))', chunk: 256 }
rules:
  - require: out.length === x.length && out.every((part) => part.numel === 1)
    status: 561002
    message: out has shapes {foreachShapes(out)}, but needs {x.length} tensors of one element each
changes:
  8.1.RC1, 8.5.0: { products: [atlas-a2, ascend-950] }
