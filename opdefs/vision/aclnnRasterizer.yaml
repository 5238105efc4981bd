# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRasterizer
summary: Finds the nearest triangle at each pixel of a screen, and the pixel's barycentric coordinates in it.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  v: { type: tensor, dtypes: float32, note: 'The vertices, [count, 4], as x, y, z, w.' }
  f: { type: tensor, dtypes: int32, note: 'The triangles, [count, 3], as rows of v.' }
  dOptional: { type: tensor, optional: true, dtypes: float32, note: Ignored. }
  width: int64
  height: int64
  occlusionTruncation: { type: double, default: 0, note: Ignored. }
  useDepthPrior: { type: int64, default: 0, note: Must be 0. }
  findicesOut: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: '[height, width]', contiguous: true }
  barycentricOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: '[height, width, 3]', contiguous: true }
rules:
  - require: v.shape.slice(1) === [4] && f.shape.slice(1) === [3] && !v.empty && !f.empty
    message: v has shape {v.shape} and f has {f.shape}, but they need at least one row, of 4 and of 3
    status: 561002
  - { use: 'between(width, 1, 4096)', status: 561002 }
  - { use: 'between(height, 1, 4096)', status: 561002 }
  - { use: 'equal(useDepthPrior, 0)', status: 561002 }
  - { use: 'equal(findicesOut.shape, [height, width])', status: 561002 }
  - { use: 'equal(barycentricOut.shape, [height, width, 3])', status: 561002 }
example: { v: 'float32[3, 4]', f: 'int32[1, 3]', width: 2, height: 2 }
