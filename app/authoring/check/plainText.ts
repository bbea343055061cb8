// Makes a snippet's text safe to print. A terminal obeys control codes, and a CI service obeys certain lines.

/* eslint-disable no-control-regex -- These are what is looked for. */
const COLOUR_OR_CURSOR = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/g;
const TITLE_OR_LINK = /\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)/g;
/* eslint-enable no-control-regex */

export const withoutColours = (text: string): string =>
  text.replace(COLOUR_OR_CURSOR, '').replace(TITLE_OR_LINK, '');

const spelledOut = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** With no control characters but `\n` and tabs. */
export const plainText = (text: string): string =>
  withoutColours(text)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/(?![\n\t])\p{Cc}/gu, spelledOut)
    // GitHub Actions and Azure Pipelines obey these anywhere in a line.
    .replace(/##(?=(vso)?\[)/gi, '## ');

/** Marks each line after the first, so that none can pass for a line of the report's own. */
export const continued = (text: string): string => text.replaceAll('\n', '\n  | ');

/** GitHub Actions obeys a line that starts with `::`, even after spaces. */
export const withoutCommands = (text: string): string => text.replace(/^([^\S\n]*)::/gm, '$1| ::');
