# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnNpuFormatCastCalculateSizeAndFormat
summary: Gives the storage shape and the format that the output of npuFormatCast needs.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  srcTensor: tensor
  dstFormat: { type: int, const: true, as: format }
  additionalDtype: 
    type: int
    as: dtype
    optional: true
    note: The dtype that decides the width of a tile. By default, that of srcTensor.
  dstShape: { type: 'int64[]', direction: out, length: dstShapeSize, freeWith: 'delete[]' }
  dstShapeSize: { type: uint64, direction: out }
  actualFormat: { type: int, direction: out, as: format }
