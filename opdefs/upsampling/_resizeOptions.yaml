# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: resizeOptions
params:
  outputSize: { type: ints, note: The sizes of the resized axes. }
  alignCorners:
    type: bool
    default: false
    note: Whether the centres of the corner elements line up, rather than their outer edges.
  scales: { type: double, default: 0, note: The factor on the length; 0 takes it from the sizes. }
  scalesD: { type: double, default: 0, note: The factor on the depth; 0 takes it from the sizes. }
  scalesH: { type: double, default: 0, note: The factor on the height; 0 takes it from the sizes. }
  scalesW: { type: double, default: 0, note: The factor on the width; 0 takes it from the sizes. }
