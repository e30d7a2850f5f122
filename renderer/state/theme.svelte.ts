export type ThemeChoice = 'light' | 'dark' | 'system';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

class Theme {
  dark = $state(false);
  #choice = localStorage.getItem('theme') ?? 'system';

  constructor() {
    this.#apply();
    systemIsDark.addEventListener('change', () => this.#apply());
  }

  choose(choice: ThemeChoice): void {
    this.#choice = choice;
    localStorage.setItem('theme', choice);
    this.#apply();
  }

  /** A token of `styles/tokens.css`, such as `accent`. An effect that reads it runs again when the theme changes. */
  colour(token: string): string {
    void this.dark;
    return getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
  }

  #apply(): void {
    const dark = this.#choice === 'system' ? systemIsDark.matches : this.#choice === 'dark';
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    this.dark = dark;
  }
}

export const theme = new Theme();
