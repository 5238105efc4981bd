# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSleep
summary: Keeps the device busy for a number of clock cycles.
releases: [9.2.0-beta.2]
products: ascend-950
params:
  cycles: { type: ints, note: 'One number: the cycles to wait.' }
rules:
  - require: cycles.length > 0 && cycles[0] > 0
    status: 561002
    message: cycles is {cycles}, but must hold a number above 0
