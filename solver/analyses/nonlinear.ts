export { tracePath as run } from '../nonlinear/tracePath.ts';
