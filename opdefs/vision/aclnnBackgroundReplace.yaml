# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBackgroundReplace
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  bkg: { type: tensor, formats: public, dtypes: [float16, uint8] }
  src: { type: tensor, formats: public, dtypes: [float16, uint8] }
  mask: { type: tensor, formats: public, dtypes: float16 }
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: [float16, uint8] }
unread:
  - '9.1.0 aclnnBackgroundReplace.md:76: the rank of bkg'
  - '9.1.0 aclnnBackgroundReplace.md:86: the rank of src'
  - '9.1.0 aclnnBackgroundReplace.md:96: the rank of mask'
  - '9.1.0 aclnnBackgroundReplace.md:106: the rank of out'
