# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAmpUpdateScale
summary: Updates the loss scale of mixed-precision training.
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  currentScale: { type: tensor, dtypes: floats }
  growthTracker: { type: tensor, dtypes: int32, note: How many steps in a row have had no overflow. }
  foundInf: { type: tensor, dtypes: floats, dtype: currentScale.dtype, note: Not 0 if this step overflowed. }
  growthFactor: { type: double, default: 2, note: Multiplies the scale after growthInterval good steps. }
  backoffFactor: { type: double, default: 0.5, note: Multiplies the scale after an overflow. }
  growthInterval: { type: int64, default: 2000 }
  updatedScale:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultShape: currentScale.shape
    dtype: currentScale.dtype
    contiguous: true
  updatedGrowthTracker: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: growthTracker.shape, contiguous: true }
rules:
  - { use: optimizerNumber(currentScale), status: 561002 }
  - { use: optimizerNumber(growthTracker), status: 561002 }
  - { use: optimizerNumber(foundInf), status: 561002 }
  - { use: 'between(growthInterval, 1, 2147483647)', status: 561002 }
