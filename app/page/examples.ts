import { type Workspace, workspaceOf } from '../playpen/share/workspace.ts';

export const exampleFragment = (id: string): string => `#example.${id}`;

export const WELCOME: Workspace = workspaceOf(`// Change anything, then press Run or Ctrl+Enter.
const planets = [
  { name: 'Earth', moons: 1 },
  { name: 'Mars', moons: 2 },
  { name: 'Neptune', moons: 16 },
];

console.table(planets);

const total = planets.reduce((sum, { moons }) => sum + moons, 0);
console.log('Moons in all:', total);
`);

export const EXAMPLES: Record<string, { title: string; workspace: Workspace }> = {
  leak: {
    title: 'Leaking globals',
    workspace: workspaceOf(`// Each of these changes something that every script on a page shares.
window.score = 10;
Array.prototype.last = function () {
  return this[this.length - 1];
};

console.log(score, ['a', 'b'].last());

// Strict mode refuses this one. Switch it off and run again.
total = score * 2;
`),
  },
  timeout: {
    title: 'An endless loop',
    workspace: workspaceOf(`// Steps of 3 jump over 10, so this never ends. The page stays usable.
console.log('Counting to ten…');

let count = 0;
while (count !== 10) {
  count += 3;
}
`),
  },
  async: {
    title: 'Async order',
    workspace: workspaceOf(`// Guess the order before you run it.
setTimeout(() => console.log('timer'));
Promise.resolve().then(() => console.log('promise'));
queueMicrotask(() => console.log('microtask'));
console.log('script');

await new Promise((resolve) => setTimeout(resolve, 500));
console.log('half a second later');
`),
  },
  page: {
    title: 'A button on a page',
    workspace: workspaceOf(
      `const button = document.querySelector('button');
let clicks = 0;

button.addEventListener('click', () => {
  button.textContent = \`Clicked \${++clicks}×\`;
  console.log(button);
});
`,
      {
        texts: {
          main: '',
          html: '<button>Click me</button>\n',
          css: 'button {\n  margin: 24px;\n  padding: 8px 16px;\n  font-size: 18px;\n}\n',
        },
      },
    ),
  },
  game: {
    title: 'Guess the number',
    workspace: workspaceOf(`const secret = 1 + Math.floor(Math.random() * 20);

for (let tries = 1; ; tries++) {
  const guess = prompt('Guess a number from 1 to 20');
  if (guess === null) break;
  if (Number(guess) === secret) {
    alert(\`Right, on try \${tries}!\`);
    break;
  }
  alert(Number(guess) < secret ? 'Higher' : 'Lower');
}
`),
  },
};
