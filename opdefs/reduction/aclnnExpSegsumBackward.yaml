# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpSegsumBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  gradSelf: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  gradInput: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats }
unread:
  - '9.1.0 aclnnExpSegsumBackward.md:58: the direction of gradInput, which is taken for an output'
