# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: convolutionWindow
params:
  stride: { type: ints, note: The step along each spatial axis. }
  padding: { type: ints, note: The zeros added at both ends of each spatial axis. }
  dilation: { type: ints, note: The spacing of the kernel's taps along each spatial axis. }
