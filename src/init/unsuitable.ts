/** Thrown with the reason to leave a job alone. */
export class Unsuitable extends Error {}
