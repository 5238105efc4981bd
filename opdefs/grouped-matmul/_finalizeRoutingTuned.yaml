# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRoutingTuned
params:
  tuningConfigOptional: { type: ints, optional: true, note: Its first item is the expected number of tokens for an expert. }
rules:
  - { use: 'between(tuningConfigOptional[0], 0, m)', when: tuningConfigOptional.length > 0, products: a2-a3 }
  - { accept: m === 0 || n === 0, first: true, products: ascend-950 }
  - { use: present(pertokenScaleOptional), when: blockScaled, first: true, products: ascend-950 }
  - { use: fusedAbsent(offsetOptional), products: ascend-950, first: true, status: 161001 }
  - require: isPrivateFormat(x2.format) === (float8ByFloat4 || !blockScaled)
    id: weightFormat
    products: ascend-950
    message: x2 has format {x2.format}, but must be in FRACTAL_NZ unless it has block scales and is as wide as x1
  - require: k > 0 && groups <= 1024
    id: limits
    products: ascend-950
    message: k is {k} and there are {groups} experts, but k must be above 0, and 1024 is the most
  - { use: float4Depth(k), when: x1.dtype === float4_e2m1, products: ascend-950 }
  - require: (transposeX2 || swappedView(x2)) && k % 32 === 0 && n % 32 === 0
    id: float8ByFloat4
    when: float8ByFloat4
    products: ascend-950
    message: x2 has shape {x2.shape}, but beside an 8-bit x1 it must be transposed, with k and n multiples of 32
  - require: k <= 64 || n === 1 || scaleSwapped === (transposeX2 || swappedView(x2))
    id: scaleOrder
    when: blockScaled && !float8ByFloat4
    products: ascend-950
    message: the scales of x2 must be a transposed view exactly where x2 is transposed
