# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceTriu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 2..8
    formats: public
    dtypes: { all: [reals, unsigned, bool], ascend-950: [+complex64, +complex32] }
  diagonal: int64
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { 'atlas-training, atlas-inference': [+bfloat16], ascend-950: [-complex64, -complex32] } }
unread:
  - '8.5.0 aclnnTriu&aclnnInplaceTriu.md:271: the rank of selfRef'
