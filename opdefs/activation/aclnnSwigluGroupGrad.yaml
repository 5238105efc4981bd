# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupGrad
releases: [9.2.0-beta.2]
products: ascend-950
params:
  gradY: { type: tensor, formats: public, dtypes: floats }
  x: { type: tensor, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  yOriginOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  groupIndexOptional: { type: tensor, optional: true, formats: public, dtypes: int64 }
  clampLimit: float
  gradXOut: { type: tensor, direction: out, formats: public, dtypes: floats }
  gradWeightOutOptional: { type: tensor, direction: out, optional: true, formats: public, dtypes: float32 }
unread:
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:147: the rank of gradY'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:157: the rank of x'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:167: the rank of weightOptional'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:177: the rank of yOriginOptional'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:187: the rank of groupIndexOptional'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:207: the rank of gradXOut'
  - '9.2.0-beta.2 aclnnSwigluGroupGrad.md:217: the rank of gradWeightOutOptional'
