# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChamferDistanceBackward
summary: Computes the gradients of the Chamfer distance between two sets of points.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  xyz1: { type: tensor, dtypes: [float32, float16], note: '[batch, points, 2].' }
  xyz2: { type: tensor, dtypes: [float32, float16], note: '[batch, points, 2].' }
  idx1: { type: tensor, dtypes: int32, note: 'For each point of xyz1, the nearest in xyz2.' }
  idx2: { type: tensor, dtypes: int32, note: 'For each point of xyz2, the nearest in xyz1.' }
  gradDist1: { type: tensor, dtypes: [float32, float16] }
  gradDist2: { type: tensor, dtypes: [float32, float16] }
  gradXyz1:
    type: tensor
    direction: out
    dtypes: [float32, float16]
    defaultShape: xyz1.shape
    defaultDtype: xyz1.dtype
  gradXyz2:
    type: tensor
    direction: out
    dtypes: [float32, float16]
    defaultShape: xyz2.shape
    defaultDtype: xyz1.dtype
rules:
  - accept: xyz1.empty || xyz2.empty || idx1.empty || idx2.empty || gradDist1.empty || gradDist2.empty
  - use: receives(gradXyz1, xyz1.shape, xyz1.dtype)
  - use: receives(gradXyz2, xyz2.shape, xyz1.dtype)
changes:
  9.2.0-beta.2:
    products: from-a2
