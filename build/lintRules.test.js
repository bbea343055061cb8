// A zone with a wrong pattern would forbid nothing, and nobody would notice.
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

const importing = (path) => `export type { Anything } from '${path}';`;

test.each([
  ['app/editor/new.ts', '../playpen/model/model.ts'],
  ['app/console/new.ts', '../editor/types.ts'],
  ['app/ui/new.ts', '../stepper/types.ts'],
  ['app/runner/new.ts', '../ui/store.ts'],
  ['app/runner/sandbox/new.ts', '../run/run.ts'],
  ['app/embed/new.ts', '../page/playground.ts'],
  ['app/playpen/new.ts', '../../worker/frame/pack.ts'],
  ['worker/analysis/new.ts', '../frame/pack.ts'],
  ['worker/protocol/new.ts', '../../app/ui/store.ts'],
  ['worker/frame/new.ts', '../realm/patch.ts'],
  ['worker/packs/explain/frame/new.ts', '../../values/wire.ts'],
  ['worker/packs/values/realm/new.ts', '../frame/valuePass.ts'],
])('%s may not import even a type of %s', async (file, path) =>
  expect(await rulesBrokenBy(file, importing(path))).toContain('import-x/no-restricted-paths'),
);

test.each([
  ['app/playpen/new.ts', '../editor/types.ts'],
  ['app/editor/new.ts', '../../worker/analysis/dialect.ts'],
  ['worker/packs/values/frame/new.ts', '../../../frame/pack.ts'],
])('%s may import %s', async (file, path) => expect(await rulesBrokenBy(file, importing(path))).toEqual([]));

test.each([
  ['export const a = top ? 1 : name ? 2 : 3;', 'no-nested-ternary'],
  ['export const a = (focus(), 1);', 'no-restricted-syntax'],
  ['export const a = /Loop/.test(event.type);', 'no-restricted-syntax'],
])('%s is not plain code', async (code, rule) => {
  for (const file of ['app/ui/new.ts', 'worker/realm/new.ts'])
    expect(await rulesBrokenBy(file, code)).toEqual([rule]);
});
