// A property that is read from `undefined` or `null`.
import type { AnyNode } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { withMessages } from '../../hints.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, factOf, isNothing, nearestTo } from '../scene.ts';
import { causeOfNothing } from './causeOfNothing.ts';

const found = withMessages({
  'is-nothing': '`{part}` is `{value}` here, and that has no properties. Check where it gets its value.',
  'nothing-to-unpack':
    'There is no object here to take the names in `{ }` from. Check that the call passes one.',
});

const READ_OF_NOTHING =
  /^Cannot (read|set) propert(y|ies) (.* )?of (undefined|null)|^can't access property|^(undefined|null) is not an object|^\S.* is (undefined|null)$|^Cannot destructure|^Right side of assignment cannot be destructured/;

export function readOfNothing(scene: Scene): Diagnostic | undefined {
  const { tree, error } = scene;
  const { message } = error;
  if (!READ_OF_NOTHING.test(message)) return undefined;
  const key = /\((?:reading|setting) '(.*)'\)|property ['"]?(.*?)['"]?(?:,| of )|evaluating '.*\.([\w$#]+)'\)/
    .exec(message)
    ?.slice(1)
    .find(Boolean);
  const value = /\bnull\b/.test(message.replace(/'.*?'|".*?"/g, '')) ? 'null' : 'undefined';
  const owners = [
    ...tree
      .all('MemberExpression')
      .filter((member) => !member.optional && (key === undefined || (keyName(member) ?? key) === key))
      .map((member) => ({ at: member as AnyNode, owner: member.object as AnyNode, name: keyName(member) })),
    ...tree
      .all('VariableDeclarator')
      .flatMap((at) =>
        at.id.type !== 'Identifier' && at.init && !message.includes('reading')
          ? { at, owner: at.init, name: key }
          : [],
      ),
  ].filter(({ owner }) => isNothing(factOf(scene, owner)) || factOf(scene, owner) === undefined);
  const pick = (some: typeof owners): (typeof owners)[number] | undefined => {
    const at = nearestTo(
      scene,
      some.map((one) => one.at),
    );
    return some.find((one) => one.at === at);
  };
  const read =
    pick(owners.filter(({ owner }) => isNothing(factOf(scene, owner)))) ??
    pick(owners.filter(({ name }) => name === key)) ??
    pick(owners);
  if (!read) return /destructure/.test(message) ? found('nothing-to-unpack') : undefined;
  const wanted = read.name ?? key ?? '';
  const cause = runTogether(tree, read.at) ?? causeOfNothing(scene, read.owner, wanted);
  return cause ?? found('is-nothing', { part: tree.quote(read.owner), value, whole: tree.quote(read.at) });
}
