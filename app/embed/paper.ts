import { onPrint } from '../playpen/onPrint.ts';

/** A snippet that the reader never scrolled to is still the author's block, whose long lines paper would cut off. */
export function wrapBlocksOnPaper(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    'js-playpen :is(pre,code){white-space:pre-wrap!important;overflow-wrap:anywhere;max-height:none!important}',
  );
  onPrint((isPrinting) => {
    const others = document.adoptedStyleSheets.filter((adopted) => adopted !== sheet);
    document.adoptedStyleSheets = isPrinting ? [...others, sheet] : others;
  });
}
