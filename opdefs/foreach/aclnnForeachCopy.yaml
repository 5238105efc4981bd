# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachCopy
summary: Copies each tensor in a list, and can convert between float32 and the 16-bit floats.
extends: foreach
without: [outDtype]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-a2, ascend-950]
let:
  targets: >-
    x[0].dtype === float32 ? [float16, bfloat16, float32] :
    [float16, bfloat16].includes(x[0].dtype) ? [x[0].dtype, float32] : [x[0].dtype]
params:
  x: { type: tensors, dtypes: [reals, uint16, uint32, bool] }
  out: { type: tensors, direction: out, const: true }
rules:
  - require: out.every((part) => targets.includes(part.dtype))
    message: out holds {foreachDtypes(out)}, but {x[0].dtype} can only be copied to {targets}
  - { use: foreachOneDtype(out), status: 561002 }
