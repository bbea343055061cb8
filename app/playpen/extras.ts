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
import { openMenu } from './menu.ts';
import { editorCommands, historyCommands } from './menuCommands.ts';
import { MissingParts } from './MissingParts.tsx';
import { Panels } from './Panels.tsx';
import popupsCss from './popups.css?inline';
import { getReadyOnScreen } from './readiness.ts';
import { keepInView } from './resultsInView.ts';
import { Splitter } from './Splitter.tsx';
import { itemsUpTo } from './stepShown.ts';
import { keepToolbarBelowHeader, switchTabInPlace } from './toolbarInView.ts';

export default {
  css: detailsCss + editingCss + popupsCss,
  annotationsFor,
  copyFrom,
  editorCommands,
  ErrorDetails,
  EXTRA_LABELS,
  followCaret,
  formatShown,
  getReadyOnScreen,
  historyCommands,
  holdsEndOfSelection,
  itemActionsFor,
  itemsUpTo,
  jumpTo,
  keepFocusIn,
  keepInView,
  keepToolbarBelowHeader,
  LazyStepper,
  LightLint,
  loadMonaco,
  marksOnShow,
  MissingParts,
  openMenu,
  Panels,
  safeStyle,
  Splitter,
  switchTabInPlace,
  TableView,
};
