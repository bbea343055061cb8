import { onPrint } from '../../ui/viewport/onPrint.ts';

const TABS = 'js-playpen>:is([slot=html],[slot=css],[slot=file])';

/** A snippet that the reader never scrolled to is still the author's block, with long lines that paper would cut off and tabs that are hidden. */
export function wrapBlocksOnPaper(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    'js-playpen :is(pre,code,script){white-space:pre-wrap!important;overflow-wrap:anywhere;max-height:none!important}' +
      `${TABS}{display:block!important;font:smaller monospace}` +
      `${TABS}::before{content:attr(slot) ' ' attr(data-name);display:block;font-weight:bold}`,
  );
  onPrint((isPrinting) => {
    const others = document.adoptedStyleSheets.filter((adopted) => adopted !== sheet);
    document.adoptedStyleSheets = isPrinting ? [...others, sheet] : others;
  });
}
