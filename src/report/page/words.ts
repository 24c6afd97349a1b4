const NUMBERS = new Intl.NumberFormat('en');

export function amount(number: number, noun?: string): string {
  return NUMBERS.format(number) + (noun ? ` ${noun}${number === 1 ? '' : 's'}` : '');
}

export function share(fraction: number): string {
  return fraction > 0 && fraction < 0.005 ? '<1%' : `${Math.round(fraction * 100)}%`;
}
