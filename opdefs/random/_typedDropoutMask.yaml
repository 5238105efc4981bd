# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: typedDropoutMask
extends: dropoutMask
params:
  probDataType: { type: dtype, note: 'The precision of prob: float16, bfloat16 or float32.' }
rules:
  - when: '!out.empty && prob > 0 && prob < 1'
    products: a2-a3
    use: oneOf(probDataType, [float16, bfloat16, float32])
    status: 561103
  - use: dropoutMaskFlat(out, prob)
