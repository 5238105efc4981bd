# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnTransSparse4to2Para
summary: Compresses, on the host, an int8 matrix with two zeros in every four elements into tiles and their indices.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  weight: { type: 'int8[]', shape: shape, note: The matrix in row-major order. }
  shape: { type: ints, const: false }
  sparseWeight: { type: 'int8[]', direction: out, shape: sparseWeightDims, freeWith: free }
  sparseWeightDims: { type: 'int64[]', direction: out, length: sparseWeightDimsNum, freeWith: free }
  sparseWeightDimsNum: { type: uint64, direction: out }
  index: { type: 'uint8[]', direction: out, shape: indexDims, freeWith: free }
  indexDims: { type: 'int64[]', direction: out, length: indexDimsNum, freeWith: free }
  indexDimsNum: { type: uint64, direction: out }
