// The same three pages for every generator, each with its own way to write tabs and a note.
export const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

export const FIRST = `// Two cups each\nconst cups = new Map([['tea', 2]]);\nconsole.log(cups.get('tea') * 21);`;
/** What highlighters, template engines and minifiers like to change. */
export const AWKWARD = `// greet.js\nconst text = '{{ x }} {% if y %} {# z #} <b>&amp;</b>  ż';\n\nif (text) {\n\tconsole.log(text.length, quoted);  \n}`;
export const PAGE = '<p>{{ y }}  &lt;\n\n  <b>there</b></p>';

export const lesson = ({ tabs, note, firstWords = '', head = '', next }) =>
  `---\ntitle: Lesson\n---\n\n${head}The site's own block:\n\n` +
  fence('js norun title="a.js"', FIRST) +
  'And a playpen:\n\n' +
  fence(`js${firstWords} run id=first title="a.js" timeout-ms=5000`, FIRST) +
  'Awkward text:\n\n' +
  fence(String.raw`js run id=awkward globals='{"quoted": ["a\"b\\c"]}'`, AWKWARD) +
  'A page:\n\n' +
  fence('js run id=dom', `console.log(document.querySelector('p').innerHTML);`) +
  fence('html slot=html', PAGE) +
  note(fence('js run id=noted', `console.log('noted');`)) +
  tabs(
    (words) => fence(`js run id=one${words}`, `console.log('one');`),
    (words) => fence(`ts run id=two${words}`, `const two: string = 'two';\nconsole.log(two);`),
  ) +
  `[Onwards](${next})\n`;

/** For `all` and `scope: 'page'`. */
export const book = (next) =>
  '---\ntitle: Book\n---\n\nFirst:\n\n' +
  fence('js', `const double = (n) => n * 2;\nsetTimeout(() => console.log('late'));`) +
  fence('js norun', 'not.run()') +
  fence('js', 'console.log(double(4));') +
  `[Further](${next})\n`;

/** Reached by a link, so that a single-page site renders it in the browser. */
export const CHAIN =
  '---\ntitle: Chain\n---\n\nFirst:\n\n' +
  fence('js run id=cups scope=snippet', 'const cups = 3;') +
  fence(
    'js run id=sum scope=snippet after=cups globals={"more": {"cups": 4}}',
    'console.log(cups + more.cups);',
  );
