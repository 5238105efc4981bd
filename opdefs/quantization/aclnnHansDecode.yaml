# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHansDecode
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  mantissa: { type: tensor, formats: public, dtypes: int32 }
  fixed: { type: tensor, formats: public, dtypes: floats }
  var: { type: tensor, formats: public, dtypes: floats }
  pdf: { type: tensor, formats: public, dtypes: int32 }
  reshuff: bool
  out: { type: tensor, direction: out, formats: public, const: true }
unread:
  - '9.1.0 aclnnHansDecode.md:22: no entry for reshuff'
  - '9.1.0 aclnnHansDecode.md:33: the dtypes of out'
