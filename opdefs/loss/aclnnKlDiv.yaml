# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKlDiv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  target: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  reduction: int64
  logTarget: bool
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
unread:
  - '8.5.0 aclnnKlDiv.md:45: the dtypes of self'
  - '8.5.0 aclnnKlDiv.md:47: the dtypes of target'
  - '8.5.0 aclnnKlDiv.md:55: the dtypes of out'
