# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: int8Matmul
extends: quantProduct
params:
  x1: { type: tensor, nullStatus: 561103, rank: 2..3, formats: public, dtypes: int8 }
  x2: { type: tensor, nullStatus: 561103, rank: 2..3, formats: public, dtypes: int8 }
  bias: { type: tensor, optional: true, formats: public, dtypes: int32, shape: '[n]', note: Added before scaling. }
  out: { type: tensor, direction: out, nullStatus: 561103, formats: public, dtypes: float16, shape: product }
rules:
  - require: x1.rank === 2 || x1.shape[0] === x2.shape[0]
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but their batch sizes must agree
