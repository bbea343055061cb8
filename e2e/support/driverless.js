// Runs a module's default export in a real browser with no driver attached. A driver slows workers
// down, takes a crashed frame for a crashed page, and is not to be had for every engine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { aptInstall, canUseApt, ensureChromium, onPath } from './browsers.js';
import { startSite } from './server.js';

export function findOrInstall(name, find, packages) {
  if (!find() && canUseApt()) aptInstall(...packages);
  if (!find()) throw new Error(`${name} is not installed. On Debian: apt-get install ${packages.join(' ')}`);
  return find();
}

const findMiniBrowser = () =>
  onPath('xvfb-run') &&
  readdirSync('/usr/lib')
    .map((arch) => `/usr/lib/${arch}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);

const NO_WELCOME = Object.entries({
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
});

const COMMANDS = {
  chromium: (url, profile, flags, screen) => [
    ensureChromium(),
    ...[
      screen ? 'window-size=1280,900' : 'headless',
      'disable-gpu',
      'disable-quic',
      'no-first-run',
      'disable-sync',
      'disable-background-networking',
      'disable-component-update',
    ].map((flag) => `--${flag}`),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...['--remote-debugging-port=0', `--user-data-dir=${profile}`, ...flags, url],
  ],
  firefox(url, profile, _, screen) {
    // Its own calls home go to our server, as a proxy that refuses them.
    const { hostname, port } = new URL(url);
    const proxy = ['http', 'ssl'].flatMap((scheme) => [
      [scheme, `"${hostname}"`],
      [`${scheme}_port`, port],
    ]);
    writeFileSync(
      join(profile, 'user.js'),
      [...[['type', 1], ...proxy].map(([key, value]) => [`network.proxy.${key}`, value]), ...NO_WELCOME]
        .map(([key, value]) => `user_pref("${key}", ${value});\n`)
        .join(''),
    );
    return [
      findOrInstall('Firefox', () => onPath('firefox-esr', 'firefox'), ['firefox-esr']),
      screen ? '--kiosk' : '--headless',
      '--no-remote',
      '--profile',
      profile,
      url,
    ];
  },
  webkit: (url, _, __, screen) => [
    ...(screen ? [] : ['xvfb-run', '-a']),
    findOrInstall('WebKit', findMiniBrowser, ['webkit2gtk-driver', 'xvfb', 'xauth']),
    url,
  ],
};

export const ENGINES = Object.keys(COMMANDS);

/**
 * The module gets `{ data, other, report }`. Resolves with its result; rejects if the page falls silent.
 * With a `screen` the browser has a window there, and the page can ask for real input at /input.
 */
export async function inEngine(
  engine,
  module,
  { data, onReport, flags = [], screen, silenceMs = 120_000 } = {},
) {
  const site = await startSite();
  const profile = mkdtempSync(join(tmpdir(), 'playpen-engine-'));
  const [command, ...args] = COMMANDS[engine](`${site.origin}/main`, profile, flags, screen);
  site.route('/input', async (send, request) => send(await screen.input(JSON.parse(await text(request)))));
  let silence;
  const ending = new Promise((resolve, reject) => {
    silence = setTimeout(() => reject(new Error(`${engine} fell silent`)), silenceMs);
    site.route('/tell', async (send, request) => {
      const message = JSON.parse(await text(request));
      silence.refresh();
      send('');
      if ('report' in message) onReport(message.report);
      else if ('error' in message) reject(new Error(message.error));
      else resolve(message.result);
    });
  });
  site.serve(
    '/main',
    `<!doctype html><title>Host</title><body><script type="module">
    import main from '${module}';
    const tell = (message) => fetch('/tell', { method: 'POST', body: JSON.stringify(message) });
    main({ ...${JSON.stringify({ data, other: site.other })}, report: (report) => tell({ report }) })
      .then((result) => tell({ result }), (error) => tell({ error: error.message + '\\n' + error.stack }));
  </script>`,
  );

  const browser = spawn(command, args, { detached: true, stdio: 'ignore', env: screen?.env });
  const exited = once(browser, 'exit');
  const kill = () => browser.exitCode === null && process.kill(-browser.pid, 'SIGKILL');
  const interrupt = () => (kill(), process.exit(130));
  process.once('SIGINT', interrupt);
  try {
    return await ending;
  } finally {
    clearTimeout(silence);
    process.off('SIGINT', interrupt);
    kill();
    await exited;
    site.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
