import { join } from 'node:path';
import { packageRoot } from '../../runtime/backend/package-root.js';

export const PACKAGE_ROOT = packageRoot();

export const PACKAGE_OPDEFS = join(PACKAGE_ROOT, 'opdefs');
