# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Cast
summary: Converts each element to another dtype.
products: before-950
inputs:
  x: { dtypes: [float16, float32, bfloat16, float64, integers, unsigned, bool, complexes, uint1], overwritable: true }
attrs:
  dst_type:
    type: dtype
    asInt: true
    dtypes: [float16, float32, bfloat16, float64, integers, unsigned, bool, complexes, complex32]
outputs:
  y: { shape: x.shape, dtype: dst_type }
