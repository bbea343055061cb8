// What a first run's output does not wait for. The element loads it next, in one piece; see useExtras.ts.
import { copyFrom, holdsEndOfSelection } from '../console/copying.ts';
import detailsCss from '../console/details.css?inline';
import { ErrorDetails } from '../console/ErrorDetails.tsx';
import { safeStyle } from '../console/safeStyle.ts';
import { TableView } from '../console/TableView.tsx';
import { followCaret, jumpTo } from '../editor/caretInView.ts';
import editingCss from '../editor/editing.css?inline';
import { LightLint } from '../editor/LightLint.tsx';
import { loadMonaco } from '../editor/loadMonaco.ts';
import '../editor/markupTokens.ts';
import { annotationsFor } from './annotations.ts';
import { EXTRA_LABELS } from './extraLabels.ts';
import { keepFocusIn } from './focusKeeper.ts';
import { formatShown } from './formatShown.ts';
import { itemActionsFor } from './itemActions.ts';
import { LazyStepper } from './LazyStepper.tsx';
import { marksOnShow } from './marks.ts';
import { MissingParts } from './MissingParts.tsx';
import { Panels } from './Panels.tsx';
import { getReadyOnScreen } from './readiness.ts';
import { keepInView } from './resultsInView.ts';
import { Splitter } from './Splitter.tsx';
import splitterCss from './splitter.css?inline';
import { itemsUpTo } from './stepShown.ts';

export default {
  css: detailsCss + editingCss + splitterCss,
  annotationsFor,
  copyFrom,
  ErrorDetails,
  EXTRA_LABELS,
  followCaret,
  formatShown,
  getReadyOnScreen,
  holdsEndOfSelection,
  itemActionsFor,
  itemsUpTo,
  jumpTo,
  keepFocusIn,
  keepInView,
  LazyStepper,
  LightLint,
  loadMonaco,
  marksOnShow,
  MissingParts,
  Panels,
  safeStyle,
  Splitter,
  TableView,
};
