# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTriu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: [0, 2..8]
    formats: public
    dtypes: { all: [reals, unsigned, bool], ascend-950: [+complex64, +complex32] }
  diagonal: int64
  out:
    type: tensor
    direction: out
    rank: [0, 2..8]
    formats: public
    dtypes: { all: [reals, unsigned, bool], ascend-950: [+complex64, +complex32] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self:
        dtypes:
          atlas-training, atlas-inference: [+complex64, +bfloat16, +complex32]
          a2-a3: [+complex64, +complex32]
      out:
        dtypes:
          atlas-training, atlas-inference: [+complex64, +bfloat16, +complex32]
          a2-a3: [+complex64, +complex32]
unread:
  - '8.5.0 aclnnTriu&aclnnInplaceTriu.md:104: the rank of self'
  - '8.5.0 aclnnTriu&aclnnInplaceTriu.md:124: the rank of out'
