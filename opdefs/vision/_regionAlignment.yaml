# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: regionAlignment
params:
  boxes: { type: tensor, rank: 2, formats: ND, note: '[regions, 5], as image, x1, y1, x2, y2.' }
  spatialScale: { type: float, default: 1, note: Turns the regions' coordinates into pixels. }
  samplingRatio: { type: int64, default: 0, note: The samples along each side of a bin; 0 adapts them to the region. }
  aligned: { type: bool, default: false, note: Shifts the regions by half a pixel. }
rules:
  - use: atLeast(samplingRatio, 0)
  - use: positive(spatialScale)
