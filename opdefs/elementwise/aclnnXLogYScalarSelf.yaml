# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXLogYScalarSelf
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: scalar, dtypes: { 'atlas-training, atlas-inference, atlas-a2': any, atlas-a3: [reals, bool] } }
  other:
    type: tensor
    formats: public
    dtypes:
      atlas-training, atlas-inference, atlas-a2: any
      atlas-a3: [reals, bool]
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      atlas-training, atlas-inference, atlas-a2: any
      atlas-a3: floats
