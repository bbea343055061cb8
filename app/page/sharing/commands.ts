// Share and "Copy embed code". Both hold text alone, and say what they leave behind.
import { encodeShare, withStep } from '../../playpen/share/share.ts';
import { listOf } from '../files/names.ts';
import type { Playground } from '../playground.ts';
import { embedCodeFor } from './embedCode.ts';

const assetNamesOf = ({ workspace, leftOut }: Playground): string[] => [
  ...Object.keys(workspace.assets ?? {}),
  ...leftOut,
];

function omissionsOf(playground: Playground): string {
  const assets = assetNamesOf(playground);
  return [
    assets.length > 0 && `It cannot carry ${listOf(assets)}; “Download as zip” can.`,
    !playground.model.storage.isEmpty && 'What the code has kept in localStorage stays here.',
  ]
    .filter(Boolean)
    .join(' ');
}

async function copy(playground: Playground, copyable: string, what: string): Promise<void> {
  const omissions = omissionsOf(playground);
  let text = `${what} copied.`;
  try {
    await navigator.clipboard.writeText(copyable);
  } catch {
    text = `${what} ready to copy${omissions ? '.' : ':'}`;
  }
  playground.set({ message: { text: `${text} ${omissions}`.trim(), copyable, isProblem: omissions !== '' } });
}

export async function shareLink(playground: Playground): Promise<void> {
  try {
    const fragment = await encodeShare(playground.workspace, assetNamesOf(playground));
    history.replaceState(null, '', withStep(fragment, playground.model.stepping.get().step?.index));
    await copy(playground, location.href, 'Link');
  } catch (error) {
    playground.complain((error as Error).message);
  }
}

export const copyEmbedCode = (playground: Playground): Promise<void> =>
  copy(playground, embedCodeFor(playground.workspace), 'Embed code');
