# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scatterAlong
params:
  self: { type: tensor, dtypes: gatherable }
  index: { type: tensor, note: 'Positions along dim, as int32 or int64.' }
  reduce: { type: int64, values: scatterReduction, note: How a value combines with the element that it lands on. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: indexDtype(index)
  - { use: 'scatterCopies(out, self, index)', id: copied }
  - accept: index.empty
  - use: indexRank(index, self)
  - when: out.rank > 0
    use: out.shape
  - require: self.rank <= 8
    message: '{name(self)} has {self.rank} axes, but may have 8'
  - use: axis(dim, self)
  - use: indexWithin(index, self, dim)
  - { use: 'receivesShape(out, self.shape)', id: outShape }
  # Elsewhere the library scatters into a copy of self, which is ND.
  - when: "on('before-a2') || (on('a2-a3') && ![float16, float32, bfloat16, int8, uint8, int32].includes(self.dtype))"
    use: 'receivesFormat(out, self)'
    id: outFormat
example: { self: 'float32[3, 4]', dim: 1, index: 'int64[2, 3]' }
