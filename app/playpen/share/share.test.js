import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import fixture from '../../../e2e/fixtures/share-v1.json';
import leftOutFixture from '../../../e2e/fixtures/share-v1-left-out.json';
import { decodeShare, encodeShare } from './share.ts';
import { fragmentFor } from './snippetLink.ts';
import { workspaceOf } from './workspace.ts';

const linkTo = (data) => `#v1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;
const anyText = fc.string({
  unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
});
const workspaces = fc.tuple(anyText, fc.boolean()).map(([main, strict]) => workspaceOf(main, { strict }));

test('format 1 opens whole', async () => {
  expect(await decodeShare(fixture.fragment)).toEqual(fixture.workspace);
});

test('a link names the assets that it leaves out, and holds nothing else of them', async () => {
  expect(await decodeShare(leftOutFixture.fragment)).toEqual(leftOutFixture.workspace);
  const local = { ...workspaceOf('1'), assets: { './a.png': { id: '1' } }, keepsStorage: true };
  const named = { ...workspaceOf('1'), leftOut: ['./a.png'] };
  expect(await decodeShare(await encodeShare(local, ['./a.png']))).toEqual(named);
  expect(await decodeShare(linkTo({ ...local, leftOut: ['./a.png', 7, null] }))).toEqual(named);
  expect(await decodeShare(await fragmentFor({ main: '1' }, { assets: { './a.png': '/a.png' } }))).toEqual(
    named,
  );
});

test('any text survives a round trip', () =>
  fc.assert(
    fc.asyncProperty(workspaces, async (workspace) => {
      expect(await decodeShare(await encodeShare(workspace))).toEqual(workspace);
    }),
    { seed: 1, numRuns: 200 },
  ));

test('a changed link is called damaged, and never opens as other code', () =>
  fc.assert(
    fc.asyncProperty(
      workspaces,
      fc.nat(),
      fc.nat(9),
      fc.string({ maxLength: 3 }),
      async (workspace, at, cut, added) => {
        const link = await encodeShare(workspace);
        const offset = 4 + (at % (link.length - 4));
        const opened = await decodeShare(link.slice(0, offset) + added + link.slice(offset + cut)).catch(
          (error) => error,
        );
        if (opened instanceof Error) expect(opened.message).toContain('damaged');
        else expect(opened).toEqual(workspace);
      },
    ),
    { seed: 2, numRuns: 400 },
  ));

test('well-formed links with any JSON inside are refused or cleaned', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue(), fc.jsonValue(), async (junk, timeoutMs) => {
      await expect(decodeShare(linkTo({ texts: [junk] }))).rejects.toThrow('damaged');
      const opened = await decodeShare(
        linkTo({ texts: { main: '' }, timeoutMs, allow: ['https://example.com'] }),
      );
      expect(Object.keys(opened)).toEqual(['texts', 'strict', 'timeoutMs', 'language']);
      expect(opened.timeoutMs ?? 1).toBeGreaterThan(0);
    }),
    { seed: 3, numRuns: 100 },
  ));

test('a link that inflates past the source limit is refused', async () => {
  for (const size of [1_100_000, 50_000_000])
    await expect(decodeShare(linkTo(workspaceOf(' '.repeat(size))))).rejects.toThrow('1 MB');
});

test('a newer format is named', () => expect(decodeShare('#v2.abc')).rejects.toThrow('format 2'));

test('a link holds 500 tabs, and one with more is refused by name, when made and when opened', async () => {
  const withTabs = (count) =>
    workspaceOf('', {
      texts: Object.fromEntries(Array.from({ length: count - 1 }, (_, at) => [`setup ${at}`, '1'])),
    });
  expect(await decodeShare(await encodeShare(withTabs(500)))).toEqual(withTabs(500));
  const refusal = 'has 501 tabs, and a link can hold no more than 500';
  await expect(encodeShare(withTabs(501))).rejects.toThrow(refusal);
  await expect(decodeShare(linkTo(withTabs(501)))).rejects.toThrow(refusal);
});

test('any name that an embed gives a file goes through a link, up to a limit that is named', async () => {
  const withFile = (name) => workspaceOf('', { texts: { [`./${name}.js`]: '1' } });
  for (const name of ['👩‍💻', 'a'.repeat(300)])
    expect(await decodeShare(await encodeShare(withFile(name)))).toEqual(withFile(name));
  await expect(decodeShare(linkTo(withFile('a'.repeat(1000))))).rejects.toThrow(
    'longer than 1000 characters',
  );
});
