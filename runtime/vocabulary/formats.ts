/** Each format's `aclFormat` value. */
export const FORMATS = {
  NCHW: 0,
  NHWC: 1,
  ND: 2,
  NC1HWC0: 3,
  FRACTAL_Z: 4,
  NC1HWC0_C04: 12,
  HWCN: 16,
  NDHWC: 27,
  FRACTAL_NZ: 29,
  NCDHW: 30,
  NDC1HWC0: 32,
  FRACTAL_Z_3D: 33,
  NC: 35,
  NCL: 47,
  FRACTAL_NZ_C0_16: 50,
  FRACTAL_NZ_C0_32: 51,
  FRACTAL_NZ_C0_2: 52,
  FRACTAL_NZ_C0_4: 53,
  FRACTAL_NZ_C0_8: 54,
} as const;

export type Format = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly Format[];

export function isFormat(name: unknown): name is Format {
  return typeof name === 'string' && Object.hasOwn(FORMATS, name);
}

/** Whether the format is a tiled, device-specific layout rather than a labelling of the axes. */
export function isPrivateFormat(format: string): boolean {
  return format.startsWith('FRACTAL') || format.includes('C0');
}

/** The format that torch_npu gives a tensor of this rank, and so the one best proven on hardware. */
export function formatForRank(rank: number): Format {
  return rank === 3 ? 'NCL' : rank === 4 ? 'NCHW' : rank === 5 ? 'NCDHW' : 'ND';
}
