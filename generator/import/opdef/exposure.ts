// Whether a build makes an OpDef a public op. The OpDef does not say; the CMakeLists.txt beside or above it does.
import { basename, dirname, join } from 'node:path';
import type { Exposure } from '../statement.js';
import { filesIn, textOf } from './cpp/files.js';

const FOLDERS_SEARCHED = 3;
const EXPOSURES = new Map<string, Exposure>([
  ['aclnn', 'public'],
  ['aclnn_inner', 'inner'],
  ['aclnn_exclude', 'excluded'],
  ['no_need_aclnn', 'excluded'],
  ['op_host_aclnn', 'public'],
  ['op_host_aclnnInner', 'inner'],
  ['op_host_aclnnExc', 'excluded'],
]);

function commandsIn(folder: string): string[][] {
  const text = textOf(join(folder, 'CMakeLists.txt')).replace(/#.*/g, '');
  return text.split(')').map((command) => command.split(/[\s("]+/).filter(Boolean));
}

function valuesOf(keyword: string, words: readonly string[]): string[] {
  const rest = words.includes(keyword) ? words.slice(words.indexOf(keyword) + 1) : [];
  const end = rest.findIndex((word) => /^[A-Z_]+$/.test(word));
  return end < 0 ? rest : rest.slice(0, end);
}

function byTarget([command, target, ...sources]: readonly string[], name: string): Exposure[] {
  const exposure =
    command === 'target_sources' && sources.some((path) => basename(path) === name) && EXPOSURES.get(target);
  return exposure ? [exposure] : [];
}

function byOpType(words: readonly string[], name: string): Exposure[] {
  const kinds = valuesOf('ACLNNTYPE', words);
  return valuesOf('OPTYPE', words).flatMap((type, index) =>
    name.startsWith(`${type}_def`) || type.includes('$') ? (EXPOSURES.get(kinds[index]) ?? []) : [],
  );
}

/** A project from msopgen says nothing, and generates every op. */
function listedExposure(file: string): Exposure {
  for (let up = 0; up < FOLDERS_SEARCHED; up++) {
    const commands = commandsIn(join(dirname(file), '../'.repeat(up)));
    // Where both forms are used, the target is for the open build, and the pairs for the vendor's own.
    for (const exposuresIn of [byTarget, byOpType]) {
      const found = commands.flatMap((words) => exposuresIn(words, basename(file)));
      // An op that is listed as both has a handwritten function in the place of the public one.
      if (found.length > 0) return found.find((exposure) => exposure !== 'public') ?? 'public';
    }
    // A folder that lists its OpDefs does not build the others.
    if (up === 0 && commands.some((words) => words.includes('ACLNNTYPE'))) return 'excluded';
  }
  return 'public';
}

/** Whether the handwritten functions can be seen to leave dtypes alone. */
function passesTensorsOn(file: string): boolean {
  const folders = ['.', 'op_api', '../op_api'].map((name) => join(dirname(file), name));
  const sources = folders.flatMap((folder) => filesIn(folder, /^aclnn.*\.cpp$/)).map(textOf);
  return (
    sources.length > 0 &&
    sources.every((text) => text && !/Cast\w*\(|SetDataType|aclCreateTensor\(|TensorHolder/.test(text))
  );
}

export function exposureOf(file: string): Exposure {
  const listed = /_aicpu_def\.\w+$/.test(file) ? 'excluded' : listedExposure(file);
  return listed === 'inner' && !passesTensorsOn(file) ? 'excluded' : listed;
}

/** The ops that have a page in the op's folder. */
export function documentedBeside(file: string): string[] {
  return filesIn(join(dirname(file), '../docs'), /^aclnn.*\.md$/).flatMap((page) => basename(page, '.md').split('&'));
}
