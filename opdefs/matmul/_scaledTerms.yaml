# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scaledTerms
params:
  beta: { type: scalar, default: 1, note: Scales self. }
  alpha: { type: scalar, default: 1, note: Scales the product. }
