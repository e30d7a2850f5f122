export { solvePlate as run } from '../laminate/plate.ts';
