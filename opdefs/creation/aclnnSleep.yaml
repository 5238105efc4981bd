# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSleep
releases: [9.2.0-beta.2]
products: ascend-950
params:
  cycles: ints
unread:
  - '9.2.0-beta.2 aclnnSleep.md:58: the outputs: no parameter seems to be one'
