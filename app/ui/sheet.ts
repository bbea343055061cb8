// The one style sheet that every playpen on a page shares. No content security policy forbids a constructed sheet.
export const sheet = new CSSStyleSheet();

const rules = { screen: '', paper: '' };

/** Rules for paper stay last. */
export function addStyles(css: string, medium: keyof typeof rules = 'screen'): void {
  rules[medium] += css;
  sheet.replaceSync(rules.screen + rules.paper);
}
