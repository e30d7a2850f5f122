// Installs the packages unless they already match the lock file. Plain JavaScript, since it runs before the project's
// own Node is there.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = new URL('..', import.meta.url);

function readJson(path) {
  const file = new URL(path, ROOT);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

function isInstalled() {
  // Packages that are linked in belong to another checkout.
  if (lstatSync(new URL('node_modules', ROOT), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => optional || readJson(`./${path}/package.json`)?.version === version,
  );
}

// npm runs `prepare`, and with it this script, at the end of the install below.
if (!process.env.BIMOMENT_INSTALLING && !isInstalled()) {
  console.log('Installing the packages…');
  const { status } = spawnSync(
    'npm ci --include=dev --include=optional --global=false --no-audit --no-fund --loglevel=error',
    {
      cwd: fileURLToPath(ROOT),
      env: { ...process.env, BIMOMENT_INSTALLING: '1' },
      shell: true,
      stdio: 'inherit',
    },
  );
  process.exitCode = status ?? 1;
}
