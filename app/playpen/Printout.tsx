import type { ReactNode } from 'react';
import { Highlighted } from '../editor/light/Highlighted.tsx';
import type { Doc } from '../editor/types.ts';
import type { Say } from '../ui/labels.ts';
import { usePrinting } from '../ui/viewport/printing.ts';
import { titleOf } from './toolbar/Tabs.tsx';

/** Takes the editor's place on paper: every tab, whole and wrapped. */
export function Printout({ docs, say }: { docs: Doc[]; say: Say }): ReactNode {
  const filled = docs.filter(({ text }) => text.trim());
  if (!usePrinting()) return null;
  return (
    <div className="printout" translate="no">
      {filled.map((doc) => (
        <pre key={doc.name} data-title={filled.length > 1 ? titleOf(doc, say) : undefined}>
          <Highlighted text={doc.text} syntax={doc.syntax} />
        </pre>
      ))}
    </div>
  );
}
