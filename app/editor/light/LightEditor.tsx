// A textarea over highlighted text. It is what readers see first, and all that a phone needs.
import { LightLint } from './LightLint.tsx';
import { type RefObject, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Highlighted } from './Highlighted.tsx';
import { LightSurface } from './lightSurface.ts';
import type { EditorProps, Surface, SurfaceEvents } from '../types.ts';
import { VERBATIM_INPUT } from '../../ui/input/verbatim.ts';

interface Props extends EditorProps {
  events: SurfaceEvents;
  surfaceRef: RefObject<Surface | null>;
}

export function LightEditor(props: Props): ReactNode {
  const { doc, document, label, readOnly, marks, annotations, events, surfaceRef } = props;
  const input = useRef<HTMLTextAreaElement>(null);
  const [lint, setLint] = useState({ text: '', underlines: [] as Record<string, string>[] });
  const frame = useRef<HTMLDivElement>(null);
  const surface = useRef<LightSurface | null>(null);
  const lines = useMemo(() => doc.text.split('\n'), [doc.text]);
  const atLine = (line: number): { top: string } => ({ top: `calc(var(--pad) + ${line - 1} * var(--line))` });

  useLayoutEffect(() => {
    surfaceRef.current = surface.current ??= new LightSurface(frame.current as HTMLElement, document, events);
    surface.current.show(document);
  });

  return (
    <div className="light-frame" ref={frame}>
      <div className="light">
        <div className="gutter" aria-hidden data-numbers={lines.map((_, at) => at + 1).join('\n')} />
        <div className="text">
          {marks.map((mark, at) => (
            <div key={at} className={`line-${mark.kind}`} style={atLine(mark.line)} />
          ))}
          <pre aria-hidden>
            <Highlighted text={`${doc.text}\n`} syntax={doc.syntax} />
          </pre>
          {annotations.map(({ line, text }) => (
            <span
              key={line}
              className="annotation"
              style={{
                ...atLine(line),
                left: `${(lines[line - 1] ?? '').replaceAll('\t', '  ').length + 2}ch`,
              }}
            >
              {text}
            </span>
          ))}
          {lint.text === doc.text &&
            lint.underlines.map((style, at) => <span key={at} className="lint-mark" style={style} />)}
          <textarea ref={input} aria-label={label} readOnly={readOnly} wrap="off" {...VERBATIM_INPUT} />
        </div>
      </div>
      <LightLint {...props} input={input} onFound={setLint} />
    </div>
  );
}
