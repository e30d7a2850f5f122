export { solveDirectStrength as run } from '../shell/design/directStrength.ts';
