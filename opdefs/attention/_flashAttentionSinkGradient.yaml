# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionSinkGradient
extends: flashAttentionSinks
rename: { sinkOptional: sinkInOptional }
params:
  dsinkOut:
    type: tensor
    direction: out
    optional: true
    when: sinkInOptional !== null
    defaultShape: sinkInOptional.shape
    defaultDtype: float32
rules:
  - { use: 'sameShape(dsinkOut, sinkInOptional)', when: '!sinkInOptional.empty && !dsinkOut.empty' }
  - { use: 'sameDtype(dsinkOut, sinkInOptional)', when: '!sinkInOptional.empty && !dsinkOut.empty' }
