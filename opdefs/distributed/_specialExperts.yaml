# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: specialExperts
params:
  elasticInfoOptional: { type: tensor, optional: true, dtypes: int32, note: Which ranks remain after the communicator has shrunk. }
  zeroExpertNum: { type: int64, default: 0, note: 'The number of experts that give zeros, numbered after the routed ones.' }
  copyExpertNum: { type: int64, default: 0, note: 'The number of experts that give their input back, numbered next.' }
  constExpertNum: { type: int64, default: 0, note: 'The number of experts that mix their input with a constant, numbered last.' }
