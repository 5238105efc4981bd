# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHansEncode
summary: Compresses the exponent bytes of a float tensor without loss, and splits off the other bytes.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  width: bits(inputTensor.dtype) / 8
params:
  inputTensor: { type: tensor, dtypes: floats }
  pdfRef: { type: tensor, direction: inout, dtypes: int32, note: How often each of the 256 exponent bytes occurs. }
  statistic: { type: bool, default: false, note: 'Whether pdfRef is counted from the input, or used as given.' }
  reshuff: { type: bool, default: false, note: Whether the output of all cores is made contiguous. }
  mantissaOut:
    type: tensor
    direction: out
    const: true
    dtype: inputTensor.dtype
    defaultShape: '[floorDiv(inputTensor.numel * (width - 1), width)]'
    contiguous: true
    note: The bytes that are not compressed.
  fixedOut:
    type: tensor
    direction: out
    const: true
    dtype: inputTensor.dtype
    contiguous: true
    note: The compressed exponents, as far as they fit. The caller chooses its size.
  varOut: { type: tensor, direction: out, const: true, dtype: inputTensor.dtype, contiguous: true, note: The compressed exponents that overflow fixedOut. }
rules:
  - require: inputTensor.numel >= 32768 && inputTensor.numel % 64 === 0
    status: 561002
    message: inputTensor has {inputTensor.numel} elements, but needs a multiple of 64 that is at least 32768
  - { use: 'equal(pdfRef.numel, 256)', status: 561002 }
  - require: mantissaOut.numel * width === inputTensor.numel * (width - 1)
    status: 561002
    message: mantissaOut has {mantissaOut.numel} elements, but must hold all but one byte of each of the {inputTensor.numel} inputs
  - require: fixedOut.numel * width >= 512
    status: 561002
    message: fixedOut has {fixedOut.numel} elements, but needs at least 512 bytes
example:
  inputTensor: float32[32768]
  pdfRef: int32[256]
  mantissaOut: float32[24576]
  fixedOut: float32[8192]
  varOut: float32[8192]
