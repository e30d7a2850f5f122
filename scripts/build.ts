/** Builds the program into out/. `node scripts/build.ts node` or `renderer` builds one side only. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const ROOT = join(import.meta.dirname, '..');

/** Stored results are fresh only for the solver that gave them. The hash is the same on every system. */
function solverSourceHash(): string {
  const hash = createHash('sha256');
  for (const folder of ['solver', 'app']) {
    const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll('\\', '/'))
      .filter((file) => /(?<!\.test|\.generated)\.(ts|json)$/.test(file));
    for (const file of files.sort()) hash.update(readFileSync(join(ROOT, folder, file), 'utf8').replaceAll('\r', ''));
  }
  return hash.digest('hex').slice(0, 16);
}

function nodeSide(input: Record<string, string>, format: 'es' | 'cjs'): InlineConfig {
  return {
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    define: {
      SOLVER_SOURCE_HASH: JSON.stringify(solverSourceHash()),
      // The optional native helpers of ws are not shipped.
      'process.env.WS_NO_BUFFER_UTIL': 'true',
      'process.env.WS_NO_UTF_8_VALIDATE': 'true',
    },
    ssr: { noExternal: true, external: [...Object.keys(manifest.dependencies), 'electron'] },
    build: {
      ssr: true,
      outDir: 'out/node',
      emptyOutDir: format === 'es',
      target: 'node22',
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        output: {
          format,
          entryFileNames: `[name].${format === 'es' ? 'js' : 'cjs'}`,
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  };
}

async function buildNodeSide(): Promise<void> {
  const kernels = join(ROOT, 'scripts', 'buildKernels.ts');
  if (existsSync(kernels)) execFileSync(process.execPath, [kernels], { cwd: ROOT, stdio: 'inherit' });
  await build(nodeSide({ cli: 'main/cli/index.ts', solver: 'solver/process.ts' }, 'es'));
}

const side = process.argv[2];
if (side !== 'renderer') await buildNodeSide();
if (side !== 'node' && existsSync(join(ROOT, 'renderer', 'index.html'))) {
  await build({ configFile: join(ROOT, 'vite.config.ts'), configLoader: 'native', logLevel: 'warn' });
}
