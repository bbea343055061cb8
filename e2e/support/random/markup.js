// Seeded markup with controls, tables, templates and scripts, and what an ordinary page makes of it.
import { randomFrom } from './generator.js';

const SEEN = 'document.querySelectorAll("*").length - document.head.querySelectorAll("*").length';

export function markupOf(seed) {
  const { random, pick, some } = randomFrom(seed);
  let scripts = 0;
  const flag = (name) => (random(3) ? '' : ` ${name}`);
  const option = (at) => `<option${flag('selected')}${flag('disabled')}>o${at}${pick(['', '</option>'])}`;
  const options = () => some(3, option).join('');
  const inString = (markup) => JSON.stringify(markup).replaceAll('</', '<\\/');

  function code(depth) {
    const id = ++scripts;
    const say = `console.log(${id}, ${SEEN}, document.readyState, document.currentScript?.localName)`;
    const inner = `console.log(${id}, "made")`;
    const actions = [
      '',
      `Promise.resolve().then(() => console.log(${id}, "job"))`,
      `document.write(${inString(depth > 0 ? content(depth - 1) : 'w')})`,
      `document.write("<b>"); document.write("<scr"); document.write(${inString(`ipt>${inner}</scr`)}); document.write("ipt>")`,
      `document.body.append(Object.assign(document.createElement("script"), { text: ${inString(inner)} }))`,
      `document.body.appendChild(document.createElement("script")).append(${inString(inner)})`,
      `document.body.insertAdjacentHTML("afterbegin", ${inString(`<script>${inner}</script>`)})`,
      `document.body.prepend(document.createRange().createContextualFragment(${inString(`<p><script>${inner}</script>`)}))`,
      `{ const t = document.querySelector("template:not([used])"); t?.setAttribute("used", ""); if (t) t.after(${pick(['t.content', 't.content.cloneNode(true)', 'document.importNode(t.content, true)'])}) }`,
      `document.addEventListener("DOMContentLoaded", () => console.log(${id}, "content", document.readyState))`,
      `document.addEventListener("readystatechange", () => console.log(${id}, document.readyState))`,
      `document.querySelector("input")?.click()`,
    ];
    return `${say}; ${pick(actions)}; console.log(${id}, "ends")`;
  }

  const LEAVES = [
    () => pick(['text', ' a &amp; b ', '\n', '<!-- <script>console.log("comment")</script> -->', '<br>']),
    () => `<select${flag('multiple')}${flag('size=3')}>${options()}</select>`,
    () => `<select><optgroup${flag('disabled')}>${options()}</optgroup>${options()}</select>`,
    () => `<input type=${pick(['radio', 'radio', 'checkbox'])} name=${pick(['a', 'b'])}${flag('checked')}>`,
    () => `<input type=${pick(['range', 'text', 'number'])} value=${random(200)} name=c${flag('max=150')}>`,
    () => `<textarea name=t>${pick(['', '\nline', '<script>console.log("text")</script>'])}</textarea>`,
    () => `<output>${random(9)}</output>`,
    () => `<noscript><input name=n value=1><script>console.log("noscript")</script></noscript>`,
    () => `<script type=${pick(['text/plain', 'application/json'])}>console.log("data")</script>`,
    () => `<svg><script>console.log(${++scripts}, "svg", 1 &lt; 2)</script><circle r=1 /></svg>`,
    (depth) =>
      `<script${pick(['', '', ' type=text/javascript', ' nomodule', ' language=JavaScript'])}>${code(depth)}</script>`,
  ];
  const BRANCHES = [
    (inside) => `<form>${inside}${pick(['</form>', ''])}`,
    (inside) => `<p><b>${inside}${pick(['</b></p>', '</p>', ''])}`,
    (inside) => `<table>${pick(['', 'stray'])}<tr><td>${inside}<td>cell</table>`,
    (inside) => `<table><form><tr><td>${inside}</td></tr></form></table>`,
    (inside) => `<details${flag('open')} name=d><summary>s</summary>${inside}</details>`,
    (inside) => `<fieldset${flag('disabled')}>${inside}</fieldset>`,
    (inside) => `<template>${inside}</template>`,
    (inside) => `<div><template shadowrootmode=open>${inside}<slot></slot></template>light</div>`,
  ];
  function content(depth) {
    const part = () =>
      depth > 0 && random(3) === 0 ? pick(BRANCHES)(content(depth - 1)) : pick(LEAVES)(depth);
    return [part(), ...some(3, part)].join('');
  }

  const module = () =>
    `<script type=module>console.log("module", ${SEEN}, document.readyState, document.currentScript)</script>`;
  return content(3) + some(1, module).join('') + content(2);
}

/** Runs in the page, as text. */
function printState() {
  function stateOf(root) {
    return [...root.querySelectorAll('*')].flatMap((element) => {
      const { localName, value, checked, selected, open, form, shadowRoot } = element;
      const owner = form && [...document.forms].indexOf(form);
      const own = JSON.stringify([
        localName,
        value,
        checked,
        selected,
        open,
        owner,
        element.matches(':disabled'),
      ]);
      return shadowRoot ? [own, shadowRoot.innerHTML, ...stateOf(shadowRoot)] : own;
    });
  }
  const sent = [...document.forms].map((form) => String(new URLSearchParams(new FormData(form))));
  console.log([document.readyState, document.body.innerHTML, ...stateOf(document.body), ...sent].join('\n'));
}

export const PRINT_STATE = `addEventListener('load', ${printState})`;

/** What a page with this body prints until it has loaded and had `waitMs` more. `code` runs as a script in its head. */
export async function printedByPage(container, html, code = '', waitMs = 0) {
  const frame = document.createElement('iframe');
  const spy = `var lines = []; console.log = (...args) => lines.push(args.map(String).join(' '));`;
  frame.srcdoc = `<!doctype html><script>${spy}${code}</script><body>${html}`;
  await new Promise((loaded) =>
    container.appendChild(frame).addEventListener('load', loaded, { once: true }),
  );
  await new Promise((resolve) => setTimeout(resolve, waitMs));
  const lines = [...frame.contentWindow.lines];
  frame.remove();
  return lines;
}
