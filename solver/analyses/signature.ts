export { solveSignature as run } from '../shell/strips/signature.ts';
