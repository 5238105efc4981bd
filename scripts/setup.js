// Makes a fresh clone ready.
import { installDependencies } from './dependencies.js';

installDependencies();
await import('./build.js');
