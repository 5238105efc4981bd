# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantizedProduct
# The limits of a product of two quantized matrices that is summed over the ranks.
rules:
  - { use: notEmpty(output), when: '!tiled', since: 9.1.0 }
  - { use: 'between(k, 1, 65535)', when: m > 0 && n > 0, status: 561002 }
  - { use: 'atMost(n, 65535)', when: '!tiled && !swappedView(x2)', status: 561002 }
