// A property for each attribute. React 19 and Vue set a property, not an attribute, when the element has one of that name.

/** Off unless they are set, so they read as true or false. */
const FLAGS = ['autorun', 'blend', 'live', 'predict', 'readonly', 'sideBySide'] as const;
/** For these, "false" says something that leaving them out does not. */
const SWITCHES = ['fixes', 'lint', 'playground', 'step', 'strict', 'values'] as const;
const TEXTS = [
  ...(['allow', 'busyMs', 'env', 'globals', 'imports', 'language', 'timeoutMs'] as const),
  ...(['expect', 'labels', 'previewHeight', 'sandboxUrl', 'scope', 'src', 'theme'] as const),
  ...(['active', 'assets', 'files', 'folder', 'hiddenFiles', 'readonlyFiles', 'storage'] as const),
  ...(['checks', 'css', 'html', 'setup', 'solution'] as const),
];

export const ATTRIBUTE_PROPERTIES: string[] = ['after', ...FLAGS, ...SWITCHES, ...TEXTS];

export type AttributeValue = string | number | boolean | object | null | undefined;

export type AttributeProperties = Record<(typeof FLAGS)[number], boolean> &
  Record<(typeof SWITCHES | typeof TEXTS)[number], AttributeValue>;

/** Before the upgrade a framework writes `previewHeight` as an attribute, which then has no dash. */
export const attributeOf = (element: Element, name: string): string | null =>
  element.getAttribute(name) ?? element.getAttribute(name.replaceAll('-', ''));

/** `name="false"` switches a flag off, since Markdown and JSX have no other way to say so. */
export function flagOf(element: Element, name: string): boolean | undefined {
  const text = attributeOf(element, name);
  return text === null ? undefined : !/^(false|off)$/i.test(text);
}

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

/** Null for no attribute. */
function attributeTextFor(property: string, value: AttributeValue): string | null {
  if (value === null || value === undefined) return null;
  if (value === true) return '';
  if (value === false) return isAmong(SWITCHES, property) ? 'false' : null;
  // A list with a space or a comma in one of its names is written as JSON.
  if (Array.isArray(value) && !(/files$/i.test(property) && /[\s,]/.test(value.join(''))))
    return value.join(' ');
  return typeof value === 'object' && !(value instanceof URL) ? JSON.stringify(value) : String(value);
}

export function defineAttributeProperties(prototype: object): void {
  for (const property of ATTRIBUTE_PROPERTIES) {
    const attribute = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element) {
        // Every element has a method of this name, which other frameworks call to place a sibling.
        if (property === 'after') return Element.prototype.after;
        if (isAmong(FLAGS, property)) return flagOf(this, attribute) ?? false;
        return attributeOf(this, attribute);
      },
      set(this: Element, value: AttributeValue) {
        const text = attributeTextFor(property, value);
        if (attribute !== property) this.removeAttribute(property);
        if (text === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, text);
      },
    });
  }
}

/** A property that was set before the upgrade belongs to the element itself, where it hides the accessor. */
export function setAgain(element: Element, properties: string[]): void {
  for (const property of properties) {
    if (!Object.hasOwn(element, property)) continue;
    const value: unknown = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}
