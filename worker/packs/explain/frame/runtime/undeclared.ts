// "x is not defined".
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { within } from '../../../../frame/compile/rewrite.ts';
import { undefinedName } from '../../../../frame/text/entries.ts';
import { ANY_MEMBER, COMMON_GLOBALS, KEYWORDS, keysOfGlobal } from '../builtIns.ts';
import { type Finding, type Repair, change, firstOf, found, put, putAt, repair } from '../finding.ts';
import { markAsync } from '../functionMarks.ts';
import { nearest } from '../nearness.ts';
import { codeOf } from '../syntax/characters.ts';
import { type Tree, isFunction, keyName, nodeOf } from '../tree.ts';
import { builtInFits } from './builtInFit.ts';
import { exportsOf } from './imports.ts';
import { runTogether } from './runTogether.ts';
import { type Scene, nearestTo } from './scene.ts';
import { nameOfSetting } from './setting.ts';

interface Unknown extends Scene {
  name: string;
  node: Identifier;
  /** Every use of the name that no declaration covers. */
  uses: Identifier[];
  visible: Variable[];
}

const FROM_ELSEWHERE: Record<string, [language: string, word: string]> = {
  True: ['Python', 'true'],
  False: ['Python', 'false'],
  None: ['Python', 'null'],
  print: ['Python', 'console.log'],
  str: ['Python', 'String'],
  int: ['Python', 'parseInt'],
  float: ['Python', 'parseFloat'],
  input: ['Python', 'prompt'],
  len: ['Python', '.length'],
  nil: ['Ruby', 'null'],
  puts: ['Ruby', 'console.log'],
  printf: ['C', 'console.log'],
};
const CALLED_ONLY = /^(print|str|int|float|input|len|puts|printf)$/;

const MEMBER_OF_CHAIN = /^(then|finally|map|filter|reduce|forEach|sort|join|split|slice|reverse)$/;

const TAKES_ITEM = /^(map|filter|find|findIndex|some|every|forEach|reduce)$/;

const isRead = ({ references }: Variable): boolean => references.some((use) => use.isRead());
const declarationOf = (variable: Variable): Identifier => variable.identifiers[0] as never;
const isCallee = (tree: Tree, node: AnyNode): boolean =>
  (tree.parentOf(node) as { callee?: AnyNode }).callee === node;

/** `{ a }` must keep its key when the value gets a longer name. */
const expanded = (tree: Tree, node: Identifier, text: string): ReturnType<typeof put> =>
  put(node, (tree.parentOf(node) as { shorthand?: boolean }).shorthand ? `${node.name}: ${text}` : text);

function specialWord({ tree, name, node, job, uses }: Unknown): Finding | undefined {
  const owner = tree.functionAround(node);
  if (name === 'await' && owner) return markAsync(tree, owner);
  if (name === 'arguments') return found('arrow-arguments');
  const [invisible] = /\p{Cf}/u.exec(name) ?? [];
  if (!invisible) return nameOfSetting(name, job);
  return found(
    'invisible',
    { code: codeOf(invisible), line: tree.lineOf(node) },
    { ...change(name, name.replace(/\p{Cf}/gu, ''), ...uses), key: 'remove-invisible' },
  );
}

function foreignWord({ tree, name, node, uses }: Unknown): Finding | undefined {
  const member = tree.parentOf(tree.parentOf(node));
  if (/^System\.out\.print(ln)?$/.test(tree.source(member)))
    return found(
      'foreign-word',
      { from: tree.source(member), to: 'console.log', language: 'Java' },
      change(tree.source(member), 'console.log', member),
    );
  const [language, to] = Object.hasOwn(FROM_ELSEWHERE, name)
    ? (FROM_ELSEWHERE[name] as [string, string])
    : [];
  const call = tree.parentOf(node);
  if (!language || !to || CALLED_ONLY.test(name) !== isCallee(tree, node)) return undefined;
  const values = { from: name, to, language };
  if (name !== 'len') return found('foreign-word', values, change(name, to, ...uses));
  const [list] = call.type === 'CallExpression' ? call.arguments : [];
  return found(
    'foreign-word',
    values,
    list &&
      /Identifier|Member|Call|Literal|Array/.test(list.type) &&
      change(tree.quote(call), `${tree.source(list)}.length`, call),
  );
}

