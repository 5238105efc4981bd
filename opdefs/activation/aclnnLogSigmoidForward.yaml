# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSigmoidForward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
  buffer: { type: tensor, direction: out }
unread:
  - '9.1.0 aclnnLogSigmoidForward.md:94: the dtypes of buffer'
