import { runCase } from '/e2e/runner/inPage.js';

export default async function runCases({ data: cases, other, report }) {
  for (const { file, name } of cases) {
    const failure = await runCase(file, name, other).then(
      () => null,
      (error) => `${error.message}\n${error.stack?.match(/\/e2e\/cases\/.*/)?.[0]}`,
    );
    await report({ title: `${file}: ${name}`, failure });
  }
}
