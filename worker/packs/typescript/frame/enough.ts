// Chooses between Sucrase and the real compiler, which is twenty times the download. Sucrase is enough
// when a source has nothing that it translates differently, and cutting the types out leaves the rest as it was.
import { Lines } from '../../../analysis/lines.ts';
import { isTypeSyntax } from '../../../analysis/nodes.ts';
import type { Translation } from '../../../frame/compile/program.ts';
import { stripped } from './stripped.ts';
import { type LooseNode, childrenInOrder, looseTreeOf } from './syntax.ts';

const NEVER_STRIPPED = [
  'TSModuleDeclaration',
  'Decorator',
  'TSImportEqualsDeclaration',
  'TSExportAssignment',
];
/** Each stands for the one expression or parameter in it. */
const WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TSParameterProperty',
];
/** What is left of these depends on which names are types. */
const LINKS = ['ImportDeclaration', 'ExportAllDeclaration', 'ExportSpecifier'];

const list = (value: unknown): LooseNode[] => value as LooseNode[];
const nameOf = (node: unknown): unknown => (node as LooseNode).name;

function isPlainNumber(node: LooseNode): boolean {
  if (node.type === 'Literal') return typeof node.value === 'number';
  return (
    ['UnaryExpression', 'BinaryExpression'].includes(node.type) && childrenInOrder(node).every(isPlainNumber)
  );
}

/** Sucrase declares an enum with `var`, and tells a text from a number only in a literal. */
function isPlainEnum(node: LooseNode, ast: LooseNode): boolean {
  const enums = list(ast.body)
    .map((statement) => (statement.declaration as LooseNode | null) ?? statement)
    .filter((other) => other.type === node.type && nameOf(other.id) === nameOf(node.id));
  const values = list(node.members).flatMap(
    ({ initializer }) => (initializer as LooseNode | undefined) ?? [],
  );
  return (
    enums.length === 1 &&
    enums[0] === node &&
    values.every((value) => value.type === 'Literal' || isPlainNumber(value))
  );
}

/** The compiler declares parameter properties ahead of the fields; Sucrase assigns them afterwards. */
function mixesProperties(classBody: LooseNode): boolean {
  const members = list(classBody.body);
  const parameters = members.flatMap(({ kind, value }) =>
    kind === 'constructor' ? list((value as LooseNode).params) : [],
  );
  const hasFields = members.some((member) => member.type === 'PropertyDefinition' && !member.static);
  return hasFields && parameters.some(({ type }) => type === 'TSParameterProperty');
}

function needsCompiler(node: LooseNode, ast: LooseNode): boolean {
  if (node.declare) return false;
  if (NEVER_STRIPPED.includes(node.type) || node.accessor || node.type === 'AccessorProperty') return true;
  if (node.type === 'TSEnumDeclaration') return !isPlainEnum(node, ast);
  if (node.type === 'ClassBody' && mixesProperties(node)) return true;
  return childrenInOrder(node).some((child) => needsCompiler(child, ast));
}

/** As Sucrase writes for a parameter property. */
function isOwnAssignment({ expression }: LooseNode): boolean {
  const { type, left, right } = (expression ?? {}) as Record<string, LooseNode | undefined> & {
    type?: string;
  };
  const isToThis =
    type === 'AssignmentExpression' && (left?.object as LooseNode | undefined)?.type === 'ThisExpression';
  return isToThis && nameOf(left?.property) === nameOf(right);
}

function isErased(node: LooseNode): boolean {
  const isSignature = (node.value as LooseNode | undefined)?.type === 'TSDeclareMethod';
  const isAbstractMember = node.abstract && !('superClass' in node);
  const isType = isTypeSyntax(node) && !WRAPPERS.includes(node.type);
  return Boolean(isType || node.declare || isSignature || isAbstractMember || node.exportKind === 'type');
}

/** The nesting of statements and expressions. Names are left out, since no cut can change one. */
function shapeOf(node: LooseNode, isLeftOut: (statement: LooseNode) => boolean): string {
  if (isErased(node) || LINKS.includes(node.type) || node.type === 'EmptyStatement') return '';
  if (node.type === 'Identifier' || isOwnAssignment(node) || isLeftOut(node)) return '';
  const inner = childrenInOrder(node)
    .map((child) => shapeOf(child, isLeftOut))
    .join('');
  if (node.type === 'ExportNamedDeclaration' && !node.declaration) return '';
  if (WRAPPERS.includes(node.type) || node.type.startsWith('Export') || node.type === 'ChainExpression')
    return inner;
  return `${node.type}${String(node.operator ?? node.kind ?? '')}${node.static ? 'static' : ''}(${inner})`;
}

function keepsShape(
  source: string,
  ast: LooseNode,
  { code, original }: Translation,
  plain: LooseNode,
): boolean {
  const [sourceLines, codeLines] = [new Lines(source), new Lines(code)];
  const enums = list(ast.body).filter(
    (node) => ((node.declaration as LooseNode | null) ?? node).type === 'TSEnumDeclaration',
  );
  function isFromEnum(node: LooseNode): boolean {
    const { line, column } = original(codeLines.positionAt(node.start));
    const offset = sourceLines.offsetAt(line, column);
    return enums.some(({ start, end }) => start <= offset && offset < end);
  }
  const made = new Set(list(plain.body).filter(isFromEnum));
  return shapeOf(ast, () => false) === shapeOf(plain, (node) => made.has(node));
}

/** Undefined when it takes the compiler. Throws for source that neither could read. */
export function strippedIfEnough(source: string, keepsImports: boolean): Translation | undefined {
  const ast = looseTreeOf(source, 'typescript');
  if (ast && needsCompiler(ast, ast)) return undefined;
  let translation: Translation;
  try {
    translation = stripped(source, keepsImports);
  } catch (fault) {
    if (ast) return undefined;
    throw fault;
  }
  const plain = looseTreeOf(translation.code, 'javascript');
  // When neither parses, the mistake is one of JavaScript's, and is reported as such.
  if (!ast && !plain) return translation;
  return ast && plain && keepsShape(source, ast, translation, plain) ? translation : undefined;
}
