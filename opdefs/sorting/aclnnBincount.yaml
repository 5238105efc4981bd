# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBincount
summary: Counts how often each non-negative integer occurs.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1, dtypes: integers, formats: public }
  weights:
    type: tensor
    optional: true
    dtypes: [searchable, bool]
    shape: self.shape
    note: What each element adds to its bin, instead of 1.
  minlength: { type: int64, default: 0, note: The least number of bins. }
  out:
    type: tensor
    direction: out
    dtypes: [float32, float64, indices]
    formats: public
    note: 'One item for each bin: the greater of minlength and the largest element plus 1.'
rules:
  - use: sameFormat(weights, self)
  - accept: self.empty
  - use: atMost(minlength, 2147483647)
  - use: 'receivesShape(out, [max(out.rank > 0 ? out.shape[0] : 0, minlength)])'
example: { self: 'int32[4]', weights: 'float32[4]', out: 'float32[8]' }
