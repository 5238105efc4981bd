# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  attentionHalves: [float16, bfloat16]
valueSets:
  attentionSparseMode: { defaultMask: 0, allMask: 1, leftUpCausal: 2, rightDownCausal: 3, band: 4 }
  flashAttentionSparseMode:
    defaultMask: 0
    allMask: 1
    leftUpCausal: 2
    rightDownCausal: 3
    band: 4
    prefix: 5
    compressedPrefix: 6
    rightDownCausalBand: 7
    bandLeftUpCausal: 8
  attentionScaleMode: { perChannel: 0, perToken: 1, perHead: 2, perTokenAndHead: 3, pagedPerToken: 4, pagedPerTokenAndHead: 5 }
  rotaryMode: { half: 0, interleave: 1, quarter: 2, interleaveHalf: 3 }
checks:
  # Fused ops leave most checks of sizes to their tiling function, which has its own status.
  tilerRank(x, ranks):
    - require: ranks.includes(x.rank)
      param: x
      status: 561002
      message: '{name(x)} has shape {x.shape}, but its number of axes must be one of {ranks}'
  tilerShape(x, shape):
    - require: x.shape === shape
      status: 561002
      message: '{name(x)} has shape {x.shape}, but must have {shape}'
  tilerSize(x, dim, size):
    - require: x.shape[dim] === size
      status: 561002
      message: '{name(x)} has shape {x.shape}, but axis {dim} must have size {size}'
  attentionLayoutFits(x, layout):
    - require: x.rank === layout.split('_')[0].length
      message: '{name(x)} has shape {x.shape}, which does not fit layout {layout}'
  attentionBlockSize(size, most):
    - require: size > 0 && size <= most && size % 16 === 0
      status: 561002
      message: '{name(size)} is {size}, but must be a multiple of 16 from 16 to {most}'
  attentionNeeds(x, reason):
    - require: x !== null
      message: '{name(x)} is {x}, but is needed {reason}'
  attentionOmits(x, reason):
    - require: x === null
      message: '{name(x)} must be left out {reason}'
  nsaBlocks(stride, window, block):
    - use: attentionBlockSize(block, 128)
    - use: attentionBlockSize(window, block)
    - use: attentionBlockSize(stride, min(window, 64))
    - { use: 'multipleOf(block, stride)', status: 561002 }
  dequantizesFeedForward(scale, offset, weight, x):
    - require: scale.dtype === x.dtype && offset.dtype === x.dtype && offset.shape === scale.shape
      message: '{name(scale)} and {name(offset)} must have one shape and be {x.dtype}'
    - require: >-
        scale.shape === reduce(weight.shape, [-2], false)
        || (weight.dtype === int4 && scale.shape === withSize(weight.shape, -2, scale.shape[-2])
        && weight.shape[-2] % scale.shape[-2] === 0)
      message: '{name(scale)} has shape {scale.shape}, but needs a value for each column of {weight.shape}, or for int4 equal groups of rows'
  attentionPair(x, other):
    - require: (x === null) === (other === null)
      status: 561002
      message: '{name(x)} and {name(other)} must be given together'
  rotaryAttention(query, queryRope, keyRope, mask, bias, dropMask, keepProb, sparseMode):
    - require: max(queryRope.shape[2], keyRope.shape[2]) <= query.shape[2]
      message: the rotary parts {queryRope.shape} and {keyRope.shape} need three axes and heads no larger than query's, {query.shape}
    - require: '[query.dtype, queryRope.dtype, keyRope.dtype].every((dtype) => dtype === bfloat16)'
      message: query is {query.dtype} and the rotary parts are {queryRope.dtype} and {keyRope.dtype}, but all must be bfloat16
    - require: sparseMode !== 6
      message: sparseMode is {sparseMode}, which rotary parts rule out
    - use: present(mask)
    - use: attentionOmits(bias, 'with rotary parts')
    - use: attentionOmits(dropMask, 'with rotary parts')
    - use: atLeast(keepProb, 1)
  # Tiling divides by it before it checks it.
  divisor(value):
    - require: value !== 0
      status: 561002
      guard: true
      message: '{name(value)} is {value}, but the library divides by it'
