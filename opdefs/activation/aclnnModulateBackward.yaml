# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnModulateBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  grad_output: { type: tensor, rank: 3, formats: public, dtypes: floats }
  input: { type: tensor, rank: 3, formats: public, dtypes: floats }
  scale: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats }
  shift: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats }
  grad_input: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  grad_scale: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  grad_shift: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
changes:
  9.2.0-beta.2: { products: from-a2 }
