# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBatchedBackward
extends: [flashAttentionBackward, flashAttentionTiling, flashAttentionBatched]
rename: { key: keyIn, realShiftOptional: pseShiftOptional }
