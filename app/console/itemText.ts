import type { Item } from './transcript.ts';

/** An item as plain text. */
export function textOf(item: Item): string {
  switch (item.kind) {
    case 'entry':
      return item.entry.text;
    case 'value':
      return item.value.text;
    case 'answer':
      return `${item.question.message} ${item.answer}`;
    case 'error': {
      const { name, message, hint } = item.error;
      return name + (message && `: ${message}`) + (hint ? `\n${hint}` : '');
    }
    default:
      return item.text;
  }
}