function nearName(unknown: Unknown, mustBeUnused: boolean): Finding | undefined {
  const { tree, name, node, uses, visible, outerNames, evidence } = unknown;
  const isTarget = tree.references.get(node)?.isWriteOnly();
  const isConstant = ({ defs }: Variable): boolean =>
    (defs[0]?.parent as { kind?: string } | undefined)?.kind === 'const';
  const own = new Map(
    visible
      .toReversed()
      .filter((variable) => !(isTarget && isConstant(variable)))
      .map((variable) => [variable.name, variable]),
  );
  const others = isTarget ? [] : [...COMMON_GLOBALS, ...(evidence?.globals ?? []), ...KEYWORDS];
  // Something declared and never used is waiting for just this use.
  const bias = (other: string): number =>
    own.has(other)
      ? isRead(own.get(other) as Variable)
        ? 0
        : -0.5
      : outerNames.has(other)
        ? 0
        : COMMON_GLOBALS.has(other) || KEYWORDS.includes(other)
          ? 0.4
          : 1.2;
  const near = nearest(
    name,
    [...own.keys(), ...outerNames, ...others.filter((other) => builtInFits(tree, node, other))],
    bias,
  );
  const variable = own.get(near ?? '');
  if (!near || (mustBeUnused && (!variable || isRead(variable)))) return undefined;
  if (!variable) return found('near-name', { name, near }, change(name, near, ...uses));
  const covered = uses.filter((use) => tree.visibleFrom(use).includes(variable));
  const declaration = declarationOf(variable);
  const line = tree.lineOf(declaration);
  if (isTarget && uses.length > 1 && declaration.start > node.start) return undefined;
  const isOutvoted =
    covered.length > variable.references.filter((use) => !use.init).length + 1 ||
    (!isRead(variable) && isBetterSpelt(tree, name, near));
  const isNamedByOthers =
    variable.defs[0]?.type === 'ImportBinding' ||
    tree
      .ancestorsOf(declaration)
      .slice(0, 3)
      .some(({ type }) => type.startsWith('Export'));
  // A letter is far more often dropped than added.
  if (!isOutvoted || isNamedByOthers || name.length < near.length)
    return found('near-declared', { name, near, line }, change(name, near, ...covered));
  const places = new Map(
    [declaration, ...variable.references.map(nodeOf)].map((place) => [
      place.start,
      { start: place.start, end: place.start + near.length },
    ]),
  );
  return found(
    'near-declared',
    { name, near, line },
    {
      ...change(near, name, ...places.values()),
      key: 'change-on-line',
      values: { from: near, to: name, line },
    },
  );
}

/** Of two spellings, the one that the text also has as a key, in a string or in a comment; or that is cased by custom. */
function isBetterSpelt(tree: Tree, name: string, other: string): boolean {
  const count = (word: string): number => tree.text.split(/[^\w$]+/).filter((found) => found === word).length;
  const isClass =
    tree.all('NewExpression').some(({ callee }) => tree.source(callee) === name) ||
    tree.all('ClassDeclaration').some(({ id }) => id?.name === other);
  if (count(name) !== count(other)) return count(name) > count(other);
  return name.slice(1) === other.slice(1) && /^[A-Z]/.test(name) === isClass;
}

/** The object literal or the class whose method a node is in. */
function ownerOfThis(tree: Tree, node: AnyNode): AnyNode | undefined {
  const method = tree
    .ancestorsOf(node)
    .find(({ type }) => /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(type));
  const member = method && (method.type === 'PropertyDefinition' ? method : tree.parentOf(method));
  return member && /Property|MethodDefinition/.test(member.type)
    ? tree.parentOf(member)
    : method && tree.functionAround(node) && method;
}

