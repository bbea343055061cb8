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
