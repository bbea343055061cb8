import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The licence texts of the packages that these modules come from, to ship beside the bundles. */
export function licenceNotices(moduleIds: string[]): string {
  const folders = new Set(
    moduleIds.flatMap((id) => /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    ) as Record<string, string>;
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|thirdpartynotices)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8'));
    return `${name} ${version} (${license})\n\n${texts.join('\n')}`;
  });
  return ['Playpen is under the MIT licence. Its files include these packages.', ...notices].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
