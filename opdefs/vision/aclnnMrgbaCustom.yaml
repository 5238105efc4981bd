# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMrgbaCustom
summary: Multiplies an RGB image by an alpha mask.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  rgb: { type: tensor, dtypes: uint8 }
  alpha: { type: tensor, dtypes: uint8, note: 'The opacity at each pixel, from 0 to 255.' }
  out: { type: tensor, direction: out, const: true, dtypes: uint8, defaultShape: rgb.shape, contiguous: true }
rules:
  - use: imageChannels(rgb, 3)
  - use: imageChannels(alpha, 1)
  - use: broadcasts(alpha, rgb)
example: { rgb: 'uint8[2, 2, 3]', alpha: 'uint8[2, 2, 1]' }
