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
