# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mixedAdaLayerNorm
extends: adaLayerNorm
rules:
  - use: dtypeOrFloat32(weightOptional, x)
  - use: dtypeOrFloat32(biasOptional, x)
  - use: sameDtype(biasOptional, weightOptional)
