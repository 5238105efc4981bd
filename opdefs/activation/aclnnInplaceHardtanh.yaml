# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceHardtanh
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout }
  clipValueMin: { type: scalar, dtypes: { all: [reals, bool], 'atlas-training, atlas-inference': [+bfloat16] } }
  clipValueMax: { type: scalar, dtypes: { all: [reals, bool], 'atlas-training, atlas-inference': [+bfloat16] } }
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { formats: public, dtypes: { 'atlas-a3, ascend-950': reals } }
      clipValueMin: { dtypes: { atlas-a3: [-bool] } }
      clipValueMax: { dtypes: { atlas-a3: [-bool] } }
unread:
  - '9.1.0 aclnnHardtanh&aclnnInplaceHardtanh.md:264: the dtypes of selfRef'
  - '9.1.0 aclnnHardtanh&aclnnInplaceHardtanh.md:264: the rank of selfRef'
