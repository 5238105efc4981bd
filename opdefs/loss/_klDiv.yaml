# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: klDiv
params:
  self: { type: tensor, rank: 0..8, dtypes: floats, note: Log-probabilities. }
  target: { type: tensor, rank: 0..8, dtypes: floats }
  reduction: { type: int64, default: mean, values: klDivReduction }
  logTarget: { type: bool, default: false, note: Whether target holds log-probabilities too. }
