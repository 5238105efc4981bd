# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAffineGrid
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  theta: { type: tensor, rank: 3, formats: public, dtypes: floats }
  size: ints
  alignCorners: bool
  out: { type: tensor, direction: out, formats: public, dtypes: floats }
unread:
  - '9.0.0 aclnnAffineGrid.md:67: the dtypes of theta'
  - '9.0.0 aclnnAffineGrid.md:97: the dtypes of out'
