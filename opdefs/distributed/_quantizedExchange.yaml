# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantizedExchange
params:
  commQuantScale1Optional: { type: tensor, optional: true, note: Scales that quantize the product for sending. }
  commQuantScale2Optional: { type: tensor, optional: true, note: Scales that quantize the partial sums for sending. }
rules:
  - { use: 'sameDtype(commQuantScale1Optional, output)', when: commQuantScale2Optional !== null }
  - { use: 'sameDtype(commQuantScale2Optional, output)', when: commQuantScale1Optional !== null }
