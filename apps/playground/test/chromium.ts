import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { unpackFromDebian } from '../../../packages/conformance/src/servers/debian.js';
import { findProgram } from '../../../packages/conformance/src/servers/programs.js';
import { Supervisor } from '../../../packages/conformance/src/servers/supervisor.js';

const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser that `PLUCKMAP_CHROMIUM` names, one on the PATH, or Debian's, unpacked into the cache folder. */
export async function launchChromium(): Promise<Browser> {
  const installed = ['chromium', 'chromium-browser', 'google-chrome'].map(findProgram);
  const executablePath =
    process.env.PLUCKMAP_CHROMIUM || [...installed, macChrome].find((path) => path && existsSync(path));
  try {
    return await chromium.launch(executablePath ? { executablePath } : await unpacked());
  } catch (cause) {
    const advice = 'Install Chromium, or set PLUCKMAP_CHROMIUM to the path of Chrome or Chromium.';
    throw new Error(`The playground's tests have no browser. ${advice}\n${cause.message}`, { cause });
  }
}

/** Chromium starts copies of itself, so it cannot run through the unpacked loader, and takes the machine's own libc. */
const partOfLibc = /^(ld-|lib(anl|c|dl|m|mvec|nsl|nss_\w+|pthread|resolv|rt|util)\.so)/;

async function unpacked() {
  const supervisor = new Supervisor();
  const name = 'chromium-headless-shell';
  const { prefix, args } = await unpackFromDebian(supervisor, { name, program: name }).catch(async (error) => {
    await supervisor.stop();
    throw error;
  });
  // The supervisor removes its folder when this process ends.
  const libraries = join(supervisor.folder, 'libraries');
  mkdirSync(libraries);
  const folders = args[args.indexOf('--library-path') + 1].split(':');
  // libpulse looks for a library of its own under an absolute path.
  folders.push(...folders.map((folder) => join(folder, 'pulseaudio')).filter((folder) => existsSync(folder)));
  const files = new Map(folders.flatMap((folder) => readdirSync(folder).map((file) => [file, join(folder, file)])));
  for (const [file, path] of files) if (!partOfLibc.test(file)) symlinkSync(path, join(libraries, file));

  const fonts = join(supervisor.folder, 'fonts.conf');
  const cache = join(dirname(prefix), 'font-cache');
  writeFileSync(fonts, `<fontconfig><dir>${prefix}/share/fonts</dir><cachedir>${cache}</cachedir></fontconfig>`);
  return {
    executablePath: join(prefix, 'lib/chromium', name),
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: fonts },
  };
}
