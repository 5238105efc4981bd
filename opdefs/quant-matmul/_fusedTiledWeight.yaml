# yaml-language-server: $schema=../opdef.schema.json
format: 1
# A family of its own, since the library looks at the tiles before anything else.
family: fusedTiledWeight
rules:
  - { use: 'between(x2.rank, 2, 6)', first: true }
  - { use: 'fusedWholeTiles(x2, holdsInt4(x2) ? 64 : 32)', first: true }
