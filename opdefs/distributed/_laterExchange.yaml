# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: laterExchange
# The limits of dispatch and combine from their second versions on.
let:
  # Up to eight ranks of Atlas A2 are one server, and ignore commAlg.
  twoLevel: "commAlg === 'hierarchy' && !(on('atlas-a2') && epWorldSize <= 8)"
  # Where commAlg is left open on Atlas A2, environment variables choose.
  maybeTwoLevel: epWorldSize > 8 && commAlg !== 'fullmesh'
  ccu: on('ascend-950') && commAlg === 'ccu'
  idleExperts: '0'
rules:
  - { use: "oneOf(commAlg, ['', '0', 'fullmesh', 'hierarchy'])", id: commAlgA2, when: epWorldSize > 8, products: atlas-a2, status: 561002 }
  - { id: commAlg950, require: commAlg !== 'hierarchy', products: ascend-950, status: 561002, message: 'commAlg is "{commAlg}", which this product lacks' }
  - id: epWorldSize
    use: "between(epWorldSize, on('atlas-a2') ? 1 : 2, on('atlas-a2') ? (twoLevel ? 64 : 384) : twoLevel ? 256 : on('atlas-a3') ? 768 : 1024)"
    status: 561002
  - { use: 'multipleOf(epWorldSize, 8)', when: epWorldSize > 8, products: atlas-a2, status: 561002 }
  - { use: 'multipleOf(epWorldSize, 16)', when: twoLevel, products: atlas-a3, status: 561002 }
  - { id: moeExpertNum, use: 'atMost(moeExpertNum, twoLevel ? 512 : 1024)', status: 561002 }
  - id: twoLevelRanks
    require: tpWorldSize < 2 && sharedExpertRankNum === 0
    when: twoLevel
    products: atlas-a3
    status: 561002
    message: tpWorldSize is {tpWorldSize} and sharedExpertRankNum is {sharedExpertRankNum}, but hierarchy allows neither kind of rank
  - { use: 'equal(tpWorldSize, 1)', when: ccu, products: ascend-950, status: 561002 }
  - { use: 'between(sharedExpertNum, 0, 4)', products: a3-950, status: 561002 }
  - id: sharedRanks
    require: 'sharedExpertRankNum === 0 ? sharedExpertNum <= 1 : sharedExpertNum > 0 && sharedExpertRankNum % sharedExpertNum === 0'
    products: a3-950
    status: 561002
    message: sharedExpertRankNum is {sharedExpertRankNum}, which does not give each of {sharedExpertNum} shared experts as many ranks
  - id: expertSlots
    require: routedHere * epWorldSize <= 2048
    when: '!ccu'
    products: a3-950
    status: 561002
    message: '{routedHere} experts on each rank times {epWorldSize} ranks is {routedHere * epWorldSize}, but must be at most 2048'
    breaks: { sharedExpertRankNum: 12, moeExpertNum: 1024, $product: atlas-a3 }
  - { id: batch, use: "between(batch, 1, (on('atlas-a2') ? !maybeTwoLevel : twoLevel) ? 256 : 512)", status: 561002 }
  - { id: topK, use: 'between(topK, 1, min(16, moeExpertNum + idleExperts))', status: 561002 }
  - id: hidden
    use: "between(hidden, on('atlas-a2') || twoLevel ? 32 : 1024, on('atlas-a2') ? 10240 : twoLevel ? 7168 : 8192)"
    status: 561002
  - { use: 'multipleOf(hidden, 32)', when: on('atlas-a2') || twoLevel, products: a2-a3, status: 561002 }
  - id: mask
    use: "fusedShapes(xActiveMaskOptional, ccu || (twoLevel && on('atlas-a3')) ? [[batch]] : [[batch], [batch, topK]])"
    status: 561002
  - id: evenBatches
    require: xActiveMaskOptional === null || tokens === batch * epWorldSize
    products: a3-950
    status: 561002
    message: globalBs is {globalBs}, but with xActiveMaskOptional all {epWorldSize} ranks must have {batch} tokens
