# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBatchedForward
extends: [flashAttentionForward, flashAttentionTiling, flashAttentionBatched, flashAttentionPrefix]
