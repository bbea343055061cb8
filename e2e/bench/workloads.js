/** Realistic code, different each time so that no cache can help. */
export function sourceOfSize(chars) {
  let source = `// ${Math.random()}\n`;
  for (let at = 0; source.length < chars; at++)
    source += `function step${at}(list) {\n  return list.map((item) => item * ${at} + 1).filter(Boolean);\n}\n`;
  return `${source}console.log(step1([1]));`;
}

/** Adds snippets and upgrades every one, as a reader who scrolled through them all would. */
export async function upgradeSnippets(count) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = Array.from(
    { length: count },
    (_, at) => `<js-playpen><pre>const n = ${at};\nconsole.log(n);</pre></js-playpen>`,
  ).join('');
  for (const element of holder.children) element.stop();
  while (![...holder.children].every((element) => element.shadowRoot?.querySelector('[part~=run]')))
    await new Promise(requestAnimationFrame);
  return holder;
}
