# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAttentionWorkerScheduler
summary: Waits on an attention worker until the feed-forward workers have sent the results of a micro-batch.
releases: [8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
params:
  scheduleContextRef: { type: tensor, direction: inout, rank: 1, dtypes: int8, contiguous: true, note: 'The bytes of the vendor''s ScheduleContext structure, which holds device addresses.' }
rules:
  - use: notEmpty(scheduleContextRef)
changes:
  8.5.0: { products: atlas-a3 }
