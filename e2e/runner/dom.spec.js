import { block, button, expect, runCode, setCode, test } from '../support/test.js';

const previewOf = (scope) => scope.frameLocator('.preview iframe').frameLocator('iframe');

test('the tutorial’s to-do list works', async ({ page, site }) => {
  await page.goto(`${site.base}tutorial.html#todo`);
  const lesson = page.locator('#todo');
  await expect(lesson.getByRole('tab')).toHaveText(['JavaScript', 'HTML', 'CSS']);
  await button(lesson, 'Run').click();
  const preview = previewOf(lesson);
  await preview.getByLabel('New task').fill('Buy tea');
  await preview.getByLabel('New task').press('Enter');
  await expect(preview.getByRole('listitem')).toHaveCount(2);
  await button(preview, 'Done').last().press('Enter');
  await expect(lesson.getByRole('log')).toContainText('Finished: Buy tea');
});

test('later clicks log, throw, leak and time out, until the next run', async ({ lesson }) => {
  const html =
    '<button onclick="fail()">fail</button><button onclick="sloppy = 1">leak</button><button onclick="for (;;);">spin</button>';
  const playpen = await lesson(
    block('function fail() {\n  console.log("clicked");\n  null.x\n}', 'busy-ms="300"', { html }),
  );
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('status')).toContainText('Live');
  const press = (name) => button(previewOf(playpen), name).press('Enter');
  await press('fail');
  await expect(playpen.locator('.kind-error')).toContainText(/TypeError.*line 3/);
  await press('leak');
  await expect(playpen.locator('.leaks')).toContainText('sloppy was added');
  await press('spin');
  await expect(playpen.getByRole('log')).toContainText('busyMs');
  await expect(playpen.getByRole('status')).toContainText('Timed out');
  await expect(button(playpen, 'Stop')).toHaveCount(0);
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('status')).toContainText('Live');
  await expect(playpen.getByRole('log')).toBeEmpty();
});

test('Stop silences what a page is playing', async ({ page, lesson }) => {
  const code = `window.sound = new AudioContext();
    const out = sound.createMediaStreamDestination();
    window.player = Object.assign(new Audio(), { srcObject: out.stream });
    document.querySelector('button').onclick = () => Promise.all([sound.resume(), player.play()]);`;
  const playpen = await lesson(block(code, '', { html: '<button>play</button>' }));
  await button(playpen, 'Run').click();
  await button(previewOf(playpen), 'play').click();
  const states = () => page.frames().at(-1).evaluate('[sound.state, player.paused]');
  await expect.poll(states).toEqual(['running', false]);
  await button(playpen, 'Stop').click();
  await expect.poll(states).toEqual(['closed', true]);
});

test('Stop silences media that began by itself, wherever it is', async ({ page, lesson }) => {
  const code = `document.querySelector('button').onclick = () => {
      const srcObject = new AudioContext().createMediaStreamDestination().stream;
      const root = document.querySelector('p').attachShadow({ mode: 'closed' });
      root.innerHTML = '<audio autoplay></audio>';
      window.players = [Object.assign(new Audio(), { autoplay: true, srcObject }), Object.assign(root.firstChild, { srcObject })];
    };`;
  const playpen = await lesson(block(code, '', { html: '<button>play</button><p></p>' }));
  await button(playpen, 'Run').click();
  await button(previewOf(playpen), 'play').click();
  const paused = () => page.frames().at(-1).evaluate('[players[0].paused, players[1].paused]');
  await expect.poll(paused).toEqual([false, false]);
  await button(playpen, 'Stop').click();
  await expect.poll(paused).toEqual([true, true]);
});

test('a handler’s question waits for free, and cannot trap the reader', async ({ page, lesson }) => {
  const html =
    '<button onclick="const name = prompt(\'Name?\'), end = Date.now() + 400; while (Date.now() < end); alert(name)">ask</button><button onclick="for (;;) prompt()">nag</button>';
  const playpen = await lesson(block('', 'busy-ms="1000"', { html }));
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('status')).toContainText('Live');
  // Longer than both busyMs and the host's patience with a silent frame.
  page.once('dialog', (dialog) => setTimeout(() => dialog.accept('Ada'), 3500));
  await button(previewOf(playpen), 'ask').press('Enter');
  await expect(playpen.getByRole('log')).toHaveText(/^Ada/);

  const shown = [];
  page.on('dialog', (dialog) => (shown.push(dialog.type()), dialog.dismiss()));
  await button(previewOf(playpen), 'nag').press('Enter');
  await expect(playpen.getByRole('status')).toContainText('Stopped');
  expect(shown).toEqual(['prompt', 'prompt', 'prompt', 'confirm']);
});

test('the page environment is picked by the code’s names, not its comments', async ({ lesson }) => {
  const playpens = await lesson(
    block('document.body.append("hi")') +
      block('// document\nconst a = { document: "document" }; a.document'),
  );
  for (const playpen of await playpens.all()) await button(playpen, 'Run').click();
  await expect(previewOf(playpens.first()).locator('body')).toHaveText('hi');
  await expect(playpens.last().getByRole('status')).toContainText('Finished');
  await expect(playpens.last().locator('iframe')).toHaveCount(0);
});

test('in the playground the reader grants the network, and a link does not', async ({
  page,
  site,
  context,
}) => {
  await page.goto(site.base);
  await runCode(page, `(await fetch("${site.other}/outside/data")).status`);
  await button(page, 'Allow it and run again').click();
  await expect(page.getByRole('log')).toHaveText('200');
  await button(page, 'Share').click();
  await expect(page).toHaveURL(/#v1/);

  const friend = await context.newPage();
  await friend.goto(page.url());
  await button(friend, 'Run').click();
  await expect(friend.locator('.blocked')).toContainText(site.other);
  expect(site.requests.filter((path) => path === '/outside/data')).toHaveLength(1);
});

test('the playground has files, TypeScript and its type errors', async ({ page, site }) => {
  await page.goto(site.base);
  await page.getByLabel('Language').selectOption('typescript');
  await button(page, 'Add a file').click();
  await page.keyboard.type('math.ts\n');
  await setCode(page, 'export const half = (n: number) => {\n  throw new Error(`No ${n}`);\n};');
  await page.getByRole('tab', { name: 'TypeScript' }).click();
  await setCode(page, 'import { half } from "./math.ts";\nawait half("two");');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  const { x, y } = await page.locator('.squiggly-error').boundingBox();
  await page.mouse.move(x + 15, y + 8, { steps: 3 });
  await expect(page.locator('.monaco-hover:not(.hidden)')).toContainText("'string' is not assignable");

  await button(page, 'Run').click();
  await button(page, 'math.ts, line 2').first().click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('math.ts');
});
