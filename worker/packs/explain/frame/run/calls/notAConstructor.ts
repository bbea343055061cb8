// A `new` or an `extends` before something that is no class.
import { type Diagnostic, put } from '../../../../../analysis/diagnostic.ts';
import { lastName } from '../../../../../analysis/nodes.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { causeOfNothing } from '../nothing/causeOfNothing.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { twinOf } from '../twin.ts';

const found = withMessages({
  'takes-no-new': '`{part}` is called without `new`.',
  'arrow-constructed': '`{part}` is an arrow function, and `new` works only with a `class` or a `function`.',
  'not-a-class': '`{part}` is no class, so `new` and `extends` cannot use it.',
});

export function notAConstructor(scene: Scene): Diagnostic | undefined {
  const { tree, error } = scene;
  if (!/is not a constructor|[Cc]lass extends|superclass is not|class heritage/.test(error.message))
    return undefined;
  const bases = tree.all('ClassDeclaration', 'ClassExpression').flatMap(({ superClass }) => superClass ?? []);
  const makers = tree.all('NewExpression').map(({ callee }) => callee);
  const named = [...makers, ...bases].filter((node) => error.message.includes(lastName(node) ?? '\0'));
  const callee = nearestTo(scene, named) ?? nearestTo(scene, [...makers, ...bases]);
  if (!callee) return undefined;
  const values = { part: tree.quote(callee) };
  const construction = tree.parentOf(callee);
  const origin = tree.functionFor(callee);
  const dropped =
    construction.type === 'NewExpression' &&
    repair('remove', { text: 'new' }, put({ start: construction.start, end: callee.start }, ''));
  const twin = twinOf(scene, callee);
  if (twin) return twin;
  if (origin?.type === 'ArrowFunctionExpression')
    return found('arrow-constructed', values, !/^[A-Z]/.test(values.part) && dropped);
  if (origin || /^(Symbol|BigInt)$/.test(values.part)) return found('takes-no-new', values, dropped);
  return causeOfNothing(scene, callee, '') ?? found('not-a-class', values);
}
