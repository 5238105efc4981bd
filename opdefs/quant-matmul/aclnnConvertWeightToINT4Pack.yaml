# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvertWeightToINT4Pack
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  weight: { type: tensor, rank: 2..3, formats: public, dtypes: int32 }
  weightInt4Pack: { type: tensor, direction: out, formats: [public, FRACTAL_NZ], dtypes: [int32, int4] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      weight: { formats: [public, FRACTAL_NZ] }
