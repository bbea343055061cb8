import { useMember } from '../ui/useStore.ts';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Icon } from '../ui/Icon.tsx';
import { readStored, writeStored } from '../ui/storage.ts';
import { CodePicker } from './CodePicker.tsx';
import type { Options, Playground } from './playground.ts';
import { Settings } from './Settings.tsx';
import { copyEmbedCode, shareLink } from './sharing/commands.ts';

const TIMEOUTS_MS = [1000, 3000, 10_000, 30_000, 120_000];
const THEME_KEY = 'playpen:theme';

function ThemeButton({ host }: { host: HTMLElement }): ReactNode {
  const [chosen, setChosen] = useState(() => readStored(THEME_KEY));
  const isDark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  useEffect(() => {
    if (chosen) host.setAttribute('theme', String(chosen));
  }, [chosen, host]);

  function flip(): void {
    writeStored(THEME_KEY, isDark ? 'light' : 'dark');
    setChosen(isDark ? 'light' : 'dark');
  }
  const label = isDark ? 'Light theme' : 'Dark theme';
  return (
    <button type="button" className="button quiet theme" aria-label={label} title={label} onClick={flip}>
      <svg className="icon" viewBox="0 0 16 16" aria-hidden>
        <circle cx="8" cy="8" r="5.5" />
        <path d="M8 2.5a5.5 5.5 0 0 1 0 11z" fill="currentColor" />
      </svg>
    </button>
  );
}

interface Props {
  playground: Playground;
  host: HTMLElement;
  openList(): void;
}

export function Header({ playground, host, openList }: Props): ReactNode {
  const { options } = useSyncExternalStore(playground.subscribe, playground.get);
  const isLive = useMember(playground.model.live, 'isOn');
  const timeouts = [...new Set([...TIMEOUTS_MS, options.timeoutMs ?? 1000])].sort((a, b) => a - b);

  return (
    <header>
      <h1>
        <img src="./icon.svg" alt="" width="24" height="24" />
        <span>Playpen</span>
      </h1>
      <CodePicker playground={playground} />
      <button
        type="button"
        className="button opens-list"
        aria-label="Projects"
        aria-haspopup="dialog"
        onClick={openList}
      >
        <Icon name="folder" />
        <span>Projects</span>
      </button>
      <button type="button" className="button share" onClick={() => void shareLink(playground)}>
        Share
      </button>
      <ThemeButton host={host} />
      <Settings>
        <div className="options">
          <select
            aria-label="Language"
            value={options.language}
            onChange={(event) =>
              playground.setOptions({ language: event.target.value as Options['language'] })
            }
          >
            <option value="javascript">JavaScript</option>
            <option value="typescript">TypeScript</option>
          </select>
          <label>
            <input
              type="checkbox"
              checked={options.strict}
              onChange={(event) => playground.setOptions({ strict: event.target.checked })}
            />
            Strict mode
          </label>
          <label title="Run as you type, and show each line’s value">
            <input
              type="checkbox"
              checked={isLive}
              onChange={(event) => playground.setLive(event.target.checked)}
            />
            Live values
          </label>
          <label title="What this project’s code puts in localStorage lasts from run to run">
            <input
              type="checkbox"
              checked={options.keepsStorage ?? false}
              onChange={(event) => playground.setOptions({ keepsStorage: event.target.checked })}
            />
            Keep storage
          </label>
          <label>
            Timeout
            <select
              value={options.timeoutMs ?? ''}
              onChange={(event) => playground.setOptions({ timeoutMs: Number(event.target.value) || null })}
            >
              <option value="">Auto</option>
              {timeouts.map((ms) => (
                <option key={ms} value={ms}>
                  {ms / 1000} s
                </option>
              ))}
            </select>
          </label>
        </div>
        <div className="actions">
          <a className="button" href="./tutorial.html">
            Tutorial
          </a>
          <button
            type="button"
            className="button"
            aria-label="Copy embed code"
            title="Copy embed code"
            onClick={() => void copyEmbedCode(playground)}
          >
            <span className="in-full">Copy embed code</span>
            <span className="in-short">Embed</span>
          </button>
        </div>
      </Settings>
    </header>
  );
}
