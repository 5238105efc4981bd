# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRopeWithSinCosCacheV2
summary: Applies a rotary position embedding from a table, with a choice of how multimodal sections are laid out.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: rotaryFromCache
params:
  positions: tensor
  queryIn: tensor
  keyIn: tensor
  cosSinCache: tensor
  mropeSection: ints
  headSize: int64
  isNeoxStyle: bool
  cacheMode:
    type: int64
    default: sections
    values: { sections: 0, interleaved: 1 }
    note: Whether each row of positions covers a run of frequencies, or the rows take turns.
  queryOut: { type: tensor, direction: out }
  keyOut: { type: tensor, direction: out }
rules:
  - { use: 'oneOf(cacheMode, [0, 1])', first: true }
  - require: mropeSection.length !== 4 || cacheMode === 0
    status: 561002
    message: mropeSection has four sections, which cannot be interleaved
    breaks: { mropeSection: [0, 0, 0, 0], cacheMode: 1 }
