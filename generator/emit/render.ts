// Fills in the templates of C++ files.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Handlebars from 'handlebars';
import { rememberFor } from '../support/cache.js';
import type { GeneratedFile } from './generated-file.js';

const templates = new Map<string, Handlebars.TemplateDelegate>();

/** Loads Handlebars, which a run that changes no prototype can do without. */
function compile(name: string): Handlebars.TemplateDelegate {
  const source = readFileSync(new URL(`templates/${name}.hbs`, import.meta.url), 'utf8');
  const handlebars = createRequire(import.meta.url)('handlebars') as typeof Handlebars;
  const template = handlebars.compile(source, { noEscape: true, strict: true });
  templates.set(name, template);
  return template;
}

export function render(path: string, template: string, view: object): GeneratedFile {
  return { path, text: rememberFor(path, view, () => (templates.get(template) ?? compile(template))(view)) };
}
