// The rules for "x is not defined", in order of priority.
import { type Diagnostic, firstOf } from '../../../../../analysis/diagnostic.ts';
import { undefinedName } from '../../../../../frame/text/entries.ts';
import { withMessages } from '../../hints.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { acrossLines } from '../spelling/acrossLines.ts';
import { bareKey } from '../spelling/bareKey.ts';
import { foreignWord } from '../spelling/foreignWord.ts';
import { lostPart } from '../spelling/lostPart.ts';
import { isOnlyCase, nearName } from '../spelling/nearName.ts';
import { specialWord } from '../spelling/specialWord.ts';
import { expressionAsCallback } from './expressionAsCallback.ts';
import { needsThis } from './needsThis.ts';
import { notImported } from './notImported.ts';
import { otherScope } from './otherScope.ts';
import { undeclaredWrite } from './undeclaredWrite.ts';

const found = withMessages({
  'unknown-name':
    'Nothing here is named `{name}`. Declare it with `let` or `const` first; or, if it is meant as text, put it in quotes.',
  'unknown-function':
    'There is no function or class named `{name}` here. It must be defined before it can be called.',
});

export function undeclaredName(scene: Scene): Diagnostic | undefined {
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
    (it) => (isNew ? undeclaredWrite(it) : undefined),
    notImported,
    needsThis,
    (it) => (isOnlyCase(it) ? nearName(it, false) : undefined),
    bareKey,
    otherScope,
    lostPart,
    (it) => nearName(it, false),
    acrossLines,
    expressionAsCallback,
    undeclaredWrite,
  );
  return finding ?? found(tree.isCallee(node) ? 'unknown-function' : 'unknown-name', { name });
}
