# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mhcPost
params:
  x:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [...Tokens, N, D]
    note: The N residual streams of each token, each of D values.
  hRes: { type: tensor, dtypes: float32, sizes: [...Tokens, N, N], note: 'Mixes the streams, applied transposed.' }
  hOut: { type: tensor, sizes: [...Tokens, D], note: The output of the layer. }
  hPost: { type: tensor, dtypes: float32, sizes: [...Tokens, N], note: How much of hOut each stream gets. }
example: { x: 'float16[2, 4, 128]', hRes: 'float32[2, 4, 4]', hOut: 'float16[2, 128]', hPost: 'float32[2, 4]' }
