# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlendImagesCustom
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  rgb: { type: tensor, formats: public, dtypes: uint8 }
  alpha: { type: tensor, formats: public, dtypes: uint8 }
  frame: { type: tensor, formats: public, dtypes: uint8 }
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: uint8 }
unread:
  - '9.1.0 aclnnBlendImagesCustom.md:75: the rank of rgb'
  - '9.1.0 aclnnBlendImagesCustom.md:85: the rank of alpha'
  - '9.1.0 aclnnBlendImagesCustom.md:95: the rank of frame'
