# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: convolutionCube
extends: cubeMath
rules:
  - use: cubeMode(cubeMathType, 0)
  - { use: 'cubeTakesFloat32(cubeMathType, computed)', products: [atlas-training, atlas-inference] }
