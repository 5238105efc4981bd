# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCumprod
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, unsigned] }
  dim: { type: scalar, dtypes: int32 }
  dtype: { type: dtype, const: true }
  out: { type: tensor, direction: out, formats: public, dtypes: [reals, unsigned] }
unread:
  - '8.5.0 aclnnCumprod&aclnnInplaceCumprod.md:80: the dtypes of out'
