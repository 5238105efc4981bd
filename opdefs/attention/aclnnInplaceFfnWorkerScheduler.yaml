# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFfnWorkerScheduler
releases: [8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
params:
  scheduleContextRef: { type: tensor, direction: inout, rank: 1, formats: public, dtypes: int8, contiguous: true }
  syncGroupSize: int32
  executeMode: int32
rules:
  - use: notEmpty(scheduleContextRef)
changes:
  8.5.0: { products: atlas-a3 }
unread:
  - '9.1.0 aclnnInplaceFfnWorkerScheduler.md:227,236: error conditions that are not rules yet'
