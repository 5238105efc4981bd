# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSigmoidBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  buffer: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  gradInput: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
unread:
  - '8.5.0 aclnnLogSigmoidBackward.md:30: no entry for buffer'
