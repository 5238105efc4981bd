# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNV2
summary: Computes a feed-forward layer; the experts' row counts may be running totals.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, a2-a3]
extends: feedForwardWithList
params:
  x: tensor
  weight1: tensor
  weight2: tensor
  expertTokens: { type: ints, optional: true }
  bias1: { type: tensor, optional: true }
  bias2: { type: tensor, optional: true }
  scale: { type: tensor, optional: true }
  offset: { type: tensor, optional: true }
  deqScale1: { type: tensor, optional: true }
  deqScale2: { type: tensor, optional: true }
  antiquantScale1: { type: tensor, optional: true }
  antiquantScale2: { type: tensor, optional: true }
  antiquantOffset1: { type: tensor, optional: true }
  antiquantOffset2: { type: tensor, optional: true }
  activation: string
  innerPrecise: int64
  tokensIndexFlag: bool
  y: { type: tensor, direction: out, const: true }
unread:
  - '9.1.0 aclnnFFNV2.md:233: the dtypes of scale on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:248: the dtypes of offset on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:263: the dtypes of deqScale1 on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:278: the dtypes of deqScale2 on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:293: the dtypes of antiquantScale1 on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:309: the dtypes of antiquantScale2 on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:324: the dtypes of antiquantOffset1 on atlas-inference'
  - '9.1.0 aclnnFFNV2.md:341: the dtypes of antiquantOffset2 on atlas-inference'
  - '8.5.0 aclnnFFNV2.md:15: a product that is not known'
  - "8.5.0 aclnnFFNV2.md:206,207,208,209,210,211,212,213,214,215,216,217,218,219,220: a note on one product's dtypes"
