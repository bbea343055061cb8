import { expect, test } from '@playwright/test';
import { preview } from 'vite';

test('the server of npm start gives a playground that runs', async ({ page }) => {
  const server = await preview({ logLevel: 'silent', preview: { port: 0 } });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('log')).toContainText('Moons in all: 19');
  } finally {
    await server.close();
  }
});
