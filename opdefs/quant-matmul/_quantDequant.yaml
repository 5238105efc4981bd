# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantDequant
params:
  x: { type: tensor, dtypes: float16, note: 'The left matrix, [m, k].' }
  weight: { type: tensor, formats: [ND, FRACTAL_NZ], dtypes: int8 }
  weightScale: { type: tensor, dtypes: [float32, int64], note: One scale for each column of the result. }
  biasOptional: { type: tensor, optional: true, note: Reserved. }
  xScaleOptional: { type: tensor, optional: true, note: 'The scales of x. Left out, each row gets one from its largest value.' }
  xOffsetOptional: { type: tensor, optional: true, note: Reserved. }
  smoothScaleOptional: { type: tensor, optional: true, dtypes: float16, note: Multiplies the columns of x first. }
  xQuantMode: { type: string, default: pertoken, values: [pertoken, pertensor], note: 'Whether x has a scale for each row, or one in all.' }
  transposeWeight: { type: bool, default: true, note: Must be true. }
  out: { type: tensor, direction: out, dtypes: float16, defaultShape: '[x.shape[0], weightScale.shape[-1]]' }
rules:
  - { use: 'equal(transposeWeight, true)', first: true }
