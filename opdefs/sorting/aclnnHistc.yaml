# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHistc
summary: Counts the elements in bins of equal width.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: [float16, float32, integers] }
  bins: { type: int64, default: 100 }
  min:
    type: scalar
    default: 0
    note: The lower end of the range. Where it equals max, the range is that of the data.
  max: { type: scalar, default: 0, note: The upper end of the range. }
  out: { type: tensor, direction: out, dtypes: [float16, float32, integers], shape: [bins], defaultDtype: self.dtype }
rules:
  - require: min.value === max.value || (isFinite(min.value) && isFinite(max.value))
    message: the range {min.value} to {max.value} must be finite
  - use: positive(bins)
  - require: 'isFloat(self.dtype) ? min.value <= max.value : trunc(min.value) <= trunc(max.value)'
    message: min is {min.value}, which is above max, {max.value}
    param: min
  - use: castsTo(out, self.dtype)
