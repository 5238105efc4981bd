# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: boundedIntegerFill
extends: integerFill
params:
  from: { type: int64, default: 0, note: The least value. }
  to: { type: int64, note: One more than the greatest value. }
rules:
  - require: from < to
    message: from is {from}, but must be below to, which is {to}
