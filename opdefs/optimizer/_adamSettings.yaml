# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: adamSettings
params:
  lr: { type: double, default: 0.001, note: The learning rate. }
  beta1: { type: double, default: 0.9, note: The decay of the gradient's running mean. }
  beta2: { type: double, default: 0.999, note: The decay of its square's running mean. }
  eps: { type: double, default: 1e-8, note: Added to the denominator. }
  amsgrad: { type: bool, default: false, note: Divides by the largest mean square so far. }
  maximize: { type: bool, default: false, note: Climbs the gradient. }
