# yaml-language-server: $schema=../opdef.schema.json
format: 1
# An x2 of any format is taken to hold tiles, if its storage has their size.
family: quantTiledWeight
rules:
  - require: isPrivateFormat(x2.format)
    products: ascend-950
    message: x2 has format {x2.format}, but must be FRACTAL_NZ
  - { use: 'fusedWholeTiles(x2, 256 / bits(x2.dtype))', products: [atlas-inference, a2-a3] }
