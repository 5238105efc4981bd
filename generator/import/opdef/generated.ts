// The aclnn functions that the vendor's build generates from a declaration.
import { FORMAT_NAMES } from '../../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../../runtime/vocabulary/products.js';
import { isPointer } from '../../definition/names.js';
import { UserError } from '../../support/failure.js';
import { isTensorKind, MAX_PARAMS, renameIn, takesDtypes } from '../statement.js';
import type { Gap, StatedParam, Statement } from '../statement.js';
import { Unread, type Attribute, type OpDeclaration, type Port } from './declaration.js';
import { DtypeTable, isAligned, type Typed } from './dtypes.js';
import { capitalized } from '../../source/text.js';

const MAX_CELLS = 300_000;

export interface Generated {
  readonly symbol: string;
  readonly statement: Statement;
  readonly gaps: readonly Gap[];
}

function camelCase(text: string): string {
  return text[0].toLowerCase() + text.slice(1).replace(/_(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** Whether it is one side of an input and an output that share a name. */
export function isInPlace(port: Port, ports: readonly Port[]): boolean {
  return ports.some(({ name, isOutput }) => name === port.name && isOutput !== port.isOutput);
}

export function portName(port: Port, ports: readonly Port[]): string {
  const isSole = port.isOutput && ports.filter(({ isOutput }) => isOutput).length === 1;
  const stem = camelCase(port.name);
  const name = isInPlace(port, ports) ? `${stem}Ref` : isSole ? 'out' : port.isOutput ? `${stem}Out` : stem;
  return port.need === 'optional' ? `${name}Optional` : name;
}

export function attributeName({ name, kind, isOptional }: Attribute): string {
  return camelCase(name) + (isOptional && isPointer(kind) ? 'Optional' : '');
}

function attributeParam(attribute: Attribute, gaps: Gap[]): StatedParam {
  const { kind, isOptional } = attribute;
  const [name, fallback] = [attributeName(attribute), isOptional ? attribute.default : undefined];
  if (fallback instanceof Unread) gaps.push({ line: fallback.line, message: `the default of ${name}` });
  return {
    name,
    kind,
    const: isPointer(kind) && kind !== 'string',
    optional: (isOptional && isPointer(kind)) || undefined,
    default: fallback instanceof Unread ? undefined : fallback,
  };
}

function portParam({ ports, kernels }: OpDeclaration, index: number, gaps: Gap[]): StatedParam {
  const port = ports[index];
  const name = portName(port, ports);
  const kind = port.hostKind ?? (port.need === 'dynamic' ? 'tensors' : 'tensor');
  const columns = kernels.map(({ columns: all }) => all[index]);
  for (const { dtypes, formats } of columns) {
    if (dtypes instanceof Unread) gaps.push({ line: dtypes.line, message: `a dtype of ${name}` });
    if (formats instanceof Unread) gaps.push({ line: formats.line, message: `a format of ${name}` });
  }
  const formats = columns.flatMap((column): unknown => column.formats);
  const hasFormats = isTensorKind(kind) && formats.length > 0 && formats.every((format) => typeof format === 'string');
  const isWritable = /.Ref$/.test(name) || (kind === 'tensor' && ports.some((other) => other.hasComputedShape));
  const isUpdated = isTensorKind(kind) && (isInPlace(port, ports) || /.Ref$/.test(name));
  return {
    name,
    kind,
    // Even outputs are const in a generated header.
    const: !isTensorKind(kind) || !isWritable,
    direction: port.isOutput ? 'out' : isUpdated ? 'inout' : 'in',
    optional: port.need === 'optional' || undefined,
    formats: hasFormats ? FORMAT_NAMES.filter((format) => formats.includes(format)) : undefined,
    contiguous: port.isOutput || undefined,
  };
}

/** The ports that are parameters of a version, by their index. */
function portParams(op: OpDeclaration, version: number, gaps: Gap[]): Map<number, StatedParam> {
  const params = new Map<number, StatedParam>();
  for (const [index, port] of op.ports.entries()) {
    const name = portName(port, op.ports);
    if ((port.version ?? 0) > version || (port.isOutput && name.endsWith('Ref'))) continue;
    // The generator tells an in-place output by its name, so an optional one stays, as a second parameter.
    const param = portParam(op, index, gaps);
    params.set(
      index,
      port.isOutput && isInPlace(port, op.ports) ? { ...param, name: `${camelCase(port.name)}OutOptional` } : param,
    );
  }
  return params;
}

function statementOf(op: OpDeclaration, version: number, gaps: Gap[]): Statement {
  const declared = portParams(op, version, gaps);
  const attributes = op.attributes
    .filter((each) => (each.version ?? 0) <= version)
    .map((each) => attributeParam(each, gaps));
  const names = [...declared.values(), ...attributes].map(({ name }) => name);
  if (names.length > MAX_PARAMS) throw new UserError(`it has more than ${MAX_PARAMS} parameters`);
  const twice = [...names, 'workspaceSize', 'executor'].find((name, index, all) => all.indexOf(name) !== index);
  if (twice) throw new UserError(`two parameters are called ${twice}`);

  const typed = [...declared].flatMap(([port, { name, kind, optional }]): Typed | [] => {
    const { isOutput, isConverted } = op.ports[port];
    const isGiven = isTensorKind(kind) && !optional && !isOutput;
    return takesDtypes(kind) && !isConverted ? { name, port, isGiven, isOutput, isTensor: kind === 'tensor' } : [];
  });
  const table = new DtypeTable(op.kernels, typed);
  const known = new Map<string, string | undefined>([
    ...[...op.ports.map((port) => portName(port, op.ports)), ...op.attributes.map(attributeName)].map(
      (name) => [name, names.includes(name) ? name : undefined] as const,
    ),
  ]);
  const firstOutput = op.ports.findIndex(({ isOutput }) => isOutput);
  const completed = new Map(declared);
  for (const param of typed) {
    const { shape, dtype } = (param.isOutput && op.inferred?.[param.port - firstOutput]) || {};
    const model = table.modelOf(param);
    const isOpen = !model && param.isOutput && !table.isDetermined(param);
    completed.set(param.port, {
      ...declared.get(param.port),
      name: param.name,
      dtypes: table.dtypesOf(param),
      dtype: model && `${model.name}.dtype`,
      // A generated op never runs these functions, so it does not insist on their answers.
      defaultShape: shape && renameIn(shape, known),
      defaultDtype: isOpen ? dtype && renameIn(dtype, known) : undefined,
    });
  }
  const params = [...completed.values()];
  const products = op.kernels.map(({ product }) => product);
  return {
    params: [
      ...params.filter(({ direction }) => direction !== 'out'),
      ...attributes,
      ...params.filter(({ direction }) => direction === 'out'),
    ],
    products: products.includes(undefined)
      ? undefined
      : Object.fromEntries(PRODUCTS.map((product) => [product, products.includes(product)])),
    dtypeRows: table.rows(({ port }) => completed.get(port)?.defaultDtype !== undefined),
  };
}

export function symbolOf(name: string, version = 0): string {
  return `aclnn${capitalized(name)}${version > 0 ? `V${version}` : ''}`;
}

/** One for each version. Throws a `UserError` where no prototype can be made. */
export function generatedFrom(op: OpDeclaration, line: number): Generated[] {
  const versions = new Set([0, ...[...op.ports, ...op.attributes].map(({ version = 0 }) => version)]);
  const cells = op.kernels.flatMap(({ columns }) =>
    columns.map(({ dtypes }) => (dtypes instanceof Unread ? 0 : (dtypes?.length ?? 0))),
  );
  if (versions.size * op.kernels.length * op.ports.length * cells.reduce((a, b) => Math.max(a, b), 1) > MAX_CELLS)
    throw new UserError(`its versions and chips have more than ${MAX_CELLS} dtypes in all`);
  return [...versions]
    .sort((a, b) => a - b)
    .map((version) => {
      const gaps = op.kernels.every(isAligned)
        ? []
        : [{ line, message: 'the combinations of dtypes, whose lists differ in length' }];
      return { symbol: symbolOf(op.name, version), statement: statementOf(op, version, gaps), gaps };
    });
}
