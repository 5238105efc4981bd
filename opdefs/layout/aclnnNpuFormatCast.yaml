# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNpuFormatCast
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  srcTensor:
    type: tensor
    rank: 2..6
    formats: [public, FRACTAL_NZ, NDC1HWC0, FRACTAL_Z_3D]
    dtypes: { all: [floats, float4s, int8, int32, uint8, hifloat8, float8_e4m3fn], a2-a3: [+uint32] }
  dstTensor:
    type: tensor
    direction: out
    rank: 4..8
    formats: [public, NC1HWC0, FRACTAL_Z, FRACTAL_NZ, NDC1HWC0, FRACTAL_Z_3D]
    dtypes: [floats, int8, int32, uint8, uint32, hifloat8, float8_e4m3fn, float4_e2m1]
changes:
  8.5.0:
    params:
      srcTensor:
        dtypes:
          atlas-a2: [-hifloat8, -float4_e1m2]
          atlas-a3: [-float4s, -hifloat8, -float8_e4m3fn]
          ascend-950: [-uint8, -hifloat8, -float4_e1m2]
      dstTensor:
        formats: [public, FRACTAL_NZ, NDC1HWC0, FRACTAL_Z_3D]
        dtypes:
          atlas-a2, ascend-950: [-hifloat8]
          atlas-a3: [-hifloat8, -float8_e4m3fn, -float4_e2m1]
  9.0.0:
    params:
      srcTensor: { dtypes: { a2-a3: [-hifloat8, -float4_e1m2], ascend-950: [-uint8, -hifloat8, -float4_e1m2] } }
      dstTensor:
        formats: [public, FRACTAL_NZ, NDC1HWC0, FRACTAL_Z_3D, FRACTAL_NZ_C0_16, FRACTAL_NZ_C0_32]
        dtypes: [-hifloat8]
  9.2.0-beta.2:
    params:
      srcTensor: { dtypes: { ascend-950: [+uint32] } }
unread:
  - '9.1.0 aclnnNpuFormatCast.md:47: the direction of dstTensor, which is taken for an output'
