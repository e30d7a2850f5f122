export { solveDisplacementSensitivity as run } from '../laminate/displacementSensitivity.ts';
