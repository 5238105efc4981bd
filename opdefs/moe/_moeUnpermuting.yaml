# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeUnpermuting
extends: moePermutation
params:
  permutedTokens: { type: tensor, dtypes: floats, sizes: [_, H] }
  probsOptional: { type: tensor, sizes: [Tokens, K] }
  out: { type: tensor, direction: out, defaultSizes: [tokens, H], dtype: permutedTokens.dtype, contiguous: true }
rules:
  - accept: out.empty
  - { use: sizes, status: 561002 }
  - require: sortedIndices.shape[0] === probsOptional.numel
    status: 561002
    message: sortedIndices has shape {sortedIndices.shape}, but probsOptional has {Tokens} tokens of {K} choices
    breaks: { probsOptional: 'float32[2, 3]' }
  - use: moeAtMost(K, 512, 'experts for each token')
    products: before-950
    status: 561002
    breaks: { sortedIndices: 'int32[513]', probsOptional: 'float32[1, 513]' }
example: { permutedTokens: 'float32[4, 128]', sortedIndices: 'int32[4]' }
