export { sectionStress as run } from '../section/stress/sectionStress.ts';
