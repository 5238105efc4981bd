# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedByInts
extends: groupedMatmul
let:
  groupCount: 'groupListOptional === null ? 1 : groupListOptional.length'
  parts: >-
    range(weight.length).map((i) =>
    [groupListOptional === null ? 0 : groupListOptional[i] - (i > 0 ? groupListOptional[i - 1] : 0), unpackedColumns(weight[i])])
params:
  groupListOptional: { type: ints, optional: true, note: Where each group ends. }
