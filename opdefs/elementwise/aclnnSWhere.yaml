# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSWhere
summary: Takes each element from self where condition holds and from other elsewhere, with broadcasting.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  condition: { type: tensor, rank: 0..8, dtypes: [bool, uint8], overwritable: true }
  self: { type: tensor, rank: 0..8, dtypes: selectableDtypes, overwritable: true }
  other: { type: tensor, rank: 0..8, dtypes: selectableDtypes, overwritable: true }
  out:
    type: tensor
    direction: out
    dtypes: selectableDtypes
    shape: broadcast(condition.shape, self.shape, other.shape)
    defaultDtype: promoteTwo(self, other)
rules:
  - use: broadcastsWithBoth(condition, self, other)
  - accept: condition.empty || self.empty || other.empty
  - { use: 'promotes(self, other)', status: 561103 }
  - { use: 'receivesDtype(out, bool)', when: 'self.dtype === bool && other.dtype === bool' }
