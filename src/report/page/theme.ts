import { find } from './dom.ts';

/** Follows the system's light or dark, until the button is pressed. */
export function followTheme(changed: () => void): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const toggle = find('#theme', HTMLButtonElement);
  const { dataset } = document.documentElement;
  const set = (dark: boolean): void => {
    dataset.theme = dark ? 'dark' : 'light';
    toggle.textContent = dark ? 'Light' : 'Dark';
    changed();
  };
  system.addEventListener('change', ({ matches }) => {
    set(matches);
  });
  toggle.addEventListener('click', () => {
    set(dataset.theme !== 'dark');
  });
  set(system.matches);
}
