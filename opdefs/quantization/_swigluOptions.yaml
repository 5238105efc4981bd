# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: swigluOptions
params:
  activateDim: { type: int64, default: -1, note: The axis that is split in two. }
  activateLeft: { type: bool, default: false, note: 'Whether the first half is activated, or the second.' }
  swigluMode:
    type: int64
    default: halves
    values: swigluVariant
    note: interleaved pairs even with odd elements, and uses clampLimit, gluAlpha and gluBias.
  clampLimit: { type: double, default: 7, note: The limit on the inputs of the gate. }
  gluAlpha: { type: double, default: 1.702, note: The slope inside the sigmoid. }
  gluBias: { type: double, default: 1, note: Added to the linear half. }
rules:
  - { use: 'axis(activateDim, x)', status: 561002 }
  - { use: 'gateSplits(x, activateDim)', status: 561002 }
  - { use: 'between(swigluMode, 0, 1)', status: 561002 }
  - { when: swigluMode === 1, use: positive(clampLimit), status: 561002 }
