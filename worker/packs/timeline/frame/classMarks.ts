// What runs in a call without being in any function's body: fields, default values, and the constructor that a class lacks.
import { recorderHook } from './recorderHook.ts';
import type { AnyNode } from 'acorn';
import { type NodeOf, isFunction } from '../../../analysis/nodes.ts';
import { within } from '../../../analysis/range.ts';
import { exit } from './callMarks.ts';
import type { Marker } from './marker.ts';
import { frameOwnerOf } from './owners.ts';

/** No reflection shows private fields, so the class itself hands over a way to read them. */
export function markPrivateFields({ context }: Marker, body: NodeOf<'ClassBody'>): void {
  const { hooks, rewrite } = context;
  const names = body.body.flatMap((member) =>
    member.type === 'PropertyDefinition' && !member.static && member.key.type === 'PrivateIdentifier'
      ? `#${member.key.name}`
      : [],
  );
  const cases = names
    .map((name, at) => `case ${at}:if(${name} in ${hooks}o)return ${hooks}o.${name};break;`)
    .join('');
  const reader = `(${hooks}o,${hooks}n,${hooks}none)=>{switch(${hooks}n){${cases}}return ${hooks}none}`;
  if (names.length > 0)
    rewrite.insert(
      body.start + 1,
      `static{${recorderHook(context, 'fields')}(this,${JSON.stringify(names)},${reader})}`,
    );
}

export function markDefaultConstructor(marker: Marker, body: NodeOf<'ClassBody'>): void {
  const { tree, scopes, frame, context } = marker;
  const owner = tree.parentOf(body) as NodeOf<'ClassDeclaration'>;
  if (
    !owner.superClass ||
    body.body.some((member) => member.type === 'MethodDefinition' && member.kind === 'constructor')
  )
    return;
  const first = marker.step(owner, { parts: [], owner });
  marker.step(owner, { parts: [], owner });
  const entry = `var ${frame};try{${frame}=${recorderHook(context, 'enter')}(${first},${scopes.handleAt(owner)});`;
  context.rewrite.insert(
    body.start + 1,
    `constructor(){${entry}super(...${recorderHook(context, 'spread')}(arguments))${exit(marker)}}`,
  );
}

/** Only a value that calls something needs a frame to be seen in. */
function inFrameOf(marker: Marker, owner: AnyNode, value: AnyNode): void {
  const { context, tree, scopes } = marker;
  const calls = context.tree
    .all('CallExpression', 'NewExpression')
    .some((node) => within(value, node) && frameOwnerOf(tree, node) === frameOwnerOf(tree, value));
  if (!calls || value.type === 'ClassExpression') return;
  const step = marker.step(value, { owner });
  context.rewrite.wrapExpression(
    value,
    `${recorderHook(context, 'prepared')}(${recorderHook(context, 'prepares')}(${step},${scopes.handleAt(value)}),(`,
    '))',
  );
}

export function markField(marker: Marker, field: NodeOf<'PropertyDefinition'>): void {
  const maker = marker.tree.parentOf(marker.tree.parentOf(field)) as NodeOf<'ClassDeclaration'>;
  if (!field.value || isFunction(field.value)) return;
  inFrameOf(marker, field.value, field.value);
  // A base class sets its fields before its constructor's body begins.
  if (!field.static && !maker.superClass) inFrameOf(marker, maker, field.value);
}

export function markDefaultValue(marker: Marker, pattern: NodeOf<'AssignmentPattern'>): void {
  const owner = frameOwnerOf(marker.tree, pattern);
  if (
    isFunction(owner) &&
    pattern.end <= owner.body.start &&
    pattern.left.type === 'Identifier' &&
    !isFunction(pattern.right)
  )
    inFrameOf(marker, owner, pattern.right);
}
