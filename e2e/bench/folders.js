// A folder run again in a playpen, against the same folder reloaded in a frame.
import { picture, publish } from '../support/folders.js';
import { interleave, ratio, sleep, timed } from './rounds.js';

const GAP_MS = 150;

/** A page, and as many style sheets and scripts as make `files`, with half as many pictures. */
function folderOf(files) {
  const folder = {};
  const tags = [];
  for (let at = 1; at < files; at++) {
    const path = at % 4 === 0 ? `css/${at}.css` : `js/${at}.js`;
    folder[path] = at % 4 === 0 ? `.c${at} { color: red }` : `function f${at}(n) { return n + ${at} }`;
    tags.push(at % 4 === 0 ? `<link rel="stylesheet" href="${path}">` : `<script src="${path}"></script>`);
  }
  for (let at = 1; at <= files / 2; at++) {
    folder[`img/${at}.png`] = picture(at);
    tags.push(`<img src="img/${at}.png">`);
  }
  const report =
    'onload = () => console.log([...document.images].filter((image) => image.naturalWidth).length)';
  return { ...folder, 'index.html': `<!doctype html><body>${tags.join('\n')}<script>${report}</script>` };
}

export default async function measureFolders() {
  const { createRunner } = await import('/static/playpen/runner.js');
  const runner = createRunner({ previewContainer: document.body.appendChild(document.createElement('div')) });
  const [small, large] = [await publish(folderOf(20)), await publish(folderOf(200))];
  const frame = Object.assign(document.createElement('iframe'), { src: `${small.root}index.html` });
  const nextLoad = () => new Promise((loaded) => (frame.onload = loaded));
  document.body.append(frame);
  await nextLoad();

  async function rerun({ options }) {
    const { output } = await runner.run('', options);
    if (output[0]?.text !== String(Object.keys(options.assets).length))
      throw new Error('A picture did not show');
  }
  async function reload() {
    frame.contentWindow.location.reload();
    await nextLoad();
  }
  const afterGap = (work) => () => sleep(GAP_MS).then(() => timed(work));
  await rerun(small);
  await rerun(large);
  const rounds = await interleave(11, {
    small: afterGap(() => rerun(small)),
    large: afterGap(() => rerun(large)),
    served: afterGap(reload),
  });
  return [
    ratio(
      'A folder of 20 files and 10 pictures, against its reload when served',
      3,
      rounds,
      (round) => round.small,
      (round) => round.served,
    ),
    ratio(
      'Ten times the files and pictures',
      12,
      rounds,
      (round) => round.large,
      (round) => round.small,
    ),
  ];
}
