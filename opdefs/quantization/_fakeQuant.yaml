# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: fakeQuant
products: from-a2
params:
  self: { type: tensor, dtypes: [float16, float32], nullStatus: 561103 }
  scale: { type: tensor, dtypes: [float16, float32], nullStatus: 561103, note: The step between quantized values. }
  zeroPoint: { type: tensor, nullStatus: 561103, note: The quantized value that stands for zero. }
  quantMin: { type: int64, note: The least quantized value. }
  quantMax: { type: int64, note: The greatest quantized value. }
  out: { type: tensor, direction: out, nullStatus: 561103, defaultDtype: self.dtype, shape: self.shape }
  mask: { type: tensor, direction: out, nullStatus: 561103, dtypes: bool, shape: self.shape, note: True where the value was not clamped. }
rules:
  - use: castsTo(out, promote(self.dtype, scale.dtype))
  - use: atMost(quantMin, quantMax)
  - use: out.shape
  - use: mask.shape
  - { use: 'formatKept(self, out)', when: '!self.empty && out.dtype === self.dtype && promote(self.dtype, scale.dtype) === self.dtype' }
