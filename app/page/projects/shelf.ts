// The reader's projects. What storage refuses stays here until it can be stored, and another tab's work is never written over.
import { Saving } from '../../ui/saving.ts';
import { Store } from '../../ui/store.ts';
import { sameWork } from './work.ts';
import { unusedName } from './names.ts';
import { DRAFT_ID, type Project, eraseProject, readProject, storedIds, writeProject } from './stored.ts';

type Beginning = Pick<Project, 'name' | 'workspace' | 'start'> & Partial<Pick<Project, 'id' | 'isRemoved'>>;

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1)).join('');

const oldestFirst = (a: Project, b: Project): number =>
  Number(b.id === DRAFT_ID) - Number(a.id === DRAFT_ID) || a.madeAt - b.madeAt || a.id.localeCompare(b.id);

const isSameWrite = (a: Project, b: Project): boolean =>
  a.revision === b.revision && sameWork(a.workspace, b.workspace);

export class Shelf extends Store<{ projects: Project[] }> {
  readonly saving = new Saving(() => this.#storeWaiting());
  /** Each project as this tab last read or wrote it. */
  readonly #seen = new Map<string, Project>();
  /** Those of them that this tab wrote. */
  readonly #written = new WeakSet<Project>();
  readonly #waiting = new Map<string, Project>();

  constructor() {
    super({ projects: [] });
    this.refresh();
  }

  find(id: string): Project | undefined {
    return this.#waiting.get(id) ?? this.#seen.get(id);
  }

  /** Those that are not removed, the latest saved first. */
  get recent(): Project[] {
    return this.get()
      .projects.filter(({ isRemoved }) => !isRemoved)
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  isFree(id: string): boolean {
    return !this.find(id) && !storedIds().includes(id);
  }

  /** Takes in what other tabs have written. */
  refresh(ids = [...new Set([...storedIds(), ...this.#seen.keys()])]): void {
    for (const id of ids.filter((each) => !this.#waiting.has(each))) {
      const [seen, stored] = [this.#seen.get(id), readProject(id)];
      if (seen && stored && isSameWrite(seen, stored)) continue;
      if (stored) this.#seen.set(id, stored);
      else this.#seen.delete(id);
      const isWrittenOver = seen && stored && this.#written.has(seen) && stored.revision <= seen.revision;
      if (isWrittenOver && !sameWork(seen.workspace, stored.workspace)) this.put(this.#rescued(seen));
    }
    this.#list();
  }

  add(beginning: Beginning): Project {
    return this.put(this.#begun(beginning));
  }

  /** Adds it only if it can be stored at once. Returns whether it was. */
  addIfStorable(beginning: Beginning): boolean {
    const isStored = this.#write(this.#begun(beginning));
    this.#list();
    return isStored;
  }

  isStored(id: string): boolean {
    return this.#seen.has(id);
  }

  /** Whether its latest change has yet to be stored. */
  isWaiting(id: string): boolean {
    return this.#waiting.has(id);
  }

  put(project: Project): Project {
    const saved = { ...project, savedAt: Date.now() };
    this.#waiting.set(saved.id, saved);
    this.saving.save();
    return saved;
  }

  /** Changes what is said of a project, and leaves its code as the latest tab wrote it. */
  change(id: string, changes: Partial<Pick<Project, 'name' | 'start' | 'isRemoved'>>): void {
    this.refresh([id]);
    const project = this.find(id);
    if (project) this.put({ ...project, ...changes });
  }

  /** For good. */
  erase(id: string): void {
    eraseProject(id);
    this.#seen.delete(id);
    this.#waiting.delete(id);
    this.saving.save();
  }

  #begun({ name, ...rest }: Beginning): Project {
    const taken = this.get().projects.map((project) => project.name);
    const now = Date.now();
    return {
      id: newId(),
      isRemoved: false,
      ...rest,
      name: unusedName(name, taken),
      madeAt: now,
      savedAt: now,
      revision: 0,
    };
  }

  #rescued({ name, workspace, start }: Project): Project {
    return this.#begun({ name: `${name} (from another tab)`, workspace, start });
  }

  #storeWaiting(): boolean {
    for (const project of [...this.#waiting.values()])
      if (this.#store(project)) this.#waiting.delete(project.id);
    this.#list();
    return this.#waiting.size === 0;
  }

  /** If another tab has written code that this one never showed, that code becomes a project of its own. */
  #store(project: Project): boolean {
    const stored = readProject(project.id);
    const known = [this.#seen.get(project.id), project];
    if (stored && !known.some((each) => each && sameWork(each.workspace, stored.workspace))) {
      if (!this.#write(this.#rescued(stored))) return false;
      this.#seen.set(project.id, stored);
    }
    return this.#write({ ...project, revision: (stored?.revision ?? 0) + 1 });
  }

  #write(project: Project): boolean {
    if (!writeProject(project)) return false;
    this.#seen.set(project.id, project);
    this.#written.add(project);
    return true;
  }

  #list(): void {
    this.set({ projects: [...new Map([...this.#seen, ...this.#waiting]).values()].sort(oldestFirst) });
  }
}
