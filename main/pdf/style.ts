export const ACCENT = '#17497a';
export const RULE = '#b9c1cb';
export const SHADE = '#eef2f6';
