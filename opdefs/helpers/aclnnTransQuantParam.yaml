# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnTransQuantParam
summary: Packs scales and offsets, on the host, into the 64-bit words that quantized matmuls read.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  scaleArray: { type: 'float[]', length: scaleSize }
  scaleSize: uint64
  offsetArray: { type: 'float[]', length: offsetSize, optional: true }
  offsetSize: uint64
  quantParam: { type: 'uint64[]', direction: out, length: quantParamSize, freeWith: free }
  quantParamSize: { type: uint64, direction: out }
