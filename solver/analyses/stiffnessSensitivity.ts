export { solveStiffnessSensitivity as run } from '../laminate/stiffnessSensitivity.ts';
