# yaml-language-server: $schema=../opdef.schema.json
format: 1
let:
  # The ops that make plans take an empty list as absent.
  planHas(x): x !== null && x.rank > 0 && x.shape[0] > 0
  planBatch(used, starts, packed, batchSize): >-
    used !== null && used.shape[0] > 0 ? used.shape[0]
    : packed && starts !== null && starts.shape[0] > 0 ? starts.shape[0] - 1
    : batchSize
checks:
  planNeeds(x, reason):
    - require: planHas(x)
      message: '{name(x)} is needed {reason}, and must not be empty'
