// Builds the command line, generates the bindings with it, then builds the native code, the bundle and the types.
import { buildCommandLine, buildLibrary, buildNative, buildTypes, generate } from './build-steps.js';

await buildCommandLine();
await generate();
buildNative();
await buildLibrary();
await buildTypes();
