// Small programs that work, in the styles that lessons are written in.
export const LESSONS = [
  `const shelf = [
  { title: 'Dune', pages: 412 },
  { title: 'Emma', pages: 474 },
];
let longest = shelf[0];
for (const book of shelf) {
  if (book.pages > longest.pages) {
    longest = book;
  } else {
    console.log('skipping ' + book.title);
  }
}
console.log(longest.title.toUpperCase(), Math.floor(longest.pages / 100));`,

  `class Account {
  constructor(owner) {
    this.owner = owner
    this.entries = []
  }
  deposit(amount) {
    this.entries.push(amount)
    return this
  }
  get balance() {
    return this.entries.reduce((sum, amount) => sum + amount, 0)
  }
}
const savings = new Account("Ida")
savings.deposit(5).deposit(7)
console.log(\`\${savings.owner} has \${savings.balance}\`)`,

  `function makeGreeter(greeting) {
    let times = 0;
    return function (person) {
        times = times + 1;
        return greeting + ", " + person + " (" + times + ")";
    };
}
var hello = makeGreeter("Hello");
["Ada", "Alan"].forEach(function (person) {
    console.log( hello(person) );
});`,

  `async function fetchScores() {
  return [3, 9, 4];
}
async function report(label) {
  const scores = await fetchScores();
  const high = scores.filter((score) => score > 3);
  console.log(label, high.join(' and '));
}
report('best').then(() => console.log('done'));`,

  `const stock = new Map([['nails', 40], ['screws', 0]]);
const missing = new Set();
stock.forEach((count, item) => {
  switch (count) {
    case 0:
      missing.add(item);
      break;
    default:
      console.log(item + ': ' + count);
  }
});
const [first] = missing;
console.log({ first, size: missing.size });`,

  `function* halves(start) {
\tlet value = start;
\twhile (value >= 1) {
\t\tyield value;
\t\tvalue = Math.floor(value / 2);
\t}
}
function check(list) {
\tif (list.length > 3) throw new RangeError('too long');
\treturn list;
}
try {
\tconsole.log(check([...halves(4)]));
\tcheck(Array.from(halves(64)));
} catch (error) {
\tconsole.log(error.message);
}`,
];

/** Three pixels wide. */
export const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAABCAIAAACUgoPjAAAAEElEQVR4nGM4ESXyAYh7ogAXDARDUi53QgAAAABJRU5ErkJggg==',
  'base64',
);

/** A lesson that is a folder: a page with a style, a script, data and a picture; and what must stay unpublished. */
export const SHOP = {
  'index.html': `<!doctype html>
<link rel="stylesheet" href="style.css">
<h1>{{ Shop }}</h1>
<img src="img/my tea.png" alt="Tea" width="90">
<script type="module" src="app.js"></script>
`,
  'app.js': `const { price } = await (await fetch('data/tea.json')).json();
const picture = document.querySelector('img');
await picture.decode();
console.log('tea', price, picture.naturalWidth, getComputedStyle(document.body).color);
`,
  'style.css': 'body { color: teal; }\n',
  'data/tea.json': '{ "price": 4 }\n',
  'img/my tea.png': PICTURE,
};
export const SHOP_PRINTS = 'tea 4 3 rgb(0, 128, 128)';

/** An exercise that is a folder, with checks in two files. */
export const CART = {
  'main.js': `import { total } from './lib/total.js';\nexport const sum = total([1, 2]);\nconsole.log(sum);\n`,
  'lib/total.js': 'export const total = (prices) => 0;\n',
  'lib/total.test.js': `import { expect, test } from 'vitest';\nimport { total } from './total.js';\nconst prices = [4, 5];\ntest('adds', () => expect(total(prices)).toBe(9));\n`,
  'main.test.js': `import { test } from 'vitest';\nimport { sum } from './main.js';\nconst prices = [];\ntest('sums', () => expect(sum).toBe(3));\n`,
  'solution/lib/total.js': 'export const total = (prices) => prices.reduce((a, b) => a + b, 0);\n',
};

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [folder + name, content]));
