export interface Clock {
  readonly now: number;
  readonly maxAge: number;
}

/** Runners' clocks differ a little. A trace from further ahead would outlive `max-age`. */
const CLOCK_SKEW = 10 * 60_000;

export function isRecent(time: number, { now, maxAge }: Clock): boolean {
  return time <= now + CLOCK_SKEW && now - time <= maxAge;
}
