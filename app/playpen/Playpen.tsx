// The one component behind the playground page, the element and the React export.
import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { Editor } from '../editor/Editor.tsx';
import type { Doc, Metrics, Surroundings } from '../editor/types.ts';
import { Actions } from './Actions.tsx';
import { annotationsFor } from './annotations.ts';
import { marksFor } from './marks.ts';
import type { PlaypenModel } from './model.ts';
import { Results } from './Results.tsx';
import { type Settings, docsOf, runOptionsFor, setupSources } from './snippet.ts';
import { Tabs, titleOf } from './Tabs.tsx';

interface Props {
  model: PlaypenModel;
  /** `block` sits in a page's text and grows with its code; `split` fills its container. */
  layout: 'block' | 'split';
  metrics: Metrics;
  /** Goes beside the tabs. */
  children?: ReactNode;
}

/** Faulty settings are reported by the run that needs them. */
function settingsOf(model: PlaypenModel): Settings {
  try {
    return model.host.settings();
  } catch {
    return {};
  }
}

export function Playpen({ model, layout, metrics, children }: Props): ReactNode {
  const { tab, jump, ranTexts, notice, say, readOnly, showsSolution, lintOff } = useSyncExternalStore(
    model.subscribe,
    model.get,
  );
  const errors = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().errors);
  const leaks = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().leaks);
  const values = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().values);
  const result = useSyncExternalStore(model.runs.subscribe, () => model.runs.get().result);
  const texts = model.shownTexts;
  const settings = settingsOf(model);
  const docs = docsOf(texts, settings.language);
  const doc = docs.find(({ name }) => name === tab) as Doc;
  const isAsRun = ranTexts?.[tab] === doc.text;
  const marks = useMemo(
    () => (isAsRun ? marksFor(tab, { errors, leaks }, say) : []),
    [isAsRun, tab, errors, leaks, say],
  );

  const annotations = useMemo(
    () => (isAsRun && tab === 'main' ? annotationsFor(values, result?.output ?? []) : []),
    [isAsRun, tab, values, result],
  );

  const { env = 'worker', strict = true } = runOptionsFor(texts, settings);
  const surroundings: Surroundings = {
    env,
    strict,
    setup: setupSources(settings).join('\n'),
    lintOff,
  };
  const style = {
    '--size': `${metrics.fontSize}px`,
    '--line': `${metrics.lineHeight}px`,
    '--pad': `${metrics.padding}px`,
  } as CSSProperties;

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    model.start();
  }

  return (
    <div className={`playpen ${layout}`} part="frame" style={style} onKeyDownCapture={runOnShortcut}>
      <div className="toolbar" part="toolbar">
        {docs.length > 1 && (
          <Tabs
            docs={docs}
            current={tab}
            say={say}
            onSelect={(name) => model.set({ tab: name, jump: null })}
          />
        )}
        {children}
        <Actions model={model} text={doc.text} hasChecks={settings.checks !== undefined} />
      </div>
      <Editor
        // A name of its own gives the solution its own undo history, apart from the learner's.
        doc={showsSolution && tab === 'main' ? { ...doc, name: 'solution' } : doc}
        docs={docsOf(model.get().texts, settings.language)}
        label={say('editor', { name: titleOf(doc, say) })}
        tabHint={say('tabHint')}
        readOnly={readOnly || showsSolution}
        marks={marks}
        annotations={annotations}
        reasonFor={(rule) => say(`lint-${rule}`)}
        jump={jump}
        metrics={metrics}
        surroundings={surroundings}
        fills={layout === 'split'}
        onChange={(text) => model.edit(tab, text)}
      />
      {showsSolution && (
        <div className="notice" part="notice" role="alert">
          {say('viewingSolution')}
        </div>
      )}
      {notice && (
        <div className="notice" part="notice" role="alert">
          <span>{notice.text}</span>
          {notice.actions.map(({ label, act }) => (
            <button key={label} type="button" className="link" onClick={act}>
              {label}
            </button>
          ))}
        </div>
      )}
      <Results model={model} say={say} />
    </div>
  );
}
