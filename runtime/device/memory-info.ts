import { native } from '../backend/native.js';

/** In bytes, as the driver counts them. A product with no HBM has DDR. */
export function memoryInfo(device: number): { free: number; total: number } {
  const hbm = native.aclrtGetMemInfo(device, 'ACL_HBM_MEM');
  const [free, total] = hbm[1] > 0 ? hbm : native.aclrtGetMemInfo(device, 'ACL_DDR_MEM');
  return { free, total };
}
