import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '').split(path.delimiter).map((bin) => path.join(bin, name));

const findBrowser = (): string | undefined =>
  process.env.CHROMIUM_PATH ?? [...BROWSERS.flatMap(onPath), MAC_CHROME].find((file) => fs.existsSync(file));

/** Debian's package, so that `npm ci && npm test` is enough on a fresh machine. It never asks for a password. */
function installBrowser(): void {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '--non-interactive'];
  const [command, ...prefix] = [
    ...asRoot,
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-o',
    'DPkg::Lock::Timeout=120',
  ];
  console.warn('No Chromium found: installing it with apt-get, for the tests of the HTML report.');
  try {
    execFileSync(command, [...prefix, 'update'], { stdio: 'pipe', maxBuffer: Infinity });
    execFileSync(command, [...prefix, 'install', '--yes', '--no-install-recommends', 'chromium'], {
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  } catch (cause) {
    throw new Error('These tests need Chromium or Chrome. Install one, or give its path in CHROMIUM_PATH.', { cause });
  }
}

export function launchChromium(): Promise<Browser> {
  if (!findBrowser()) installBrowser();
  return chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] });
}
