# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: reflectionPad
extends: edgePad
params:
  self: { type: tensor, dtypes: reflectionPadDtypes }
rules:
  - use: paddingBelowSizes(padding, self)
  - use: paddedAxes(out, self, padding)
  - accept: self.empty || out.empty
  - use: out.shape
