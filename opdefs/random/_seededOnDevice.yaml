# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: seededOnDevice
params:
  seedTensor: { type: tensor, note: 'One int64 element, which chooses the random sequence.' }
  offsetTensor: { type: tensor, note: 'One int64 element: where in the sequence to start.' }
  offset: { type: int64, note: Added to offsetTensor. }
example: { seedTensor: 'int64[1]', offsetTensor: 'int64[1]' }
