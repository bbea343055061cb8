import iconFont from '../../../node_modules/monaco-editor/esm/vs/base/browser/ui/codicons/codicon/codicon.ttf?inline';

// From bytes, so that no `font-src` policy applies.
const bytes = Uint8Array.from(atob(iconFont.slice(iconFont.indexOf(',') + 1)), (char) => char.charCodeAt(0));
document.fonts.add(new FontFace('playpen-codicon', bytes));
