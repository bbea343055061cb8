// What Playpen itself says and does about a lesson's files.
import { picture, publish } from '../../support/folders.js';

const warningsOf = ({ output }) => output.filter(({ level }) => level === 'warn').map(({ text }) => text);

export default {
  async 'a worker run fetches files and assets, in a later task'({ printed, expect }) {
    const { options } = await publish({ 'pets.json': '["newt"]', 'a.png': picture(4) });
    const code = `const order = [];
      const pets = fetch('/pets.json').then((response) => (order.push('reply'), response.json()));
      for (let job = 0; job < 50; job++) await null;
      order.push('jobs');
      console.log(await pets, order, (await (await fetch('a.png')).blob()).type, (await fetch('pets.json', { method: 'POST' })).status)`;
    expect(await printed(code, { ...options, env: 'worker' })).to.eql([
      `[ 'newt' ] [ 'jobs', 'reply' ] image/png 405`,
    ]);
  },

  async 'a run can start on another page, and a lone page needs no index.html'({ printed, run, expect }) {
    const says = '<script>console.log(location.pathname + location.search)</script>';
    const files = { 'index.html': says, 'more/index.html': says };
    expect(await printed('console.log("snippet")', { files, page: 'more/?n=2' })).to.eql(['/more/?n=2']);
    expect(await printed('', { env: 'dom', files: { 'game.html': says } })).to.eql(['/game.html']);
    const refusal = await run('', { files, page: 'none.html' }).catch(({ message }) => message);
    expect(refusal).to.match(/^The option "page" needs .* not "none.html"/);
  },

  async 'a picture that is on its way can be decoded'({ printed, expect }) {
    const { options } = await publish({ 'index.html': '<img src="a.png">', 'a.png': picture(4) });
    const code = 'await document.images[0].decode(); console.log(document.images[0].naturalWidth)';
    expect(await printed(code, options)).to.eql(['4']);
    const gone = { ...options, assets: { 'a.png': '/nothing.png' } };
    const caught = 'await document.images[0].decode().catch(({ name }) => console.log(name))';
    expect(await printed(caught, gone)).to.contain('EncodingError');
  },

  async 'measuring a page whose sheet has just come is no error of the page’s'({ run, expect }) {
    const options = {
      html: '<link rel="stylesheet" href="a.css"><p></p>',
      files: { 'a.css': 'p { color: red }' },
    };
    for (let tries = 0; tries < 15; tries++)
      expect((await run('getComputedStyle(document.body).color', options)).errors).to.eql([]);
  },

  async 'an old library can make an event for the window'({ printed, expect }) {
    const code = `const event = document.createEvent('MouseEvent');
      event.initMouseEvent('tap', true, true, window);
      console.log(event.view === window)`;
    expect(await printed(code, { env: 'dom' })).to.eql(['true']);
  },

  async 'the snippet sees the page’s sheet and scripts'({ printed, expect }) {
    const files = {
      'a.css': 'p { color: rgb(1, 2, 3) }',
      'lib.js': 'const base = 2; function twice(n) { return n * base }',
    };
    const code = 'console.log(getComputedStyle(document.querySelector("p")).color, twice(base))';
    for (const html of [
      '<link rel="stylesheet" href="a.css"><script src="lib.js"></script><p>',
      '<p></p><script src="lib.js"></script><link rel="stylesheet" href="a.css">',
    ])
      expect(await printed(code, { html, files })).to.eql(['rgb(1, 2, 3) 4']);
  },

  async 'a run waits for its worker’s answer'({ printed, expect }) {
    const code = `const worker = new Worker('twice.js'); worker.onmessage = ({ data }) => console.log(data); worker.postMessage(4)`;
    const files = {
      'twice.js':
        'onmessage = ({ data }) => { for (const end = Date.now() + 1300; Date.now() < end; ); postMessage(data * 2) }',
    };
    for (const env of ['dom', 'worker']) expect((await printed(code, { env, files }))[0], env).to.equal('8');
  },

  async 'a missing file is named once, with the nearest'({ run, expect }) {
    const { options } = await publish({
      'img/photo.png': picture(4),
      'img/logo.png': picture(4),
      'js/app.js': '',
    });
    const html = '<img src="img/foto.png"><img src="img/foto.png"><script src="app.js"></script>';
    const result = await run('', { ...options, html });
    expect(result.missing).to.eql(['img/foto.png', 'app.js']);
    expect(warningsOf(result)).to.eql([
      '404 Not Found: there is no file img/foto.png. The nearest is img/photo.png.',
      '404 Not Found: there is no file app.js. The nearest is js/app.js.',
    ]);
  },

  async 'a frame that cannot show a file says so'({ run, expect }) {
    const result = await run('', { html: '<iframe src="a.html"></iframe>', files: { 'a.html': '<p>' } });
    expect(warningsOf(result)).to.eql(['A real page would show a.html in this <iframe>. A preview cannot.']);
  },

  async 'a page’s script is guarded, explained and recorded as its own file'({ run, expect }) {
    const withScript = (text, more) =>
      run('', { html: '<script src="js/a.js"></script>', files: { './js/a.js': text }, ...more });
    const { errors } = await withScript('const total = 1;\nconsole.log(totl);');
    expect(errors[0]).to.include({ name: 'ReferenceError', file: './js/a.js', line: 2 });
    expect(errors[0].fix.code).to.equal('const total = 1;\nconsole.log(total);');
    expect((await withScript('\nif (a {')).errors[0]).to.include({
      name: 'SyntaxError',
      file: './js/a.js',
      line: 2,
    });

    const stuck = await withScript('let n = 0;\n\nwhile (n < 1) {}', { timeoutMs: 400 });
    expect(stuck.status).to.equal('timeout');
    expect(stuck.errors[0]).to.include({ file: './js/a.js', line: 3 });

    const { timeline } = await withScript('let n = 1;\nn++;', { timeline: true });
    const places = Array.from({ length: timeline.length }, (_, index) => timeline.at(index)).filter(
      ({ file }) => file === './js/a.js',
    );
    expect(places.map(({ line }) => line)).to.include.members([1, 2]);
  },

  async 'an asset loads when first used and once, and one that fails is tried again'({
    run,
    printed,
    requests,
    expect,
  }) {
    const { root, options } = await publish({ 'used.png': picture(4), 'unused.png': picture(4) });
    options.assets['late.txt'] = `${root}late.txt`;
    const html = '<img src="used.png"><img src="./used.png?again">';
    const code = 'console.log(await fetch("late.txt").then((response) => response.text(), () => "failed"))';
    const first = await run(code, { ...options, html });
    expect(warningsOf(first)).to.eql(['Could not load late.txt: its server answered 404']);
    expect(first.output.at(-1).text).to.equal('failed');

    await fetch(`${root}late.txt`, { method: 'PUT', body: 'here' });
    expect(await printed(code, { ...options, html })).to.eql(['here']);
    expect((await requests(root)).map((path) => path.slice(root.length)).sort()).to.eql([
      'late.txt',
      'late.txt',
      'used.png',
    ]);
  },

  async 'an author’s module needs no CORS header, and a request that does need one says so'({
    run,
    printed,
    other,
    expect,
  }) {
    const { root } = await publish({
      'lib/own.js': 'export { two } from "../two.js"',
      'two.js': 'export const two = 2',
      'a.txt': 'a',
    });
    for (const env of ['worker', 'dom'])
      expect(
        await printed('import { two } from "own"; console.log(two)', {
          env,
          imports: { own: `${root}lib/own.js` },
        }),
      ).to.eql(['2']);

    const failures = [
      await run('import "own"', { imports: { own: `${other}${root}two.js` } }),
      await run(`await fetch('${other}${root}a.txt')`, { allow: [other] }),
      await run(`await fetch('a.txt')`, { assets: { 'a.txt': `${other}${root}a.txt` } }),
    ];
    for (const { errors } of failures) expect(errors[0].message).to.include('Access-Control-Allow-Origin');
  },

  async 'limits are refused by name'({ run, rejection, expect }) {
    const files = Object.fromEntries(Array.from({ length: 5001 }, (_, at) => [`${at}.txt`, '']));
    expect((await rejection(run('', { files }))).message).to.include(
      '5001 files and assets, and the limit is 5000',
    );
    expect((await rejection(run('', { assets: { 'a.png': 'javascript:1' } }))).message).to.include('"a.png"');
    const big = URL.createObjectURL(new Blob([new Uint8Array(26 * 1024 * 1024)]));
    const { errors } = await run('await fetch("big.bin")', { assets: { 'big.bin': big } });
    expect(errors[0].message).to.equal('Could not load big.bin: it is larger than the limit of 25 MB');
  },

  async 'storage goes in and comes out, also when the run times out'({ run, expect }) {
    const storage = { visits: '2', key: 'k' };
    const events = [];
    const onEvent = (event) => event.type === 'storage' && events.push(event.storage);
    const result = await run('localStorage.visits++; localStorage.removeItem("key")', { storage, onEvent });
    expect([result.storage, events]).to.eql([{ visits: '3' }, [{ visits: '3' }]]);
    expect(
      (await run('localStorage.visits = 9; for (;;);', { storage, timeoutMs: 300 })).storage.visits,
    ).to.equal('9');
    expect((await run('', { storage })).storage).to.eql(storage);
  },

  async 'a page that reloads without end is stopped, and says why'({ run, expect }) {
    const { errors } = await run('location.reload()', { env: 'dom' });
    expect(errors.map(({ name }) => name)).to.eql(['NavigationError']);
  },
};
