// Writes down what ships: the licence texts beside the bundles, and a bill of materials for scanners.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARIES } from './libraries.ts';
import { type ShippedPackage, shippedTo } from './modules.ts';

function licenceNotices(packages: ShippedPackage[]): string {
  const notices = packages.map(
    ({ name, version, license, licenceTexts }) =>
      `${name} ${version} (${license})\n\n${licenceTexts.join('\n')}`,
  );
  const opening = 'Playpen is under the MIT licence. Its files include these packages.';
  return [opening, ...notices].join(`\n${'-'.repeat(80)}\n`);
}

/** In CycloneDX's format. */
function billOfMaterials(packages: ShippedPackage[]): object {
  const byUrl = new Map(
    packages.map((one) => [`pkg:npm/${one.name.replace('@', '%40')}@${one.version}`, one]),
  );
  const components = [...byUrl].map(([purl, { name, version, license }]) => ({
    type: 'library',
    name,
    version,
    purl,
    description: LIBRARIES[name],
    licenses: [{ expression: license }],
  }));
  return { bomFormat: 'CycloneDX', specVersion: '1.5', components };
}

/** What is wrong with the list in libraries.ts. `direct` are the dependencies that package.json names. */
export function faultsInList(listed: string[], shipped: string[], direct: string[]): string[] {
  return [
    ...direct
      .filter((name) => shipped.includes(name) && !listed.includes(name))
      .map((name) => `${name} ships, and is not listed`),
    ...listed.filter((name) => !shipped.includes(name)).map((name) => `${name} is listed, and does not ship`),
  ];
}

export function writeNotices(root: string): void {
  const [browser, node] = [shippedTo('browser'), shippedTo('node')];
  const all = [...browser, ...node];
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
    devDependencies: object;
  };
  const faults = faultsInList(
    Object.keys(LIBRARIES),
    all.map(({ name }) => name),
    Object.keys(devDependencies),
  );
  if (faults.length > 0) throw new Error(`build/shipped/libraries.ts is out of date: ${faults.join('; ')}`);
  writeFileSync(join(root, 'dist/licences.txt'), licenceNotices(browser));
  writeFileSync(join(root, 'dist/node/licences.txt'), licenceNotices(node));
  writeFileSync(join(root, 'dist/node/sbom.cdx.json'), JSON.stringify(billOfMaterials(all), null, 2));
}
