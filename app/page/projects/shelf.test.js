// Tabs that write at random, hear of each other late, and meet full storage.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { workspaceOf } from '../../playpen/share/workspace.ts';
import { Shelf } from './shelf.ts';

function useStorage() {
  const state = { isFull: false };
  const methods = {
    getItem: (key) => storage[key] ?? null,
    removeItem: (key) => delete storage[key],
    setItem(key, text) {
      if (state.isFull) throw new Error('Full');
      storage[key] = text;
    },
  };
  const storage = Object.create(methods);
  vi.stubGlobal('localStorage', storage);
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  return state;
}

const steps = fc.array(
  fc.record({
    tab: fc.nat(2),
    does: fc.constantFrom('type', 'type', 'hear', 'rename', 'delete', 'fill', 'free'),
  }),
  { maxLength: 30 },
);

test('every word that any tab typed is in some stored project', () => {
  vi.useFakeTimers();
  fc.assert(
    fc.property(steps, (script) => {
      const storage = useStorage();
      const { id } = new Shelf().add({ name: 'Shared', workspace: workspaceOf(''), start: null });
      const tabs = [new Shelf(), new Shelf(), new Shelf()];
      const typed = [];
      script.forEach(({ tab, does }, at) => {
        const shelf = tabs[tab];
        const project = shelf.find(id);
        if (does === 'type') {
          typed.push(`<${at}>`);
          shelf.put({ ...project, workspace: workspaceOf(project.workspace.texts.main + typed.at(-1)) });
        } else if (does === 'hear') shelf.refresh();
        else if (does === 'rename') shelf.change(id, { name: `Name ${at}` });
        else if (does === 'delete') shelf.change(id, { isRemoved: true });
        else storage.isFull = does === 'fill';
      });
      storage.isFull = false;
      vi.runAllTimers();
      expect(tabs.filter(({ saving }) => saving.get().isFailing)).toEqual([]);
      const stored = new Shelf().get().projects.map(({ workspace }) => workspace.texts.main);
      expect(typed.filter((word) => !stored.join().includes(word))).toEqual([]);
    }),
    { seed: 20, numRuns: 500 },
  );
});

test('of two writes at the same instant, the one that lost becomes a project of its own', () => {
  useStorage();
  const project = new Shelf().add({ name: 'Shared', workspace: workspaceOf(''), start: null });
  const [first, second] = [new Shelf(), new Shelf()];
  const before = { ...localStorage };
  first.put({ ...project, workspace: workspaceOf('first') });
  Object.assign(localStorage, before);
  second.put({ ...project, workspace: workspaceOf('second') });
  first.refresh();
  const stored = new Shelf().get().projects.map(({ name, workspace }) => `${name}: ${workspace.texts.main}`);
  expect(stored.sort()).toEqual(['Shared (from another tab): first', 'Shared: second']);
});
