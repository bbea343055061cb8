// A folder in a playpen beside the same folder on a static server.
import { font, picture, printedBothWays, sound } from '../../support/folders.js';

const HELPERS = `const say = console.log, $ = (selector) => document.querySelector(selector);
  const next = (target, ...types) => new Promise((resolve) => types.forEach((type) => target.addEventListener(type, resolve, { once: true })));
  const outcome = async (target) => (await next(target, 'load', 'error')).type;
  const styleOf = (selector, pseudo) => getComputedStyle($(selector), pseudo);
  const tail = (url) => url.split('/').slice(-2).join('/');
  const soon = async (test) => { for (let n = 0; n < 100 && !test(); n++) await new Promise((r) => setTimeout(r, 20)) };`;

/** A page that runs `code` once it has loaded. */
const page = (markup, code = '') =>
  `<script>${HELPERS}</script>${markup}<script>addEventListener('load', async () => { ${code}; say('end') })</script>`;

const likeAServer = (folderOf) => async (context) => {
  const { served, ours } = await printedBothWays(folderOf(), context);
  context.expect(served.length, served.join('\n')).to.be.above(1);
  context.expect(served.at(-1), served.join('\n')).to.equal('end');
  const differing = served.findIndex((line, at) => line !== ours[at]);
  context.expect(ours[differing], ours.join('\n')).to.equal(served[differing]);
};

