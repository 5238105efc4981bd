# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpandIntoJaggedPermute
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  permute: { type: tensor, formats: public, dtypes: int32 }
  inputOffset: { type: tensor, formats: public, dtypes: int32 }
  outputOffset: { type: tensor, formats: public, dtypes: int32 }
  outputSize: int64
  outputPermuteOut: { type: tensor, direction: out, formats: public, const: true, dtypes: int32 }
changes:
  8.5.0:
    params:
      outputPermuteOut: { cName: outputPermuteOutOut }
unread:
  - '9.1.0 aclnnExpandIntoJaggedPermute.md:77: the rank of permute'
  - '9.1.0 aclnnExpandIntoJaggedPermute.md:87: the rank of inputOffset'
  - '9.1.0 aclnnExpandIntoJaggedPermute.md:97: the rank of outputOffset'
