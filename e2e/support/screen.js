// A virtual screen with a real pointer and keyboard, for engines that Playwright cannot drive.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { onPath } from './browsers.js';
import { findOrInstall } from './driverless.js';

export async function openScreen() {
  const [xvfb, xdotool] = [
    ['Xvfb', 'xvfb'],
    ['xdotool', 'xdotool'],
  ].map(([name, from]) => findOrInstall(name, () => onPath(name), [from]));
  const server = spawn(xvfb, ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const env = { ...process.env, DISPLAY: `:${String(await once(server.stdout, 'data')).trim()}` };
  const commands = {
    move: (x, y) => ['mousemove', Math.round(x), Math.round(y)],
    click: (button = 1, times = 1) => ['click', '--repeat', times, button],
    press: (...keys) => ['key', '--delay', 30, ...keys],
    type: (text) => ['type', '--delay', 30, '--', text],
  };
  return {
    env,
    input: async ([name, ...args]) =>
      (await promisify(execFile)(xdotool, commands[name](...args).map(String), { env })).stdout,
    close: () => server.kill(),
  };
}
