# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGluQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, formats: public, dtypes: floats }
  smoothScalesOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  offsetsOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  groupIndexOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, formats: public, const: true, dtypes: int8 }
  scaleOut: { type: tensor, direction: out, formats: public, const: true, dtypes: float32 }
