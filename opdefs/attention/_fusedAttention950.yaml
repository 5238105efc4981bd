# yaml-language-server: $schema=../opdef.schema.json
# What the tiling of Ascend 950 asks of FusedInferAttentionScore for itself.
format: 1
family: fusedAttention950
let:
  combined: D === 192 && Dv === 128
  unequalHeads: D !== Dv && !combined
  blockStep: 'quantizedCache ? (packing === 8 ? 64 : 256 / bits(keys.dtype)) : hasRope || combined || D === 64 || D === 128 || Sq === 1 ? 16 : 128'
  largestBlock: 'quantizedCache || (Sq === 1 && !hasRope && !combined && D !== 64 && D !== 128) ? 512 : 1024'
rules:
  - { use: 'between(innerPrecise, 0, 4)', products: ascend-950, since: 9.1.0, status: 561002 }
  - require: B <= 65536 && (key.length === 1 || key.length === B)
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: key has {key.length} tensors for {B} sequences, but needs one, or one for each of at most 65536
  - require: latent
    when: headFirstLayouts.includes(layout)
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: inputLayout is {layout}, which only latent attention with heads of size 512 has
  - require: max(D, Dv) <= 128
    when: unequalHeads
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: query and value have heads of size {D} and {Dv}, but unequal sizes must be at most 128, or 192 and 128
  - require: >-
      plain && !quantizedOut && !paged && !hasBias && [0, 2, 3].includes(sparseMode) && (hasRope || (!padded
      && !softmaxLseFlag))
    when: unequalHeads
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      heads of size {D} and {Dv} need sparseMode 0, 2 or 3, and go with no quantization, paged cache, position bias,
      padding or softmaxLse
  - require: >-
      D === Dv && (layout === 'BNSD_BSND' ? D % (attentionOut.dtype === int8 ? 32 : 16) === 0 : D === 64 || D === 128)
    when: plain && !hasRope && !combined && (transposingLayouts.includes(layout) || layout === 'BNSD_BSND')
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query and value have heads of size {D} and {Dv}, but layout {layout} needs {layout === 'BNSD_BSND' ? 'the same
      multiple of 16, or of 32 for an int8 result' : '64 or 128 for both'}
  - require: usualLayouts.includes(layout) && !combined
    when: hasBias || hasPrefix
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: a position bias or a shared prefix needs a layout of {usualLayouts} and equal head sizes
  - require: attenMaskOptional.rank === 3 || (attenMaskOptional.rank === 4 && attenMaskOptional.shape[1] === 1)
    when: takesWholeMask
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      attenMaskOptional has shape {attenMaskOptional.shape}, but sparseMode {sparseMode} takes [B or 1, Sq, Skv] or [B
      or 1, 1, Sq, Skv]
  - require: blockSize % blockStep === 0 && blockSize <= largestBlock
    when: paged && !quantizedQuery
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: blockSize is {blockSize}, but for this call must be a multiple of {blockStep} up to {largestBlock}
    breaks:
      query: 'float16[2, 2, 1, 16]'
      key: ['float16[2, 2, 1024, 16]']
      value: ['float16[2, 2, 1024, 16]']
      actualSeqLengthsKvOptional: [16]
      blockTableOptional: 'int32[2, 1]'
      blockSize: 1024
  - require: queryPaddingSizeOptional === null && kvPaddingSizeOptional === null
    when: paged
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: a paged cache takes no padding
    breaks:
      key: ['int8[2, 2, 512, 128]']
      value: ['int8[2, 2, 512, 128]']
      actualSeqLengthsKvOptional: [16]
      blockTableOptional: 'int32[2, 1]'
      blockSize: 512
      kvPaddingSizeOptional: 'int64[1]'
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
  - require: deqScale1Optional === null && quantScale1Optional === null && deqScale2Optional === null
    when: plain || quantizedLatent
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: this call takes none of deqScale1Optional, quantScale1Optional and deqScale2Optional
  - require: usualLayouts.includes(layout) || quantScale2Optional.shape === [1] || quantScale2Optional.shape === [N, Dv]
    when: quantizedOut
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: quantScale2Optional has shape {quantScale2Optional.shape}, but layout {layout} takes [1] or {[N, Dv]}
  - require: attentionOut.dtype === int8
    when: quantizedOut && hasPrefix
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but with a shared prefix a quantized result must be int8
    breaks:
      key: ['float8_e4m3fn[2, 2, 16, 128]']
      value: ['float8_e4m3fn[2, 2, 16, 128]']
      attenMaskOptional: 'bool[2048, 2048]'
      sparseMode: 4
      valueSharedPrefixOptional: 'float8_e4m3fn[1, 2, 4, 128]'
      keySharedPrefixOptional: 'float8_e4m3fn[1, 2, 4, 128]'
      keyAntiquantScaleOptional: 'float16[256]'
      valueAntiquantScaleOptional: 'float16[256]'
      quantScale2Optional: 'float32[1]'
  - require: plain && !latent && !padded && !hasPrefix && !hasBias && !quantizedOut
    when: hasSink
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: learnableSinkOptional goes with no quantization, padding, shared prefix, position bias or heads of size 512
  - require: '[64, 128, 192].includes(D) && (Dv === 64 || Dv === 128)'
    when: hasSink
    products: ascend-950
    since: 9.1.0
    status: 561002
    message: >-
      query and value have heads of size {D} and {Dv}, but learnableSinkOptional needs 64, 128 or 192, and 64 or 128
