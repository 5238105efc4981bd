# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSinks
params:
  sinkOptional: { type: tensor, dtypes: float32, note: A score for each head that joins the softmax and has no value. }
rules:
  - { use: 'tilerShape(sinkOptional, [headNum])', when: 'sinkOptional.rank > 0 && sinkOptional.shape !== [0]' }
  - require: query.dtype !== float32
    when: sinkOptional.shape === [headNum]
    products: ascend-950
    id: sinkDtype
    status: 561002
    message: query is {query.dtype}, but must have 16 bits to go with {name(sinkOptional)}
