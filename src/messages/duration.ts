/** The report's page uses this too, so it imports nothing. */
export function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (milliseconds < 9500) return `${(milliseconds / 1000).toFixed(1)} s`;
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
