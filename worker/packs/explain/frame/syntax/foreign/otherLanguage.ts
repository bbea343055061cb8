// Code that is right, but in another language.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import { type Broken, lineOfFault } from '../broken.ts';

const found = withMessages({
  python:
    'Line {line} looks like Python. JavaScript puts a condition in `( )` and a block in `{ }`, and starts a function with `function`.',
  java: 'Line {line} looks like Java, which is another language. JavaScript needs no `public`, no types and no `main`.',
  c: 'Line {line} looks like C, C++ or C#. This code runs as JavaScript.',
});

const PYTHON =
  /^\s*(def \w+\(.*\).*:|(el)?if [^(].*:|elif .*:|else:|for \w+(, ?\w+)* in .*:|while [^(].*:|class \w+(\(.*\))?:|try:|except.*:|from [\w.]+ import .*|import \w+( as \w+)?)\s*$/;
const JAVA =
  /^\s*((public|private|protected) +((static|final) +)*(class|void|int|String|boolean|double)\b|import java\.)/;
const C = /^\s*(#include\s*[<"]|using namespace\b|using System\b)/;

export function otherLanguage(broken: Broken): Diagnostic | undefined {
  const line = lineOfFault(broken);
  const values = { line: broken.lineAt(broken.fault.offset) };
  if (PYTHON.test(line)) return found('python', values);
  if (JAVA.test(line) && !broken.parser.isTyped) return found('java', values);
  return C.test(line) ? found('c', values) : undefined;
}
