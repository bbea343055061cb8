// Folders for tests that run in the page: published on the test's server, and run there or in a playpen.

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A PNG of one colour, 3 pixels high. */
export function picture(width, colour = 'red') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height: 3 });
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, width, 3);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** A WAV of silence, at 8,000 samples a second. */
export function sound(seconds) {
  const samples = 8000 * seconds;
  const words = (...numbers) => new Uint32Array(numbers);
  const format = words(16, 0x10001, 8000, 8000, 0x80001);
  const silence = new Uint8Array(samples).fill(128);
  return new Blob(['RIFF', words(36 + samples), 'WAVEfmt ', format, 'data', words(samples), silence]);
}

/** Monaco's icons, which happen to be at hand. */
export const font = async () =>
  (await fetch('/node_modules/monaco-editor/esm/vs/base/browser/ui/codicons/codicon/codicon.ttf')).blob();

/** Gives the folder's address, and the options that run it: its texts are files, and the rest are assets. */
export async function publish(folder, asServed = (text) => text) {
  const root = `/published/${crypto.randomUUID()}/`;
  const [files, assets] = [{}, {}];
  for (const [path, given] of Object.entries(folder)) {
    const content = await given;
    if (typeof content === 'string') files[path] = content;
    else assets[path] = root + path;
    await fetch(root + path, { method: 'PUT', body: path.endsWith('.html') ? asServed(content) : content });
  }
  return { root, options: { env: 'dom', files, assets } };
}

/** The last line that each of the folders under test prints. */
const END = 'end';

async function untilEnd(lines) {
  for (let tries = 0; tries < 300 && lines.at(-1) !== END; tries++) await sleep(20);
  return lines;
}

const SPY = `<!doctype html><script>console.log = (...args) => parent.heard(args.map(String).join(' ')); document.currentScript.remove()</script>`;

/** What the folder prints when it is served, and what it prints in a playpen. */
export async function printedBothWays(folder, { container, run }) {
  const { root, options } = await publish(folder, (html) => SPY + html);
  const served = [];
  window.heard = (line) => served.push(line);
  const frame = Object.assign(document.createElement('iframe'), { src: `${root}index.html` });
  container.append(frame);
  await untilEnd(served);
  frame.remove();

  const ours = [];
  function onEvent({ type, entry, error }) {
    if (type === 'entry' && entry.level === 'log') ours.push(entry.text);
    if (type === 'error') ours.push(`${error.name}: ${error.message}`);
  }
  await run('', { ...options, onEvent, timeoutMs: 8000 });
  return { served, ours: await untilEnd(ours) };
}
