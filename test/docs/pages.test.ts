import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { cli, jsonLines } from '../support/cli.js';
import { PAGES, samples, tokensOf } from './pages.js';

function linksOf(page: string) {
  return tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^[a-z]+:/.test(link))
    .map(decodeURIComponent);
}

/** As GitHub makes them from headings. */
function anchorsOf(page: string) {
  return tokensOf(page)
    .filter((_, index, all) => all[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replaceAll(' ', '-')
        .replace(/[^\p{L}\d_-]/gu, ''),
    );
}

test.for(PAGES)('the links in %s resolve', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(PACKAGE_ROOT, target))) return true;
    return anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test('cli.md has every command and flag', () => {
  const sections = readFileSync(join(PACKAGE_ROOT, 'docs/cli.md'), 'utf8').split(/^## /m);
  const commands = [...cli(['--help']).stdout.matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toContain('generate');
  const missing = commands.flatMap((command) => {
    const section = sections.find((text) => text.startsWith(`${command}\n`));
    const flags = cli([command, '--help']).stdout.match(/--(?!help|opdefs)[a-z-]+/g) ?? [];
    return section ? flags.filter((flag) => !section.includes(flag)).map((flag) => `${command} ${flag}`) : command;
  });
  expect(missing).toEqual([]);
});

test("cli.md shows explain's real answers", () => {
  const [calls, answers] = samples('jsonl').filter(({ page }) => page === 'docs/cli.md');
  expect(jsonLines(cli(['explain', '-'], calls.code).stdout)).toEqual(jsonLines(answers.code));
});
