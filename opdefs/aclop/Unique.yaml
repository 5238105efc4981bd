# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Unique
summary: Gives the distinct elements in the order of their first appearance, and each element's place among them.
products: before-950
inputs:
  x: { rank: 1, dtypes: [float16, float32, float64, integers, uint16] }
attrs:
  out_idx: { type: dtype, default: int32, dtypes: indices }
outputs:
  y: { defaultShape: x.shape, dtype: x.dtype, dynamicShape: true }
  idx: { shape: x.shape, dtype: out_idx }
