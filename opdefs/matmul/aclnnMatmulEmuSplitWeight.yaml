# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulEmuSplitWeight
summary: Computes x @ (w_high + wLowScale * w_low), which stands in for a float32 weight.
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: ND, dtypes: bfloat16 }
  w_high: { type: tensor, rank: 2, formats: ND, dtypes: bfloat16, note: The weight's leading bits. }
  w_low:
    type: tensor
    rank: 2
    formats: ND
    dtypes: bfloat16
    shape: w_high.shape
    note: The remainder, divided by wLowScale.
  y: { type: tensor, direction: out, const: true, formats: ND, dtypes: float32, shape: '[x.shape[0], w_high.shape[1]]', contiguous: true }
  wLowScale: { type: float, default: 0.00390625, note: Must be 1/256. }
  yDtype: { type: int8, values: { float32: 0 }, default: float32 }
rules:
  - use: equal(yDtype, 0)
  - require: abs(wLowScale - 1 / 256) <= 1e-7
    message: wLowScale is {wLowScale}, but must be 1/256
  - use: notEmpty(x)
  - use: notEmpty(w_high)
  - use: innerSizesAgree(x, w_high)
