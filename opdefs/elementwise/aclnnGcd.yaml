# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGcd
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [indices, int16]
      atlas-training, atlas-inference, atlas-a2, ascend-950: [+int8, +uint8]
  other:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [indices, int16]
      atlas-training, atlas-inference, atlas-a2, ascend-950: [+int8, +uint8]
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: [unsigned, indices, int16]
      atlas-training, atlas-inference, atlas-a2, ascend-950: [+int8, +uint8]
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { dtypes: { atlas-a3: [+int8, +uint8] } }
unread:
  - '8.5.0 aclnnGcd.md:24: the dtypes of self'
  - '8.5.0 aclnnGcd.md:26: the dtypes of other'
