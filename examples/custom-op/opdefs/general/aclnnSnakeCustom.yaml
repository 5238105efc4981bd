# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSnakeCustom
summary: Computes x + sin(alpha * x) ** 2 / alpha for each element x.
releases: [9.1.0]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, formats: public, dtypes: float32 }
  alpha: { type: double, default: 1 }
  out:
    type: tensor
    direction: out
    formats: public
    const: true
    dtypes: float32
    shape: x.shape
    contiguous: true
rules:
  - require: alpha !== 0
    message: alpha must not be 0
