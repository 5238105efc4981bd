# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThnnFusedLstmCellBackward
summary: Computes the gradients of thnnFusedLstmCell.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradHyOptional:
    type: tensor
    formats: ND
    shape: cx.shape
    dtype: cx.dtype
    note: Needed, despite its name in C.
  gradCOptional: { type: tensor, formats: ND, shape: cx.shape, dtype: cx.dtype, note: 'Needed, despite its name in C.' }
  cx: { type: tensor, rank: 2, formats: ND, dtypes: [float16, float32], note: The cell state before the step. }
  cy: { type: tensor, formats: ND, shape: cx.shape, dtype: cx.dtype }
  storage:
    type: tensor
    formats: ND
    shape: '[cx.shape[0], 4 * cx.shape[1]]'
    dtype: cx.dtype
    note: The activated gates from the forward op.
  hasBias: { type: bool, note: 'If false, gradBiasOut is left unwritten.' }
  gradGatesOut: { type: tensor, direction: out, formats: ND, shape: storage.shape, dtype: cx.dtype }
  gradCxOut: { type: tensor, direction: out, formats: ND, shape: cx.shape, dtype: cx.dtype }
  gradBiasOut: { type: tensor, direction: out, formats: ND, defaultShape: '[storage.shape[1]]', dtype: cx.dtype }
rules:
  - use: notEmpty(cx)
  - { use: 'equal(gradBiasOut.shape, [storage.shape[1]])', when: hasBias }
example:
  gradHyOptional: float32[1, 2]
  gradCOptional: float32[1, 2]
  cx: float32[1, 2]
  cy: float32[1, 2]
  storage: float32[1, 8]
