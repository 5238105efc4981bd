// The grammar takes `vector<T> v{a, b}` for two comparisons or for a function, and loses its way.

const PREFIX = 'hoisted_type_';
const CONTAINER = String.raw`(?:vector|array|(?:unordered_)?(?:map|set)|pair|tuple|initializer_list|list|deque)`;
/** With no other template inside it. */
const INNERMOST = new RegExp(
  String.raw`(?<![\w:.>])(?:(?:std ?:: ?)?${CONTAINER}\s{0,9}<[^<>;{}]{1,200}>(?! ?::)|std::(?:vector|array)(?= \w))`,
  'g',
);
const MAX_NESTING = 4;
const TYPE = String.raw`${PREFIX}\d+|auto|bool|int|float|double|\w{1,9}_t|string|DataType|Format|Shape|OpAICoreConfig`;
const BRACED = new RegExp(
  String.raw`(?<!\w)(?:${TYPE})[\s&]{1,99}\w+(?:\[\w*\])?\s{0,99}(?:\{[^{}]{0,200}\} ?, ?\w+ ?){0,20}\{`,
  'g',
);

/** Gives braced initializers an `=`, and the standard containers aliases, which it declares after the last line. */
export function disambiguate(source: string): string {
  const aliases = new Map<string, string>();
  let text = source;
  for (let round = 0; round < MAX_NESTING; round++) {
    text = text.replace(INNERMOST, (type) => {
      const alias = aliases.get(type) ?? `${PREFIX}${aliases.size}`;
      aliases.set(type, alias);
      return `${alias} ${type.replace(/[^\n]/g, '')}`;
    });
  }
  text = text.replace(BRACED, (declaration) => declaration.replaceAll('{', '={'));
  return `${text}\n;${[...aliases].map(([type, alias]) => `using ${alias} = ${type};`).join('')}`;
}
