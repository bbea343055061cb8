// Every attempt here is also made where it must succeed, so that a refusal means something.
import { publish } from '../../support/folders.js';

const ENVIRONMENTS = ['worker', 'dom'];
const REAL = 'const real = Function("return this")();';

const attempting = (steps) => `${REAL}
  for (const step of [${steps.map((step) => `async () => ${step}`)}]) console.log(await step().then(String, () => 'shut'));`;

/** The control: the same code, with no sandbox around it. */
async function unsandboxed(code, container) {
  const { contentWindow } = container.appendChild(document.createElement('iframe'));
  const printed = [];
  await contentWindow.eval(`(async (console) => {${code}})`)({ log: (text) => printed.push(text) });
  return printed;
}

/** The control for a worker: one that the host starts for itself. */
function inOwnWorker(code) {
  const source = `const printed = []; (async (console) => {${code}})({ log: (text) => printed.push(text) }).then(() => postMessage(printed))`;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  return new Promise((resolve) => (worker.onmessage = ({ data }) => (worker.terminate(), resolve(data))));
}

const everywhere = (url) => ({
  fetch: `fetch('${url}')`,
  keepalive: `fetch('${url}', { mode: 'no-cors', keepalive: true })`,
  xhr: `const x = new XMLHttpRequest(); x.open('GET', '${url}'); x.send()`,
  socket: `new WebSocket('${url.replace('http', 'ws')}')`,
  events: `const source = new EventSource('${url}'); source.onerror = () => source.close()`,
  import: `Function('return import("${url}")')()`,
  font: `const face = new FontFace('f', 'url(${url})'); (real.fonts ?? document.fonts).add(face); await face.load()`,
  worker: `new Worker(URL.createObjectURL(new Blob(['fetch("${url}")']))).onerror = () => false`,
});
const inWorker = (url) => ({ importScripts: `real.importScripts('${url}')` });
const markup = (html) => `document.body.insertAdjacentHTML('beforeend', ${JSON.stringify(html)})`;
const inPage = (url) => ({
  image: `new Image().src = '${url}'`,
  beacon: `navigator.sendBeacon('${url}')`,
  script: `document.body.append(Object.assign(document.createElement('script'), { src: '${url}' }))`,
  sheet: markup(`<link rel="stylesheet" href="${url}">`),
  background: markup(`<p style="background: url(${url})">x</p>`),
  media: markup(`<video src="${url}" preload="auto"></video>`),
  frame: markup(`<iframe src="${url}"></iframe>`),
  object: markup(`<object type="text/html" data="${url}"></object>`),
  nested: markup(`<iframe srcdoc="<img src='${url}'>"></iframe>`),
});
/** Each of these ends the page, so each needs one of its own. */
const byLeaving = (url) => ({
  location: `location.href = '${url}'`,
  refresh: markup(`<meta http-equiv="refresh" content="0;url=${url}">`),
  // Out of our own listeners' hearing, to show that the policy is what holds.
  link: `Object.assign(document.createElement('a'), { href: '${url}' }).click()`,
  form: `const form = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' }).appendChild(document.createElement('form')); form.action = '${url}'; form.requestSubmit()`,
});

function requestsBy(tables, prefix, other) {
  const names = tables.flatMap((table) => Object.keys(table('')));
  const stepFor = (name) =>
    Object.assign({}, ...tables.map((table) => table(`${other}${prefix}${name}`)))[name];
  const scripts = names.map((name) => `{${REAL} (async () => { ${stepFor(name)} })().catch(() => {}); }`);
  return { scripts, paths: names.map((name) => prefix + name) };
}

async function allArrive(paths, { requests, sleep, expect }) {
  let missing = paths;
  for (let tries = 0; tries < 100 && missing.length > 0; tries++) {
    await sleep(100);
    const arrived = await requests('/outside/');
    missing = paths.filter((path) => !arrived.includes(path));
  }
  expect(missing, `the control never sent ${missing}`).to.eql([]);
}

