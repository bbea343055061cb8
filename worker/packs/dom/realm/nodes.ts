// How the console shows the parts of a page.
import { classify, prefix } from '../../../realm/snapshot/kinds.ts';
import { listItems } from '../../../realm/snapshot/lists.ts';
import { quote } from '../../../wire/quoting.ts';
import { searchChain } from '../../../realm/snapshot/reflect.ts';
import { setSpecialCase } from '../../../realm/snapshot/snapshot.ts';
import { SafeMap, each, getterOf, slice } from '../../../realm/intrinsics.ts';

const MAX_MARKUP = 2000;

export function showNodesAsMarkup(): void {
  const markupOf = getterOf<string>(Element.prototype, 'outerHTML');
  const dataOf = getterOf<string>(CharacterData.prototype, 'data');
  const printers = new SafeMap<object, (node: object) => string>();
  printers.set(Element.prototype, markupOf);
  printers.set(Text.prototype, (node) => `#text ${quote(slice(dataOf(node), 0, MAX_MARKUP))}`);
  printers.set(Comment.prototype, (node) => `<!--${dataOf(node)}-->`);
  printers.set(Document.prototype, () => '#document');

  setSpecialCase((object) => {
    try {
      const text = searchChain(object, (link) => printers.get(link))?.(object);
      return text === undefined
        ? undefined
        : { type: 'markup', text: text.length > MAX_MARKUP ? `${slice(text, 0, MAX_MARKUP)}…` : text };
    } catch {
      // A prototype, such as HTMLElement.prototype, is no node.
      return undefined;
    }
  });

  each([NodeList, HTMLCollection, DOMTokenList], ({ prototype }) => {
    const lengthOf = getterOf<number>(prototype, 'length');
    classify(prototype, (subject) => {
      const length = lengthOf(subject.object);
      const head = prefix(subject, 'Object', `(${length})`);
      return {
        head,
        shape: 'list',
        omit: true,
        contents: (members) => listItems(members, length, (index) => (subject.object as unknown[])[index]),
      };
    });
  });
}