function needsThis({ tree, name, node, uses }: Unknown): Finding | undefined {
  const owner = ownerOfThis(tree, node);
  if (!owner) return undefined;
  const isOnThis = (member: AnyNode): boolean =>
    member.type === 'MemberExpression' && member.object.type === 'ThisExpression';
  const isAssigned = (member: AnyNode): boolean =>
    (tree.parentOf(member) as { left?: AnyNode }).left === member &&
    tree.parentOf(member).type === 'AssignmentExpression';
  const everywhere = owner.type !== 'ObjectExpression';
  const members = tree.nodes.filter(
    (member) =>
      keyName(member)?.replace('#', '') === name &&
      (tree.parentOf(member) === owner ||
        ((isOnThis(member) || member.type === 'MethodDefinition') && (everywhere || within(owner, member))) ||
        (!isFunction(owner) && isAssigned(member))),
  );
  const [member] = members.filter((one) => !('shorthand' in one && within(one, node) && one.shorthand));
  if (!member) return undefined;
  const holder =
    'static' in member && member.static
      ? (tree.parentOf(tree.parentOf(member)) as { id?: Identifier }).id?.name
      : undefined;
  const to = `${holder ?? 'this'}.${keyName(member)}`;
  const edits = uses.filter((use) => ownerOfThis(tree, use) === owner).map((use) => expanded(tree, use, to));
  // In `name = name` with no such parameter, `this.` mends nothing.
  const isSetFromItself =
    tree.parentOf(node).type === 'AssignmentExpression' && tree.source(tree.parentOf(node)).startsWith(to);
  return isSetFromItself
    ? undefined
    : found('needs-this', { name, to }, repair('change', { from: name, to }, ...edits));
}

/** A new `let` before the statement that holds the first of some nodes, in the block that holds them all. */
function declaredAbove(tree: Tree, name: string, nodes: AnyNode[]): ReturnType<typeof putAt> {
  const [first] = nodes.toSorted((a, b) => a.start - b.start) as [AnyNode];
  const statement =
    [first, ...tree.ancestorsOf(first)].find(
      (node) =>
        /^(Program|BlockStatement)$/.test(tree.parentOf(node).type) &&
        nodes.every((other) => within(tree.parentOf(node), other)),
    ) ?? first;
  const indent =
    /[ \t]*$/.exec(tree.text.slice(Math.max(0, statement.start - 80), statement.start))?.[0] ?? '';
  return putAt(statement.start, `let ${name};\n${indent}`);
}

function otherScope({ tree, name, node, uses }: Unknown): Finding | undefined {
  const distance = (variable: Variable): number => Math.abs(declarationOf(variable).start - node.start);
  const [variable, another] = tree.variables
    .filter((other) => other.name === name && other.scope.type !== 'class')
    .sort((a, b) => distance(a) - distance(b));
  if (!variable) return undefined;
  const declaration = declarationOf(variable);
  const values = { name, line: tree.lineOf(declaration) };
  const isSameFunction = variable.scope.variableScope === tree.references.get(node)?.from.variableScope;
  if (!isSameFunction)
    return found(variable.defs[0]?.type === 'Parameter' ? 'other-parameter' : 'other-function', values);
  const statement = variable.defs[0]?.parent as AnyNode | undefined;
  const isPlain =
    statement?.type === 'VariableDeclaration' &&
    statement.declarations.length === 1 &&
    statement.declarations[0]?.id === declaration &&
    statement.declarations[0].init;
  const mend =
    isPlain &&
    !another &&
    declaration.start < node.start &&
    repair(
      'declare-outside',
      { name },
      declaredAbove(tree, name, [statement, ...uses]),
      put({ start: statement.start, end: declaration.start }, ''),
    );
  return found('other-block', values, mend || undefined);
}

