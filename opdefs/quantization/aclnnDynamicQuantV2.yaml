# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuantV2
summary: Quantizes each row with a scale and an offset taken from its range.
extends: [dynamicQuant, dynamicQuantTiling]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true }
  dstType: int64
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
  offsetOut:
    type: tensor
    direction: out
    const: true
    optional: true
    when: on('from-a2')
    note: Where null, quantization is symmetric.
rules:
  - { use: 'sameShape(offsetOut, scaleOut)', products: [atlas-training, atlas-inference], first: true }
