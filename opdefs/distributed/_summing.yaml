# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: summing
extends: collective
params:
  reduceOp: { type: string, default: sum, values: [sum], note: How the ranks' results are combined. }
