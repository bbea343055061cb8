import '/static/playpen/embed.js';

const HOG = 'console.log("kept"); const hoard = []; for (;;) hoard.push(new Array(1e6).fill(0.5));';

export default async function exhaustMemory() {
  document.body.innerHTML = '<js-playpen timeout-ms="40000"><pre>6 * 7</pre></js-playpen>';
  const element = document.querySelector('js-playpen');
  element.code = HOG;
  const { status } = await element.run();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const shown = element.shadowRoot.querySelector('.results').textContent;
  const keptCode = element.code === HOG;
  element.reset();
  return { status, shown, keptCode, next: (await element.run()).value?.text };
}
