# yaml-language-server: $schema=../opdef.schema.json
format: 1
let:
  # One bit for each element, in blocks of 128.
  dropoutMaskBytes(count): alignUp(count, 128) / 8
checks:
  randomProbability(p):
    - require: '!(p < 0 || p > 1)'
      message: '{name(p)} is {p}, but a probability must be from 0 to 1'
  dropoutMaskFor(mask, count):
    - require: mask.numel === dropoutMaskBytes(count)
      message: '{name(mask)} has {mask.numel} bytes, but {count} elements need {dropoutMaskBytes(count)}'
  # With a probability of 0 or 1, the library fills the mask in place of drawing it.
  dropoutMaskFlat(mask, p):
    - { use: 'receivesShape(mask, [mask.numel])', when: '!mask.empty && p > 0 && p < 1' }
  seedsAmong(seed, offset, allowed):
    - require: allowed.includes(seed.dtype) && allowed.includes(offset.dtype)
      message: '{name(seed)} is {seed.dtype} and {name(offset)} is {offset.dtype}, but each must be one of {allowed}'
