import { defineConfig } from '@playwright/test';
import { isPinned, launchOptions } from './e2e/browser.ts';

// The site is served under a sub-path, so that every test also shows that it works there.
const SITE = 'http://127.0.0.1:4177/lectures/gauss/';

const COURSE = ['presets.spec.ts', 'course-*.spec.ts'];

if (!isPinned && !process.env.TEST_WORKER_INDEX) console.log('Using an installed browser: pixel comparison is off.');

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'app', testMatch: '*.spec.ts', testIgnore: COURSE },
    { name: 'course', testMatch: COURSE },
  ],
  snapshotPathTemplate: 'e2e/screenshots/{arg}{ext}',
  ignoreSnapshots: !isPinned,
  updateSnapshots: 'none',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 90_000,
  reporter: 'dot',
  expect: { timeout: 20_000, toHaveScreenshot: { threshold: 0.05, maxDiffPixels: 10 } },
  use: { baseURL: SITE, viewport: { width: 1280, height: 800 }, launchOptions: launchOptions() },
  webServer: {
    command: 'npx vite preview --host 127.0.0.1 --port 4177 --strictPort --base /lectures/gauss/',
    url: SITE,
  },
});