export default {
  'classic, deferred and module scripts run in a page’s order': likeAServer(() => ({
    'index.html': page(
      `<script defer src="js/late.js"></script><script type="module" src="js/app.js"></script>
      <script src="js/first.js?v=2" onload="say('loaded')"></script><p>text</p>
      <script>say(shared, loose, twice(2), window.loose, window.shared); Promise.resolve().then(() => say('job'))</script>
      <script src="./js/../js/second.js"></script><script src="gone.js" onerror="say('gone')"></script>
      <script type="module" src="js/lib/count.js"></script><script nomodule src="js/first.js"></script>
      <script>document.addEventListener('DOMContentLoaded', () => say('content'))</script>`,
      `say(tail(document.scripts[3].src), document.scripts[3].getAttribute('src'))`,
    ),
    'js/first.js': `let shared = 1; var loose = 2; function twice(n) { return n * 2 }
      say('first', !!$('p'), document.readyState, document.currentScript.getAttribute('src'), this === window)`,
    'js/second.js': `shared++; undeclared = 3; say('second', shared, undeclared, $('p').textContent)`,
    'js/late.js': `say('late', document.readyState, shared)`,
    'js/app.js': `import { count } from './lib/count.js'; say('app', count, shared, tail(import.meta.url), this)`,
    'js/lib/count.js': `say('count, once'); export const count = 5`,
  })),

  'import maps, and modules that are imported late': likeAServer(() => ({
    'index.html': page(
      `<script type="importmap">{ "imports": { "shapes": "./lib/shapes.js", "lib/": "./lib/" } }</script>
      <script type="module">import { area } from 'shapes'; import data from './lib/data.json' with { type: 'json' }; say(area(2), data.n)</script>`,
      `const name = 'late'; say((await import('lib/' + name + '.js')).default);
      say(await import('./lib/none.js').catch((error) => error.name))`,
    ),
    'lib/shapes.js': 'export const area = (side) => side * side',
    'lib/late.js': `export default await (await fetch(new URL('data.json', import.meta.url))).text()`,
    'lib/data.json': '{"n":7}',
  })),

  'scripts that code adds or writes': likeAServer(() => ({
    'index.html': page(
      `<script>document.write('<script src="written.js"><\\/script>')</script><script>say(written)</script>`,
      `for (const [src, type] of [['added.js', ''], ['module.js', 'module'], ['gone.js', '']]) {
        const script = Object.assign(document.createElement('script'), { src, type });
        say(await outcome(document.head.appendChild(script)), typeof added);
      }`,
    ),
    'written.js': 'var written = 1',
    'added.js': 'function added() {}',
    'module.js': `import './written.js'; say('module')`,
  })),

  'style sheets, their imports and their pictures': likeAServer(() => ({
    'index.html': page(
      `<link rel="stylesheet" href="css/main.css" onload="window.loads = (window.loads ?? 0) + 1"><link rel="stylesheet" href="gone.css">
      <style>@import 'css/extra.css'; u::before { content: url(img/b.png) }</style>
      <p>x</p><b></b><i></i><u></u><s style="background: url('img/a.png')"></s>
      <script>say(styleOf('p').color, styleOf('p').fontSize, styleOf('p').marginTop)</script>`,
      `await soon(() => $('b').offsetWidth && $('i').offsetWidth && $('u').offsetWidth);
      say(loads, $('b').offsetWidth, $('i').offsetWidth, $('u').offsetWidth);
      say($('link').getAttribute('href'), tail($('link').href), tail(document.styleSheets[0].href));
      say($('s').getAttribute('style'), $('s').style.backgroundImage, tail(styleOf('s').backgroundImage), $('style').textContent);
      $('link').href = 'css/dark.css';
      await soon(() => styleOf('p').color === 'rgb(9, 9, 9)');
      say(styleOf('p').color)`,
    ),
    'css/main.css': `@import url(parts/type.css); p { color: rgb(1, 2, 3) } b::before { content: url("../img/a.png") } /* url(no.png) */`,
    'css/parts/type.css': `p { font-size: 21px } i::before { content: url(../../img/b.png) }`,
    'css/extra.css': 'p { margin-top: 5px }',
    'css/dark.css': 'p { color: rgb(9, 9, 9) }',
    'img/a.png': picture(11),
    'img/b.png': picture(13),
  })),

  'a sheet at the end of the markup, and one that code adds': likeAServer(() => ({
    'index.html': page(
      `<p>x</p><link rel="stylesheet" href="a.css">`,
      `say(styleOf('p').color);
      const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'b.css' });
      say(await outcome(document.head.appendChild(link)), styleOf('p').fontSize, link.sheet.cssRules.length);
      $('p').style.backgroundImage = 'url(img/a.png)';
      await new Promise((r) => setTimeout(r, 100));
      say($('p').style.backgroundImage, $('p').outerHTML)`,
    ),
    'a.css': 'p { color: rgb(1, 2, 3) }',
    'b.css': 'p { font-size: 30px }',
    'img/a.png': picture(11),
  })),

  'pictures in the markup': likeAServer(() => ({
    'index.html': page(
      `<main><img src="img/a.png" onload="window.loads = (window.loads ?? 0) + 1" onerror="say('error')"><img src="img/my%20b.png#x"><img src="dot.svg">
      <img srcset="img/a.png 1x, img/large.png 3x"><picture><source srcset="img/a.png"><img src="dot.svg"></picture>
      <img src="gone.png" onerror="window.failures = (window.failures ?? 0) + 1"></main>`,
      `say([...document.images].map((image) => [image.naturalWidth, image.complete, image.getAttribute('src'), image.srcset]).join(' | '));
      say(loads, failures, tail(document.images[0].src), tail(document.images[0].currentSrc), !!$('img[src="img/a.png"]'), $('main').innerHTML)`,
    ),
    'img/a.png': picture(11),
    'img/my b.png': picture(13),
    'img/large.png': picture(33),
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  })),

  'pictures that code makes, changes, copies and draws': likeAServer(() => ({
    'index.html': page(
      `<div></div><template><img src="img/d.png"></template>`,
      `const image = new Image();
      image.src = 'img/a.png';
      say(image.complete, await outcome(image), image.width, image.getAttribute('src'));
      const pen = document.createElement('canvas').getContext('2d');
      pen.drawImage(image, 0, 0);
      say(pen.getImageData(0, 0, 1, 1).data.join(), pen.canvas.toDataURL().length > 0);
      image.setAttribute('src', 'img/b.png');
      say(await outcome(image), image.naturalWidth);
      image.src = 'img/gone.png';
      say(await outcome(image), image.naturalWidth);
      image.src = 'img/a.png';
      await image.decode();
      const copy = image.cloneNode();
      copy.src = 'img/b.png';
      await copy.decode();
      say(image.naturalWidth, copy.naturalWidth);
      $('div').innerHTML = '<img src="img/c.png">';
      say(await outcome($('div img')), $('div img').naturalWidth, $('div').innerHTML);
      $('div').insertAdjacentHTML('afterbegin', '<img src="img/b.png">');
      say(await outcome($('div img')), $('div img').naturalWidth);
      $('div').prepend($('template').content.cloneNode(true));
      say(await outcome($('div img')), $('div img').naturalWidth)`,
    ),
    'img/a.png': picture(11, 'rgb(1, 2, 3)'),
    'img/b.png': picture(13),
    'img/c.png': picture(15),
    'img/d.png': picture(17),
  })),

  'sounds and fonts': likeAServer(() => ({
    'index.html': page(
      `<style>@font-face { font-family: icons; src: url(fonts/icons.ttf) }</style>
      <audio id="a" src="one.wav"></audio><audio id="b"><source src="gone.wav"><source src="two.wav"></audio>`,
      `const made = new Audio('three.wav');
      await soon(() => $('#a').duration && $('#b').duration && made.duration);
      say($('#a').duration, $('#b').duration, made.duration, made.getAttribute('src'), made.src.endsWith('/three.wav'));
      say((await document.fonts.load('1em icons', '\\\\uea60')).map(({ status }) => status).join());
      say((await new FontFace('again', 'url(fonts/again.ttf)').load()).status)`,
    ),
    'one.wav': sound(1),
    'two.wav': sound(2),
    'three.wav': sound(3),
    'fonts/icons.ttf': font(),
    'fonts/again.ttf': font(),
  })),

  'fetch and XMLHttpRequest': likeAServer(() => ({
    'index.html': page(
      '',
      `for (const address of ['data/pets.json', './data/pets.json?x=1#y', 'notes.txt', 'a.png', 'gone.json', new Request('notes.txt'), new URL('notes.txt', location.href)]) {
        const { ok, status, statusText, type, headers } = await fetch(address);
        say(ok, status, statusText, type, ok && headers.get('content-type'));
      }
      say(tail((await fetch('data/pets.json')).url), (await (await fetch('data/pets.json')).json())[0], await (await fetch('notes.txt')).text());
      say((await createImageBitmap(await (await fetch('a.png')).blob())).width);
      const stopper = new AbortController();
      const stopped = fetch('notes.txt', stopper);
      stopper.abort();
      say(await stopped.catch(({ name }) => name));
      for (const address of ['data/pets.json', 'a.png', 'gone.json']) {
        const request = new XMLHttpRequest();
        const states = new Set();
        request.onreadystatechange = () => states.add(request.readyState);
        request.open('GET', address);
        request.send();
        say(await outcome(request), request.status, [...states].join(), request.status === 200 && request.getResponseHeader('content-type'));
      }
      const blocking = new XMLHttpRequest();
      blocking.open('GET', 'notes.txt', false);
      blocking.send();
      say(blocking.responseText)`,
    ),
    'data/pets.json': '["newt"]',
    'notes.txt': 'größer',
    'a.png': picture(11),
  })),

  'workers, with their own imports and requests': likeAServer(() => ({
    'index.html': page(
      '',
      `for (const [address, type] of [['work/classic.js', 'classic'], ['work/module.js', 'module']]) {
        const worker = new Worker(address, { type });
        worker.postMessage(4);
        say((await next(worker, 'message')).data);
      }
      say(await outcome(new Worker('gone.js')))`,
    ),
    'work/classic.js': `importScripts('twice.js'); onmessage = async ({ data }) => postMessage(twice(data) + await (await fetch('unit.txt')).text())`,
    'work/twice.js': 'function twice(n) { return n * 2 }',
    'work/module.js': `import { thrice } from './thrice.js'; onmessage = ({ data }) => postMessage(thrice(data))`,
    'work/thrice.js': 'export const thrice = (n) => n * 3',
    'work/unit.txt': ' kg',
  })),

  'a base, a sprite, and a page that looks for a service worker': likeAServer(() => ({
    'index.html': page(
      '<base href="art/"><img src="a.png"><svg><use href="icons.svg#box"/></svg>',
      `if ('serviceWorker' in navigator) navigator.serviceWorker.register('gone.js').catch(() => {});
      await soon(() => $('use').getBBox().width);
      say($('img').width, (await fetch('a.png')).status, $('use').getBBox().width, $('use').getAttribute('href'))`,
    ),
    'art/a.png': picture(11),
    'art/icons.svg': new Blob([
      '<svg xmlns="http://www.w3.org/2000/svg"><rect id="box" width="9" height="9"/></svg>',
    ]),
  })),

  'a library finds the page’s address in every way': likeAServer(() => ({
    'index.html': page(
      `<script src="lib.js"></script>`,
      `say(...[location, window.document.location].map(({ pathname }) => pathname.endsWith('.html')))`,
    ),
    'lib.js': new Blob([
      `(function (global, doc, user) {
      const link = doc.createElement('a');
      link.href = 'x';
      say(...[location, global.location, doc.location, self?.location].map(({ host }) => host === link.host), user.location, user.none?.home.location);
    })(this, document, { location: 'Oslo' })`,
    ]),
  })),

  'a router pushes addresses, and goes back and forth': likeAServer(() => ({
    'index.html': page(
      '<a href="#top">Top</a>',
      `const show = (event) => say(event?.type, location.href.split('/').pop(), history.state?.n, event?.newURL?.split('/').pop());
      history.replaceState({ n: 0 }, '', location.href + '?q');
      history.pushState({ n: 1 }, '', 'about');
      show();
      $('a').click();
      show(await next(window, 'hashchange'));
      history.back();
      show(await next(window, 'hashchange'));
      history.go(-1);
      show(await next(window, 'popstate'));
      history.forward();
      show(await next(window, 'popstate'));
      location.replace(location.href + '#end');
      show(await next(window, 'hashchange'));
      try { history.pushState(null, '', 'https://elsewhere.invalid/') } catch ({ name }) { say(name) }`,
    ),
  })),

  'links, forms and reloads lead from page to page, and storage goes along': likeAServer(() => ({
    'index.html': `<a href="shop/cart.html?item=tea#sum">Cart</a><script>
      const visits = (sessionStorage.visits = location.search ? Number(sessionStorage.visits) + 1 : 1);
      console.log('home', visits, location.search, localStorage.item ?? '');
      onload = () => setTimeout(() => {
        if (visits === 1) document.querySelector('a').click();
        else if (visits === 2) location.reload();
        else { localStorage.removeItem('item'); console.log('end') }
      });
    </script>`,
    'shop/cart.html': `<img src="../a.png"><form action="../index.html"><input name="who" value="A B"></form><script src="cart.js"></script>`,
    'shop/cart.js': `localStorage.item = new URLSearchParams(location.search).get('item');
      onload = () => setTimeout(() => {
        console.log(location.pathname.endsWith('/shop/cart.html'), location.hash, document.images[0].width);
        document.forms[0].requestSubmit();
      })`,
    'a.png': picture(11),
  })),
};