function declaration({ tree, name, node, uses, job }: Unknown): Finding | undefined {
  if (!tree.references.get(node)?.isWriteOnly()) return undefined;
  const holder = tree
    .ancestorsOf(node)
    .find(({ type }) => /^(Assignment|For(In|Of))(Expression|Statement)$/.test(type)) as AnyNode;
  const around = holder.type === 'AssignmentExpression' ? tree.parentOf(holder) : holder;
  const isList =
    around.type === 'SequenceExpression' &&
    around.expressions.every((one) => one.type === 'AssignmentExpression' && tree.isFree(one.left));
  const parent = isList ? tree.parentOf(around) : around;
  const isStatement =
    parent.type === 'ExpressionStatement' &&
    tree.statementOf(parent) === parent &&
    parent.start === holder.start;
  const isHead = parent.type === 'ForStatement' ? parent.init?.start === holder.start : parent === holder;
  const reach = isHead ? parent : tree.parentOf(parent);
  const start = 'left' in holder ? holder.left.start : holder.start;
  const outside = uses.filter((use) => !within(reach, use) || use.start < start);
  // Another loop or function with its own first assignment needs its own declaration.
  const isOwnAffair =
    outside.length === 0 ||
    ((outside[0] as Identifier).start > start &&
      tree.references.get(outside[0] as Identifier)?.isWriteOnly() &&
      isHead);
  const mend: Repair = repair(
    'declare',
    { name },
    (isStatement || isHead) && isOwnAffair ? putAt(start, 'let ') : declaredAbove(tree, name, uses),
  );
  return found(job.strict ? 'undeclared-strict' : 'undeclared-write', { name }, mend);
}

/** `consolelog` and `returnx`; and `round`, which is `Math.round`. */
function lostPart({ tree, name, node, uses, visible }: Unknown): Finding | undefined {
  const keysOfOwn = (owner: Variable): string[] => {
    const value = (owner.defs[0]?.node as { init?: AnyNode }).init;
    return value?.type === 'ObjectExpression'
      ? value.properties.flatMap((member) => keyName(member) ?? [])
      : [];
  };
  const isVisible = (word: string): boolean => visible.some((variable) => variable.name === word);
  for (let cut = name.length - 1; cut > 0; cut--) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    const isKey =
      keysOfGlobal(left)?.includes(right) ||
      ((isVisible(left) || left === 'this') &&
        right.length > 1 &&
        (tree.nodes.some((other) => keyName(other) === right) ||
          ANY_MEMBER.has(right) ||
          (left === 'this' && isVisible(right))));
    if (isKey)
      return found(
        'needs-dot',
        { from: name, to: `${left}.${right}` },
        change(name, `${left}.${right}`, ...uses),
      );
    const declares =
      /^(let|const|var)$/.test(left) &&
      tree.references.get(node)?.isWriteOnly() &&
      tree.nodes.some((other) => tree.isFree(other) && other.name === right);
    if (
      declares ||
      (/^(return|new|typeof|await|throw|yield)$/.test(left) &&
        (isVisible(right) || COMMON_GLOBALS.has(right) || /^(\d+|true|false|this)$/.test(right)))
    )
      return found(
        'needs-space',
        { from: name, to: `${left} ${right}` },
        change(name, `${left} ${right}`, node),
      );
  }
  const namespaces = ['console', 'Math', 'JSON', 'Object', 'document'].filter(
    (owner) =>
      (isCallee(tree, node) || name === 'PI') && keysOfGlobal(owner)?.includes(name) && !(name in {}),
  );
  const owners = visible
    .filter(
      (variable) => keysOfOwn(variable).includes(name) && !within(variable.defs[0]?.node as AnyNode, node),
    )
    .map((variable) => variable.name);
  const [owner, another] = name === 'log' ? ['console'] : [...owners, ...namespaces];
  return owner && !another
    ? found(
        'needs-owner',
        { name, owner },
        repair('change', { from: name, to: `${owner}.${name}` }, expanded(tree, node, `${owner}.${name}`)),
      )
    : undefined;
}

