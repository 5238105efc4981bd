# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHansEncode
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  inputTensor: { type: tensor, formats: public, dtypes: floats }
  pdfRef: { type: tensor, direction: inout, formats: public, dtypes: int32 }
  statistic: bool
  reshuff: bool
  mantissaOut: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  fixedOut: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  varOut: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
