# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMrgbaCustom
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  rgb: { type: tensor, formats: public, dtypes: uint8 }
  alpha: { type: tensor, formats: public, dtypes: uint8 }
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: uint8 }
unread:
  - '9.1.0 aclnnMrgbaCustom.md:78: the rank of rgb'
  - '9.1.0 aclnnMrgbaCustom.md:88: the rank of alpha'
