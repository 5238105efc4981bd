import { loadModel } from '../../generator/model/load.js';
import { scratch } from '../support/scratch.js';

/** The model of one op, aclnnProbe, from the rest of its definition. */
export function probeModel(yaml: string) {
  return loadModel(scratch({ 'probes/aclnnProbe.yaml': `op: aclnnProbe\n${yaml}` }));
}
