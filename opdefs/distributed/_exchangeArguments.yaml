# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangeArguments
# What the ops that exchange groups of tokens check first.
rules:
  - { use: fusedAbsent(sendCountsTensorOptional), first: true, status: 161001 }
  - { use: fusedAbsent(recvCountsTensorOptional), first: true, status: 161001 }
  - { use: communicatorGiven(group), first: true }
  - require: (mmXOptional === null) === (mmWeightOptional === null) && (mmXOptional === null) === (mmYOptional === null)
    first: true
    status: 161001
    message: mmXOptional is {mmXOptional}, mmWeightOptional is {mmWeightOptional} and mmYOptional is {mmYOptional}, but they go together
  - { use: communicatorFits(group), first: true }
  - id: counts
    require: sendCounts.length > 0 && recvCounts.length > 0
    first: true
    message: sendCounts has {sendCounts.length} items and recvCounts has {recvCounts.length}, but neither may be empty
