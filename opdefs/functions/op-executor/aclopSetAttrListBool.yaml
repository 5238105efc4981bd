# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopSetAttrListBool
summary: Sets an attribute to a list of booleans.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  attr: aclopAttr*
  attrName: const char*
  numValues: int
  values: const uint8_t*
