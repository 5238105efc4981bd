# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFfnWorkerScheduler
summary: Waits on a feed-forward worker until a group of attention workers has sent its tokens.
releases: [8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: aclnnInplaceAttentionWorkerScheduler
params:
  scheduleContextRef: { type: tensor, direction: inout }
  syncGroupSize: { type: int32, default: 1, note: How many sessions are waited for together. }
  executeMode: { type: int32, default: once, values: { once: 0 } }
rules:
  - use: equal(executeMode, 0)
changes:
  8.5.0: { products: atlas-a3 }
