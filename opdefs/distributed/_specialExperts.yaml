# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: specialExperts
let:
  idleExperts: zeroExpertNum + copyExpertNum + constExpertNum
  # Once ranks are lost, any of those left may take either role.
  shrunk: elasticInfoOptional !== null && !ccu
  room: 'shrunk ? max(sharedRoom, routedRoom) : onShared ? sharedRoom : routedRoom'
  experts: 'onShared && !shrunk ? 1 : routedHere'
params:
  elasticInfoOptional: { type: tensor, optional: true, dtypes: int32, note: Which ranks remain after the communicator has shrunk. }
  zeroExpertNum: { type: int64, default: 0, note: 'The number of experts that give zeros, numbered after the routed ones.' }
  copyExpertNum: { type: int64, default: 0, note: 'The number of experts that give their input back, numbered next.' }
  constExpertNum: { type: int64, default: 0, note: 'The number of experts that mix their input with a constant, numbered last.' }
rules:
  - { use: 'equal(constExpertNum, 0)', products: atlas-a2, status: 561002 }
  - { use: fusedAbsent(elasticInfoOptional), when: on('atlas-a2') || twoLevel || tpWorldSize === 2, status: 561002 }
  - { use: 'fusedShape(elasticInfoOptional, [4 + 2 * epWorldSize])', when: '!ccu', products: a3-950, status: 561002 }
  - id: idleExperts
    require: min(zeroExpertNum, copyExpertNum, constExpertNum) >= 0 && moeExpertNum + idleExperts < 2 ** 31
    when: '!ccu'
    products: a3-950
    status: 561002
    message: there are {zeroExpertNum} zero, {copyExpertNum} copy and {constExpertNum} constant experts, but no number may be negative, and all experts must fit int32
  - { id: twoLevelIdle, require: idleExperts === 0, when: twoLevel, products: atlas-a3, status: 561002, message: 'there are {idleExperts} zero, copy and constant experts, but hierarchy allows none' }
