// Serves the addresses in style sheets and fonts that code makes with no element.
import {
  type Callable,
  Promise,
  SafeWeakMap,
  String,
  apply,
  construct,
  each,
  when,
} from '../../../../realm/intrinsics.ts';
import { type Interceptor, patch, patchConstructor } from '../../../../realm/patch.ts';
import { mayHoldAddress, withAddresses } from './css.ts';
import { resolveAddresses } from './resolving.ts';

const { insertRule, deleteRule } = CSSStyleSheet.prototype;

function serveRule(sheet: CSSStyleSheet, rule: CSSRule | undefined): void {
  const css = rule?.cssText ?? '';
  resolveAddresses(
    (swap) => withAddresses(css, swap),
    (swapped) => {
      const at = swapped === css ? -1 : Array.prototype.indexOf.call(sheet.cssRules, rule);
      if (at < 0) return;
      apply(insertRule, sheet, [swapped, at]);
      apply(deleteRule, sheet, [at + 1]);
    },
  );
}

function serveSheets(): void {
  patch(CSSStyleSheet.prototype, 'insertRule', (native, receiver, args) => {
    const sheet = receiver as CSSStyleSheet;
    const at = apply(native, sheet, args) as number;
    if (mayHoldAddress(String(args[0]))) serveRule(sheet, sheet.cssRules[at]);
    return at;
  });
  const replacing: Interceptor = (native, receiver, args) => {
    const sheet = receiver as CSSStyleSheet;
    const serveAll = (): CSSStyleSheet => {
      if (mayHoldAddress(String(args[0]))) each(Array.from(sheet.cssRules), (rule) => serveRule(sheet, rule));
      return sheet;
    };
    const replaced = apply(native, sheet, args);
    return replaced ? when(replaced as Promise<unknown>, serveAll) : void serveAll();
  };
  each(['replace', 'replaceSync'], (name) => patch(CSSStyleSheet.prototype, name, replacing));
}

/** A font's source is fixed when it is made. One whose file has yet to come is made again then, and stands for that. */
function serveFonts(): void {
  const remade = new SafeWeakMap<object, Promise<FontFace>>();
  patchConstructor('FontFace', {
    construct(native, args, target) {
      const source = args[1];
      const make = (from: unknown): FontFace =>
        construct(native, [args[0], from, args[2]], target as Callable) as FontFace;
      if (typeof source !== 'string') return make(source);
      let font: FontFace | undefined;
      const served = new Promise<FontFace>((resolve) =>
        resolveAddresses(
          (swap) => withAddresses(source, swap),
          (swapped) => resolve((font = make(swapped))),
        ),
      );
      if (font) return font;
      const standIn = make(source);
      remade.set(standIn, served);
      return standIn;
    },
  });
  patch(FontFace.prototype, 'load', (native, font) => {
    const served = remade.get(font as object);
    return served ? when(served, (real) => apply(native, real, [])) : apply(native, font, []);
  });
  patch(document.fonts, 'add', (native, fonts, args) => {
    const served = remade.get(args[0] as object);
    if (!served) return apply(native, fonts, args);
    void when(served, (real) => apply(native, fonts, [real]));
    return fonts;
  });
}

export function serveSheetsAndFonts(): void {
  serveSheets();
  serveFonts();
}