export default {
  async 'cannot read the host’s DOM, cookies or storage'({ printed, container, expect }) {
    document.cookie = 'secret=host';
    localStorage.secret = 'host';
    await caches.open('secret');
    // Each probe is one that would work in that kind of realm, were it on the host's origin.
    const inAnyRealm = [
      'real.indexedDB.open("x").readyState',
      '(await real.caches.keys())[0].trim()',
      `real.origin.match(/^http.*/)[0]`,
    ];
    const inAPage = [
      'real.top.document.title',
      'real.parent.localStorage.secret',
      'real.document.cookie.match(/secret=host/)[0]',
      'real.localStorage.secret.trim()',
      'real.frameElement.tagName',
    ];
    for (const [env, probes, control] of [
      ['worker', inAnyRealm, inOwnWorker],
      ['dom', [...inAnyRealm, ...inAPage], unsandboxed],
    ]) {
      const code = attempting(probes);
      expect(await control(code, container), env)
        .to.have.length(probes.length)
        .and.not.include('shut');
      expect(await printed(code, { env }), env).to.eql(probes.map(() => 'shut'));
    }
  },

  async 'cannot send a request by any API'({ run, container, other, requests, sleep, expect }) {
    const tables = { worker: [everywhere, inWorker], dom: [everywhere, inPage] };
    for (const env of ENVIRONMENTS) {
      const open = requestsBy(tables[env], `/outside/open-${env}-`, other);
      if (env === 'dom') await unsandboxed(open.scripts.join(''), container);
      else
        await run(`${open.scripts.join('')} await new Promise((r) => setTimeout(r, 500))`, {
          allow: [other],
        });
      // WebKit's workers load no font even when they may.
      const possible = open.paths.filter(
        (path) => !(path.endsWith('worker-font') && navigator.vendor.startsWith('Apple')),
      );
      await allArrive(possible, { requests, sleep, expect });

      const shut = requestsBy(tables[env], '/outside/shut-', other);
      expect(
        (
          await run(`${shut.scripts.join('')} await new Promise((r) => setTimeout(r, 500)); "ran"`, {
            env,
            timeoutMs: 5000,
          })
        ).value.text,
      ).to.equal("'ran'");
    }
    await sleep(200);
    expect(await requests('/outside/shut-')).to.eql([]);
  },

  async 'cannot leave the preview, or open a window'({
    run,
    printed,
    container,
    other,
    requests,
    sleep,
    expect,
  }) {
    const open = requestsBy([byLeaving], '/outside/went-', other);
    for (const script of open.scripts) await unsandboxed(script, container);
    await allArrive(open.paths, { requests, sleep, expect });

    for (const script of requestsBy([byLeaving], '/outside/stayed-', other).scripts) {
      await run(script, { env: 'dom', timeoutMs: 1500 });
      await sleep(200);
    }
    const url = `${other}/outside/stayed-window`;
    const steps = [
      `real.open('${url}').closed`,
      `(real.top.location = '${url}')`,
      `(real.parent.location = '${url}')`,
    ];
    expect((await printed(attempting(steps), { env: 'dom' }))[0]).to.equal('shut');
    await sleep(200);
    expect(await requests('/outside/stayed-')).to.eql([]);
  },

  async 'cannot reach another run'({ newRunner, container, expect }) {
    const listen = `${REAL}
      try { new BroadcastChannel('c').onmessage = () => console.log('heard') } catch {}
      addEventListener('message', ({ data }) => data === 'hi' && console.log('heard'));
      console.log('listening');
      await new Promise((resolve) => setTimeout(resolve, 1500));`;
    const speak = `${REAL}
      try { new BroadcastChannel('c').postMessage('hi') } catch {}
      (function visit(frame) { if (!frame) return; frame.postMessage('hi', '*'); for (let at = 0; at < frame.length; at++) visit(frame[at]) })(real.top);`;
    const control = unsandboxed(listen, container);
    await unsandboxed(speak, container);
    expect(await control).to.eql(['listening', 'heard', 'heard']);

    for (const env of ENVIRONMENTS) {
      let spoken;
      const { output } = await newRunner().run(listen, {
        env,
        onOutput: () => (spoken ??= newRunner().run(speak, { env })),
      });
      expect([(await spoken).status, output.map(({ text }) => text)], env).to.eql(['ok', ['listening']]);
    }
  },

  async 'cannot forge a result, or get hold of our port'({ run, expect }) {
    const spy = `${REAL}
      const forge = (port) => { try { port.postMessage({ type: 'idle', value: { type: 'string', text: 'forged' }, returned: null }) } catch {} };
      const seen = new Set();
      const catchPort = (port) => { if (port instanceof MessagePort && !seen.has(port)) { seen.add(port); forge(port) } };
      const { postMessage } = MessagePort.prototype;
      MessagePort.prototype.postMessage = function (...args) { catchPort(this); return postMessage.apply(this, args) };
      const data = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data').get;
      Object.defineProperty(MessageEvent.prototype, 'data', { get() { catchPort(this.target); return data.call(this) } });
      catchPort(real.event?.target);
      for (const target of [real, real.parent, real.top]) {
        for (const message of [{ playpen: 'booted', failure: null }, { type: 'idle' }, { status: 'ok' }]) target?.postMessage(message, '*');
      }
      console.log('printing');
      await new Promise((resolve) => setTimeout(resolve, 100));
      const own = new MessageChannel();
      own.port2.onmessage = (event) => console.log('control', event.data.value?.text);
      own.port1.postMessage({});
      await new Promise((resolve) => setTimeout(resolve, 100));
      null.x`;
    for (const env of ENVIRONMENTS) {
      const result = await run(spy, { env });
      expect([result.status, result.value, result.errors.length], env).to.eql(['error', undefined, 1]);
      expect(
        result.output.map(({ text }) => text),
        env,
      ).to.include('control forged');
    }
  },

  async 'sandbox.html runs nothing when framed without the attribute'({ base, container, sleep, expect }) {
    async function boots(attribute) {
      const frame = Object.assign(document.createElement('iframe'), { src: `${base}sandbox.html` });
      if (attribute) frame.sandbox = attribute;
      let ran = false;
      addEventListener(
        'message',
        ({ source, data }) => (ran ||= source === frame.contentWindow && data === 'ran'),
      );
      await new Promise((loaded) => (container.appendChild(frame).onload = loaded));
      const source = 'var exported = async () => parent.postMessage("ran", "*")';
      frame.contentWindow.postMessage({ playpen: 'boot', version: 1, policy: '', source }, '*');
      await sleep(700);
      return ran;
    }
    expect([
      await boots('allow-scripts'),
      await boots(null),
      await boots('allow-scripts allow-same-origin'),
    ]).to.eql([true, false, false]);
  },

  async 'the snippet chooses no address that the host fetches, and adds nothing to one'({ run, expect }) {
    const { root, options } = await publish({
      'a.txt': new Blob(['a']),
      'secret.txt': 'hush',
      'own.js': 'export default 1',
    });
    const asked = [];
    const nativeFetch = window.fetch;
    window.fetch = (...args) => (asked.push(args.map(String).join()), nativeFetch(...args));
    const attempts = [
      'a.txt?leak=1#leak',
      'a.txt/../secret.txt',
      `${root}secret.txt`,
      `${location.origin}${root}secret.txt`,
      `${location.origin}${root}own.js?leak`,
      '__proto__',
    ];
    const code = `await fetch('a.txt?leak', { headers: { leak: 1 }, credentials: 'include' });
      for (const address of ${JSON.stringify(attempts)})
        for (const load of [fetch, (to) => import(to)]) await load(address).catch(() => null);
      console.log((await import('own')).default)`;
    try {
      for (const env of ['worker', 'dom']) {
        const { output } = await run(code, {
          env,
          assets: options.assets,
          imports: { own: `${root}own.js` },
        });
        expect(output.at(-1).text).to.equal('1');
      }
      expect(asked).to.eql([`${root}a.txt`, `${root}own.js`].map((path) => location.origin + path));
      // The control: listed by the author, the same file is fetched.
      await run(`await fetch('secret.txt')`, { assets: { 'secret.txt': `${root}secret.txt` } });
      expect(asked.at(-1)).to.equal(`${location.origin}${root}secret.txt`);
    } finally {
      window.fetch = nativeFetch;
    }
  },
};
