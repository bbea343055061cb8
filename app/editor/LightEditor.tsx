// A textarea over highlighted text. It is what readers see first, and all that a phone needs.
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useMemo } from 'react';
import { tokensOf } from './tokens.ts';
import type { Doc, EditorProps } from './types.ts';

const MAX_HIGHLIGHTED_CHARS = 30_000;
const COLOURED = new Set(['keyword', 'string', 'comment', 'number', 'class', 'entity']);

function highlighted(text: string, syntax: Doc['syntax']): ReactNode {
  if (text.length > MAX_HIGHLIGHTED_CHARS) return text;
  return tokensOf(text, syntax).map((token, at) =>
    COLOURED.has(token.type) ? (
      <span key={at} className={`token-${token.type}`}>
        {token.text}
      </span>
    ) : (
      token.text
    ),
  );
}

/** `execCommand` is the only way to type into a textarea and keep its undo history. */
function keepIndentation(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const line = value.slice(0, selectionStart).split('\n').at(-1) ?? '';
  const indentation = /^[ \t]+/.exec(line)?.[0];
  if (indentation && document.execCommand('insertText', false, `\n${indentation}`)) event.preventDefault();
}

interface Props extends EditorProps {
  textareaRef: RefObject<HTMLTextAreaElement>;
}

export function LightEditor({
  doc,
  label,
  readOnly,
  marks,
  annotations,
  jump,
  onChange,
  textareaRef,
}: Props): ReactNode {
  const lines = useMemo(() => doc.text.split('\n'), [doc.text]);
  const code = useMemo(() => highlighted(doc.text, doc.syntax), [doc.text, doc.syntax]);
  const atLine = (line: number): { top: string } => ({ top: `calc(var(--pad) + ${line - 1} * var(--line))` });

  useEffect(() => {
    const textarea = textareaRef.current;
    if (!jump || !textarea) return;
    const before = textarea.value.split('\n', jump.line - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, (jump.column ?? 1) - 1);
    textarea.setSelectionRange(offset, offset);
    textarea.focus();
  }, [jump, textareaRef]);

  return (
    <div className="light">
      <div className="gutter" aria-hidden data-numbers={lines.map((_, at) => at + 1).join('\n')} />
      <div className="text">
        {marks.map((mark, at) => (
          <div key={at} className={`line-${mark.kind}`} style={atLine(mark.line)} />
        ))}
        <pre aria-hidden>
          {code}
          {'\n'}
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
        <textarea
          ref={textareaRef}
          value={doc.text}
          aria-label={label}
          readOnly={readOnly}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={readOnly ? undefined : keepIndentation}
          onScroll={(event) => event.currentTarget.scrollTo(0, 0)}
        />
      </div>
    </div>
  );
}
