// The tracers, each with the user that it is meant for.
import { CAN_BE_ROOT, IS_LINUX, UNPRIVILEGED } from './machine.js';

const FANOTIFY = { tracer: 'fanotify', skip: !CAN_BE_ROOT && 'needs Linux with root or sudo' };
export const INOTIFY = { tracer: 'inotify', user: UNPRIVILEGED, skip: !IS_LINUX && 'needs Linux' };
export const ATIME = { tracer: 'atime', place: 'after', user: UNPRIVILEGED };

export const WATCHERS = [FANOTIFY, INOTIFY];
export const TRACERS = [FANOTIFY, INOTIFY, ATIME];
