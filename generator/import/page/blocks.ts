// A page as a flat run of lines and tables, whatever its markup.
import { DomHandler, isTag, isText, type AnyNode, type Element } from 'domhandler';
import { Parser } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import { UserError } from '../../support/failure.js';
import { blanked, lineFinder } from '../read/lines.js';

export interface TextLine {
  readonly line: number;
  /** Authors indent by eye, so this tells what belongs to what better than Markdown's own nesting. */
  readonly indent: number;
  readonly text: string;
  readonly heading?: boolean;
}

export interface Row {
  readonly line: number;
  /** With spanning cells repeated. Items and paragraphs within a cell are on lines of their own. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly line: number;
  readonly indent: number;
  readonly rows: readonly Row[];
}

export type Block = TextLine | Table;

const MAX_HTML_NESTING = 512;
const MAX_COLUMNS = 64;
const LONGEST_LINE = 8000;
const TABLE_MARK = '\uE000';
const BREAKING_TAGS = /^(br|li|p|div|ul|ol|tr|summary|details)$/;

const markdown = new MarkdownIt({ html: true }).disable(['code', 'html_block', 'lheading', 'emphasis', 'reference']);

export function isTable(block: Block): block is Table {
  return 'rows' in block;
}

/** Added to the indent of plain text, which belongs to a bullet above it even where it is not indented further. */
export const PARAGRAPH = 0.5;

export function isItem(block: Block): boolean {
  return Number.isInteger(block.indent);
}

/** One spelling for punctuation, and no marks of emphasis or quotation. */
export function plain(text: string): string {
  return text
    .slice(0, LONGEST_LINE)
    .replace(/[¹²³⁴]/g, (mark) => `^${mark}`)
    .normalize('NFKC')
    .replace(/\[([^[\]\n]{0,80})\]\([^()\n]{0,200}(?:\.md|\.html?|#|\/)[^()\n]{0,200}\)/g, '$1')
    .replace(/\*\*|[`“”"\\\u200b]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .trim();
}

function parseHtml(html: string): AnyNode[] {
  const handler = new DomHandler(undefined, { withStartIndices: true });
  let depth = 0;
  const [open, close] = [handler.onopentag.bind(handler), handler.onclosetag.bind(handler)];
  handler.onopentag = (name, attributes) => {
    if (++depth > MAX_HTML_NESTING) throw new UserError(`HTML nested more than ${MAX_HTML_NESTING} levels deep`);
    open(name, attributes);
  };
  handler.onclosetag = () => {
    depth--;
    close();
  };
  // A bare `<`, as in `a<b`, would swallow the text up to the next `>`.
  new Parser(handler).end(html.replace(/<(?![/!]?[a-z][a-z\d:-]{0,30}(?:\s[^<>]{0,500})?\/?>)/gi, '＜'));
  return handler.root.children;
}

const isCell = ({ name }: Element): boolean => /^t[dh]$/.test(name);

function textOf(nodes: readonly AnyNode[]): string {
  const pieces = nodes.map((node) => {
    if (isText(node)) return node.data;
    if (!isTag(node) || isCell(node) || /^(del|s|script|style)$/.test(node.name)) return '';
    const inner = textOf(node.children);
    return node.name === 'sup' ? `^${inner}` : BREAKING_TAGS.test(node.name) ? `\n${inner}\n` : inner;
  });
  return pieces.join('');
}

/** The cells of each row, wherever unclosed tags have left them. */
function cellsByRow(nodes: readonly AnyNode[], rows: Element[][] = [], inRow = false): Element[][] {
  let isOpen = inRow;
  for (const node of nodes.filter(isTag)) {
    if (node.name === 'tr' || (isCell(node) && !isOpen)) rows.push([]);
    if (isCell(node)) rows[rows.length - 1].push(node);
    isOpen = isCell(node) || (isOpen && node.name !== 'tr');
    cellsByRow(node.children, rows, isOpen || node.name === 'tr');
  }
  return rows;
}

function htmlRows(html: string, firstLine: number): Row[] {
  const lineAt = lineFinder(html);
  const spanning: { text: string; rows: number }[] = [];
  return cellsByRow(parseHtml(html)).flatMap((row): Row | [] => {
    const cells: string[] = [];
    const fill = (): void => {
      while (spanning[cells.length]?.rows > 0) {
        spanning[cells.length].rows--;
        cells.push(spanning[cells.length].text);
      }
    };
    for (const { children, attribs } of row) {
      fill();
      const text = plain(textOf(children));
      for (let span = Number(attribs.colspan) || 1; span > 0 && cells.length < MAX_COLUMNS; span--) {
        spanning[cells.length] = { text, rows: (Number(attribs.rowspan) || 1) - 1 };
        cells.push(text);
      }
    }
    fill();
    return row.length > 0 ? { line: firstLine + lineAt(row[0].startIndex ?? 0) - 1, cells } : [];
  });
}

function inlineText(source: string): string {
  const short = source.slice(0, LONGEST_LINE);
  return plain(
    /[<&[]/.test(short)
      ? textOf(parseHtml(markdown.renderInline(short.replace(/<\/?[a-z]+:[a-z]+(?: [^<>]*)?>/g, ''))))
      : short,
  );
}

function indentOf(line = ''): number {
  const [, space, bullet] = /^(\s*)([-*+]\s|\d+\.\s)?/.exec(line) ?? [];
  return space.replace(/\t/g, '    ').length + (bullet ? 0 : PARAGRAPH);
}

/** HTML tables are parsed apart, since a blank line or a stray indent in one would end it for Markdown. */
export function markdownBlocks(page: string): Block[] {
  const source = page.replace(/<!--[^]*?(?:-->|$)/g, blanked);
  const lineAt = lineFinder(source);
  const sourceLines = source.split('\n');
  const blocks: Block[] = [];
  const rest = source.replace(
    /<table\b[^]*?(?:<\/table>|(?=<table\b|\n#{1,4} )|$)/gi,
    (html: string, offset: number) => {
      const line = lineAt(offset);
      blocks.push({ line, indent: indentOf(sourceLines[line - 1]), rows: htmlRows(html, line) });
      return TABLE_MARK + html.replace(/[^\n]+/g, '');
    },
  );
  const addLines = (lines: readonly string[], first: number, heading: boolean): void => {
    for (const [index, whole] of lines.entries()) {
      for (const text of whole.replace(TABLE_MARK, '').split('\n').filter(Boolean)) {
        blocks.push({ line: first + index, indent: indentOf(sourceLines[first + index - 1]), text, heading });
      }
    }
  };
  let rows: { line: number; cells: string[] }[] | undefined;
  const tokens = markdown.parse(rest, {});
  for (const [index, { type, map, content }] of tokens.entries()) {
    const line = (map?.[0] ?? 0) + 1;
    if (type === 'table_open') blocks.push({ line, indent: indentOf(sourceLines[line - 1]), rows: (rows = []) });
    else if (type === 'table_close') rows = undefined;
    else if (type === 'tr_open') rows?.push({ line, cells: [] });
    else if (type === 'inline' && rows) rows[rows.length - 1].cells.push(inlineText(content));
    else if (type === 'inline')
      addLines(content.split('\n').map(inlineText), line, tokens[index - 1].type === 'heading_open');
    else if (type === 'fence' && !content.includes('#include'))
      addLines(content.split('\n').map(plain), line + 1, false);
  }
  return blocks.sort((a, b) => a.line - b.line);
}

/** Text saved from a browser. Inline code falls on lines of its own, and a table's cells are parted by tabs. */
export function savedTextBlocks(page: string): Block[] {
  const blocks: Block[] = [];
  let joinsNext = false;
  // An item can start in the middle of a line.
  const pieces = page
    .split('\n')
    .flatMap((whole, index) => whole.split(/(?<=。) ?(?=- )/).map((source) => ({ source, line: index + 1 })));
  for (const { source, line } of pieces) {
    const last = blocks.at(-1);
    const cells = source.trim().split('\t').map(plain);
    const text = plain(source).replace(/^[-*•·] /, '');
    const isCode = /^(?!acl)[a-z]\w*$/.test(text);
    if (!text) continue;
    if (cells.filter(Boolean).length > 2 || (cells.length === 2 && /^(.{1,2}|是否支持|supported)$/i.test(cells[1]))) {
      if (last && isTable(last)) (last.rows as Row[]).push({ line, cells });
      else blocks.push({ line, indent: 0, rows: [{ line, cells }] });
    } else if ((isCode || joinsNext) && last && !isTable(last) && !/^\s*[-*•·]\s/.test(source)) {
      blocks[blocks.length - 1] = { ...last, text: `${last.text} ${text}`.slice(0, LONGEST_LINE) };
    } else {
      blocks.push({ line, indent: indentOf(source), text });
    }
    joinsNext = isCode || /[\p{Script=Han}、][a-z]\w{0,99}$/u.test(text.slice(-101));
  }
  return blocks;
}
