# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dispatched
# What Atlas A3 and Ascend 950 ask of the outputs of dispatch. Atlas A2 does not check them.
rules:
  - { use: 'fusedDtypes(expandX, expandedDtypes)', products: a3-950, status: 561002 }
  - { use: 'fusedShape(expandX, [expandX.shape[0], hidden])', products: a3-950, status: 561002 }
  - { use: 'roomForRows(expandX, tpWorldSize * room)', products: a3-950, status: 561002, id: expandedRows }
  - { id: scalesShape, use: 'fusedShape(dynamicScales, dispatchedScales(quantMode, dynamicScales.shape[0], hidden))', when: quantMode > 1, products: a3-950, status: 561002 }
  - { use: 'roomForRows(dynamicScales, tpWorldSize * room)', when: quantMode > 1, products: a3-950, status: 561002, id: scalesRows }
  - { use: 'fusedShape(expertTokenNums, [experts])', products: a3-950, status: 561002 }
  - { id: epRecvCounts, use: 'roomForRows(epRecvCounts, epWorldSize * shards * experts + relayed)', products: a3-950, status: 561002 }
  - { use: 'fusedShape(tpRecvCounts, [tpWorldSize])', products: a3-950, status: 561002 }
