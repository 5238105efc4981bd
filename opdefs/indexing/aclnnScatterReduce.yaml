# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterReduce
summary: Copies a tensor, combining the elements of src into the indexed positions along an axis.
extends: scatterTensor
without: [copied, outShape, outFormat]
releases: [9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, direction: inout, const: true, contiguous: true, note: The library may write the result here too; pass a copy to keep it. }
  dim: int64
  index: tensor
  src: tensor
  reduce: { type: int64, values: { none: 0, add: 1, mul: 2, max: 3, min: 4, mean: 5 } }
  includeSelf: { type: bool, default: true, note: Whether the element already there takes part. }
  out: { type: tensor, direction: out, contiguous: true }
rules:
  - require: self.dtype === float32 && reduce === 1 && includeSelf
    message: this product only adds float32 with includeSelf, but got {self.dtype}, reduce {reduce} and includeSelf {includeSelf}
    first: true
    products: a2-a3
example: { self: 'float32[3, 4]', dim: 1, index: 'int64[2, 3]', src: 'float32[2, 3]', reduce: 1 }
