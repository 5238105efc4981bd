# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAttentionWorkerScheduler
releases: [8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
params:
  scheduleContextRef: { type: tensor, direction: inout, rank: 1, formats: public, dtypes: int8, contiguous: true }
rules:
  - use: notEmpty(scheduleContextRef)
changes:
  8.5.0: { products: atlas-a3 }
unread:
  - '9.1.0 aclnnInplaceAttentionWorkerScheduler.md:155: error conditions that are not rules yet'
