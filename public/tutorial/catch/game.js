const canvas = document.querySelector('canvas');
const pen = canvas.getContext('2d');
const load = (src) => Object.assign(new Image(), { src });
const cup = load('img/cup.svg');
const sugar = load('img/sugar.svg');

function makeGame() {
  let score = 0;
  let x = 210;
  let lump = { x: 210, y: 0 };

  return function play(seconds, move) {
    x = Math.max(30, Math.min(390, move(x)));
    lump.y += seconds * (90 + score * 8);
    if (lump.y > 180) {
      score = Math.abs(lump.x - x) < 30 ? score + 1 : 0;
      if (score > (localStorage.best ?? 0)) localStorage.best = score;
      lump = { x: 30 + Math.random() * 360, y: 0 };
    }
    pen.clearRect(0, 0, 420, 220);
    pen.drawImage(sugar, lump.x - 9, lump.y);
    pen.drawImage(cup, x - 32, 176);
    return score;
  };
}

const held = {};
let pointer = null;
onkeydown = onkeyup = ({ key, type }) => {
  held[key] = type === 'keydown';
  pointer = null;
};
canvas.onpointermove = ({ offsetX }) => {
  pointer = (offsetX * 420) / canvas.clientWidth;
};

const play = makeGame();
let before;
function frame(now) {
  const seconds = Math.min(0.1, (now - (before ?? now)) / 1000);
  const way = (held.ArrowRight ? 1 : 0) - (held.ArrowLeft ? 1 : 0);
  const score = play(seconds, (x) => pointer ?? x + way * seconds * 400);
  document.querySelector('p').textContent =
    `${score} in a row. Best: ${localStorage.best ?? 0}`;
  before = now;
  requestAnimationFrame(frame);
}
onload = () => requestAnimationFrame(frame);
