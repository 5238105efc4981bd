# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRoutingOffset
params:
  offsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32, note: 'The offsets of an int4 weight, [experts, 1, n].' }
  antiquantScaleOptional: { type: tensor, optional: true, note: Reserved. }
  antiquantOffsetOptional: { type: tensor, optional: true, note: Reserved. }
rules:
  - { use: 'fusedShape(offsetOptional, [groups, 1, n])', when: narrow }
