import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';

const markdown = new MarkdownIt({ html: true });

export function tokensOf(path: string) {
  return markdown.parse(readFileSync(join(PACKAGE_ROOT, path), 'utf8'), {});
}

export const PAGES = [
  ...readdirSync(PACKAGE_ROOT),
  ...readdirSync(join(PACKAGE_ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));

/** The fenced blocks of those languages, in every page. */
export function samples(...languages: string[]) {
  return PAGES.flatMap((page) =>
    tokensOf(page)
      .filter(({ type, info }) => type === 'fence' && languages.includes(info.split(' ')[0]))
      .map(({ map, content }) => ({ page, place: `${page}:${map![0] + 1}`, code: content })),
  );
}
