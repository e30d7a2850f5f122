import { Command } from 'commander';
import { InputError } from '../../app/problem.ts';
import { VERSION } from '../installation.ts';
import { SolverPool } from '../jobs/pool.ts';

const program = new Command('bimoment').version(VERSION).enablePositionalOptions();
program
  .argument('[project]')
  .option('--browser')
  .option('--port <n>', '', '0')
  .option('--no-open')
  .action(async (file, options) => {
    await (
      await import('../browser/browserHost.ts')
    ).runBrowserHost(file, { port: Number(options.port), open: options.open });
  });
program
  .command('run <file>')
  .option('--json')
  .option('--out <file>')
  .action(async (file, options) => {
    const pool = new SolverPool();
    pool.warmUp();
    try {
      process.exitCode = await (await import('./run.ts')).run(file, options, pool);
    } finally {
      pool.close();
    }
  });
program.parseAsync().catch((error: Error) => {
  console.error(error instanceof InputError ? error.message : error);
  process.exitCode = 2;
});
