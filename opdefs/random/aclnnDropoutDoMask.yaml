# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutDoMask
summary: Zeroes the elements that a bit mask drops, and scales the rest by 1 / (1 - prob).
extends: dropoutScaling
rename: { input: self }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  mask: { type: tensor, dtypes: uint8, note: 'One bit for each element, as dropoutGenMask makes it.' }
  prob: { type: double, default: 0.5, note: The probability of dropping that the mask was made with. }
  out: { type: tensor, direction: out }
rules:
  - { accept: self.empty || mask.empty, first: true }
  - use: randomProbability(prob)
  - require: mask.numel >= dropoutMaskBytes(self.numel)
    message: mask has {mask.numel} bytes, but {self.numel} elements need {dropoutMaskBytes(self.numel)}
  - { use: 'receivesFormat(out, self)', when: 'prob === 0 || prob === 1' }
example: { self: 'float32[2, 3]', mask: 'uint8[16]' }
