// Seeded graphs of modules with cycles, re-exports, top-level awaits, throws and missing names.
import { randomFrom } from './generator.js';

const namespaceReads = (namespace, name) => [
  `Object.keys(${namespace}).join()`,
  `Object.hasOwn(${namespace}, "${name}")`,
  `"${name}" in ${namespace}`,
  `JSON.stringify(Object.getOwnPropertyDescriptor(${namespace}, "${name}"))`,
  `Object.isExtensible(${namespace}) + " " + Reflect.set(${namespace}, "x", 1)`,
  `Reflect.deleteProperty(${namespace}, "${name}") + " " + Reflect.ownKeys(${namespace}).map(String)`,
];

/** `m0.js` is the entry. */
export function graphOf(seed) {
  const { random, pick } = randomFrom(seed);
  const count = 2 + random(5);
  const hasAwaits = random(3) > 0;
  const files = {};
  for (let at = 0; at < count; at++) {
    const [head, reads] = [[], []];
    for (let n = 0, edges = (at === 0 ? 1 : 0) + random(3); n < edges; n++) {
      const to = 1 + random(count - 1);
      const from = `from "./m${to}.js";`;
      const [line, read] = pick([
        [`import "./m${to}.js";`],
        [`import { v${random(25) ? to : 1 + random(count - 1)} as i${n} } ${from}`, `i${n}`],
        [
          `import * as i${n} ${from}`,
          `Reflect.ownKeys(i${n}).filter((key) => typeof key === "string").join()`,
        ],
        [`import * as i${n} ${from}`, pick(namespaceReads(`i${n}`, `v${to}`))],
        [`import i${n} ${from}`, `i${n}.name + i${n}()`],
        [`export * ${from}`],
        [`export { v${to} as r${n} } ${from}`],
        [`export * as all${n} ${from}`],
      ]);
      head.push(line);
      if (read)
        reads.push(`try { console.log(${at}, ${read}) } catch (error) { console.log(${at}, error.name) }`);
    }
    files[`m${at}.js`] = [
      ...head,
      `console.log(${at}, "starts");`,
      random(3) ? '' : `Promise.resolve().then(() => console.log(${at}, "job"));`,
      ...reads,
      hasAwaits ? pick(['', '', 'await 0;', 'await 0; await 0; await 0;']) : '',
      random(25) ? '' : 'throw new RangeError("no");',
      `export let v${at} = ${at}; export default function () { return ${at} }`,
      `console.log(${at}, "ends");`,
    ].join('\n');
  }
  return files;
}

/** What the browser's own loader prints for a graph that the test server has at `folder`. */
export async function natively(folder) {
  const printed = [];
  const { log } = console;
  console.log = (...args) => printed.push(args.join(' '));
  const failure = await import(`${folder}m0.js`).then(
    () => undefined,
    ({ name }) => name,
  );
  await new Promise((resolve) => setTimeout(resolve));
  console.log = log;
  return { printed, failure };
}
