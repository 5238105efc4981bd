# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  # The kernels that quantize by rows take one dtype throughout.
  rowQuantKernel(x1, x2, gamma, smooth1, smooth2, epsilon):
    - use: sameDtype(x2, x1)
    - use: sameDtype(gamma, x1)
    - use: sameDtype(smooth1, x1)
    - use: sameDtype(smooth2, x1)
    - { use: positive(epsilon), products: before-950 }
  # Only Ascend 950 looks at these shapes before it launches.
  givenScalesKernel(x1, x2, gamma, scales1, scales2, zeroPoints1, zeroPoints2):
    - { use: 'sameShape(x2, x1)', products: ascend-950 }
    - { use: 'normalizesOver(x1, gamma.shape)', products: ascend-950 }
    - require: scales1.numel === gamma.numel && scales1.shape[-1] === gamma.shape[-1]
      products: ascend-950
      message: '{name(scales1)} has shape {scales1.shape}, but needs the last size and element count of {name(gamma)}, {gamma.shape}'
    - { use: 'sameShape(scales2, scales1)', products: ascend-950 }
    - { use: 'sameShape(zeroPoints1, scales1)', products: ascend-950 }
    - { use: 'sameShape(zeroPoints2, scales1)', products: ascend-950 }
    - use: sameDtype(x2, x1)
    - use: sameDtype(gamma, x1)
