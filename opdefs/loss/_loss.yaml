# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: loss
params:
  reduction: { type: int64, default: mean, values: reduction }
rules:
  - { use: 'between(reduction, 0, 2)', id: reduction }
