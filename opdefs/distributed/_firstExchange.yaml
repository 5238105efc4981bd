# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: firstExchange
# The limits of the first versions of dispatch and combine.
rules:
  - id: epWorldSize
    require: >-
      on('atlas-a2') ? epWorldSize % 8 === 0 && epWorldSize <= 256
      : epWorldSize % (on('atlas-a3') ? 8 : 2) === 0 && (256 % epWorldSize === 0 || epWorldSize === 144 || epWorldSize === 288)
    status: 561002
    message: >-
      epWorldSize is {epWorldSize}, but must be {on('atlas-a2') ? 'a multiple of 8 up to 256'
      : on('atlas-a3') ? 'a power of two from 8 to 256, 144 or 288' : 'a power of two from 2 to 256, 144 or 288'}
  - { use: 'atMost(moeExpertNum, 512)', status: 561002 }
  - { use: 'equal(sharedExpertNum, 1)', products: a3-950, status: 561002 }
  - { use: 'multipleOf(epWorldSize, sharedExpertRankNum)', when: sharedExpertRankNum > 0, products: a3-950, status: 561002 }
  - { id: batch, use: "between(batch, 1, on('atlas-a2') ? 256 : 512)", status: 561002 }
  - { id: topK, use: "between(topK, 1, on('atlas-a2') ? 16 : min(8, moeExpertNum))", status: 561002 }
  - { use: 'between(hidden, 32, 7168)', products: atlas-a2, status: 561002 }
  - { use: 'multipleOf(hidden, 32)', products: atlas-a2, status: 561002 }
  - { use: 'equal(hidden, 7168)', products: a3-950, status: 561002 }
  - { use: fusedAbsent(xActiveMask), products: a3-950, status: 561002 }
