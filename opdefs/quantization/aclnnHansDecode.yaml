# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHansDecode
summary: Restores a tensor that hansEncode compressed.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  width: bits(mantissa.dtype) / 8
params:
  mantissa: { type: tensor, dtypes: floats, note: The bytes that were not compressed. }
  fixed: { type: tensor, dtype: mantissa.dtype, note: The compressed exponents. }
  var: { type: tensor, dtype: mantissa.dtype, note: The compressed exponents that overflowed fixed. }
  pdf: { type: tensor, dtypes: int32, note: The 256 counts that encoding used. }
  reshuff: { type: bool, default: false, note: As in encoding. }
  out:
    type: tensor
    direction: out
    const: true
    dtype: mantissa.dtype
    defaultShape: '[floorDiv(mantissa.numel * width, width - 1)]'
    contiguous: true
    note: Flat unless given.
rules:
  - { use: 'equal(pdf.numel, 256)', status: 561002 }
  - require: mantissa.numel === floorDiv(out.numel * (width - 1), width)
    status: 561002
    message: mantissa has {mantissa.numel} elements, but must hold all but one byte of each of the {out.numel} results
example: { mantissa: 'float32[24576]', fixed: 'float32[8192]', var: 'float32[8192]', pdf: 'int32[256]' }