/** `user[name]`, where the key was meant and not a variable. */
function bareKey({ tree, name, node }: Unknown): Finding | undefined {
  const member = tree.parentOf(node);
  if (
    member.type !== 'MemberExpression' ||
    member.property !== node ||
    member.optional ||
    !tree.nodes.some((other) => keyName(other) === name)
  )
    return undefined;
  const to = `${tree.source(member.object)}.${name}`;
  return found('bare-key', { name, to }, change(tree.quote(member), to, member));
}

/** What belongs with the line above: a method that has lost its dot; or what does not, and was joined to it. */
function acrossLines({ tree, name, node }: Unknown): Finding | undefined {
  const { tokens, omittedSemicolons } = tree.parse;
  const before = tokens.findLast(({ end }) => end <= node.start);
  if (before && omittedSemicolons.includes(before.end) && isCallee(tree, node) && MEMBER_OF_CHAIN.test(name))
    return found('needs-dot', { from: name, to: `.${name}` }, change(name, `.${name}`, node));
  const joined = tree
    .ancestorsOf(node)
    .map((outer) => runTogether(tree, outer))
    .find(Boolean);
  return joined?.key === 'joined-lines' ? joined : undefined;
}

/** `list.filter(n > 1)`. */
function expressionAsCallback({ tree, name, node }: Unknown): Finding | undefined {
  const call = tree
    .ancestorsOf(node)
    .find(
      (outer) =>
        isFunction(outer) ||
        (outer.type === 'CallExpression' && TAKES_ITEM.test(keyName(outer.callee) ?? '')),
    );
  const [given] = call?.type === 'CallExpression' ? call.arguments : [];
  if (call?.type !== 'CallExpression' || !given || !within(given, node)) return undefined;
  const method = keyName(call.callee) ?? '';
  const last = call.arguments.find((arg) => arg.type === 'ArrowFunctionExpression');
  if (given === node)
    return (
      last?.params[0] &&
      found(
        'parameters-in-parentheses',
        {},
        repair('wrap', {}, putAt(node.start, '('), putAt(last.params[0].end, ')')),
      )
    );
  return found(
    'needs-callback',
    { method },
    method !== 'reduce' && repair('add', { text: `(${name}) =>` }, putAt(given.start, `(${name}) => `)),
  );
}

function notImported({ name, job, error }: Unknown): Finding | undefined {
  const file = Object.keys(job.files).find(
    (other) => other !== error.file && exportsOf(other, job).exported.includes(name),
  );
  const path = file?.startsWith('.') ? file : `./${file}`;
  return file
    ? found(
        'not-imported',
        { name, file },
        !error.file && repair('import', { name }, putAt(0, `import { ${name} } from '${path}';\n`)),
      )
    : undefined;
}

export function undeclaredName(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  const name = undefinedName(error);
  const uses = tree.all('Identifier').filter((use) => use.name === name && tree.isFree(use));
  const near = nearestTo(scene, uses);
  // Firefox points just past an assignment.
  const node = error.message.startsWith('assignment')
    ? nearestTo(
        scene,
        uses.filter((use) => tree.references.get(use)?.isWriteOnly()),
      )
    : near;
  if (!name || !node) return undefined;
  const unknown = { ...scene, name, node, uses, visible: tree.visibleFrom(node) };
  // A name that is first given a value, and then read, was meant to be new.
  const isNew = uses[0] === node && uses.length > 1;
  const finding = firstOf(
    unknown,
    (it) => nearName(it, true),
    specialWord,
    foreignWord,
    (it) => (isNew ? declaration(it) : undefined),
    notImported,
    needsThis,
    (it) => (isOnlyCase(it) ? nearName(it, false) : undefined),
    bareKey,
    otherScope,
    lostPart,
    (it) => nearName(it, false),
    acrossLines,
    expressionAsCallback,
    declaration,
  );
  return finding ?? found(isCallee(tree, node) ? 'unknown-function' : 'unknown-name', { name });
}

const isOnlyCase = ({ name, visible }: Unknown): boolean =>
  [...visible.map((variable) => variable.name), ...COMMON_GLOBALS].some(
    (other) => other.toLowerCase() === name.toLowerCase(),
  );
