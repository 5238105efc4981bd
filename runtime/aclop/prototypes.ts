// The names and kinds of an op type's inputs and outputs, from the REG_OP declarations in CANN's own headers.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { backend } from '../backend/backend.js';
import { customOpFolders, oppFolder, readText } from '../backend/install.js';
import { declarationsIn, prototypeIn, type Port, type Prototype } from './reg-op.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** The body of each declaration, by type. */
let declarations: Map<string, string> | undefined;

/** In order of precedence. The built-in headers are in op_graph from 8.5. */
function headerFolders(): string[] {
  const { install } = backend();
  const opp = oppFolder(install);
  const builtIn = opp ? ['op_graph', 'op_proto'].map((name) => join(opp, 'built-in', name, 'inc')) : [];
  return [...customOpFolders(install).map((folder) => join(folder, 'op_proto/inc')), ...builtIn].filter(existsSync);
}

function readDeclarations(): Map<string, string> {
  const found = new Map<string, string>();
  for (const folder of headerFolders()) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.h'))) {
      for (const { type, body } of declarationsIn(readText(join(folder, file)).replace(COMMENT, ''))) {
        if (!found.has(type)) found.set(type, body);
      }
    }
  }
  return found;
}

export function installedPrototype(type: string): Prototype | undefined {
  const body = (declarations ??= readDeclarations()).get(type);
  return body === undefined ? undefined : prototypeIn(body);
}

/** The name of each of `count` tensors, where the ports leave no doubt. A dynamic `x` gives `x0`, `x1` and so on. */
export function namesOf(ports: readonly Port[], count: number): string[] | undefined {
  const varying = ports.filter(({ kind }) => kind !== 'required');
  if (varying.length > 1 || varying[0]?.kind === 'optional') return undefined;
  const length = Math.max(count - ports.length + 1, 0);
  return ports.flatMap(({ name, kind }) =>
    kind === 'dynamic' ? Array.from({ length }, (_, index) => `${name}${index}`) : name,
  );
}
