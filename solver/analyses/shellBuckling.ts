export { solveShellBuckling as run } from '../shell/member/shellBuckling.ts';
