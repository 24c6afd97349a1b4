/** What a command meets on any machine, and what it need not depend on. */

interface Row {
  readonly tool: string;
  readonly why: string;
  readonly matches: RegExp;
}

/** Files outside the work tree that are no libraries. */
export const SYSTEM_FILES: readonly Row[] = [
  {
    tool: 'the system',
    why: "The machine's name, its network, its logs and its locks differ by run or by machine.",
    matches:
      /^\/etc\/(?:hosts|hostname|resolv\.conf|machine-id|mtab)$|^\/(?:var\/)?run(?:\/(?!current-system|media)|$)|^\/var\/(?:log|lock|lib\/dbus)(?:\/|$)/,
  },
  {
    tool: 'the runner',
    why: 'It writes these anew for each step and each run.',
    matches: /\/_runner_file_commands(?:\/|$)|\/_github_workflow(?:\/|$)|\/git-credentials-[\w-]+\.config$/,
  },
  {
    tool: 'credentials',
    why: 'Not even a digest of them should be stored.',
    matches:
      /\/\.(?:netrc|git-credentials|pgpass|docker\/config\.json)$|\/\.(?:aws|azure|kube|ssh|gnupg)(?:\/|$)/,
  },
  {
    tool: 'diff-tracer',
    why: 'A nested one keeps its traces there.',
    matches: /\/\.cache\/diff-tracer(?:\/|$)/,
  },
];

/** Local services, by their addresses. Like the network they are unseen, but they do not read the work tree. */
export const SERVICES: readonly Row[] = [
  {
    tool: 'databases and queues',
    why: 'They answer from their own data.',
    matches:
      /^port (?:1433|3306|5432|5672|6379|9200|11211|27017)$|\/\.s\.PGSQL\.\d+$|\/(?:mysqld?|redis[\w-]*|memcached|mongodb[\w-]*)\.sock$/,
  },
  {
    tool: 'name lookups and logs',
    why: 'The C library talks to them for any program.',
    matches:
      /^port 53$|^\/(?:var\/)?run\/(?:nscd|systemd\/(?:journal|resolve|userdb)|avahi-daemon)\/|^\/var\/lib\/sss\/|^\/dev\/log$/,
  },
  {
    tool: 'displays and sound',
    why: 'They only show what they are sent.',
    matches: /\/\.X11-unix\/|\/wayland-\d+$|\/pulse\/native$/,
  },
];

export function mayReadWorkTree(daemon: string): boolean {
  return !SERVICES.some(({ matches }) => matches.test(daemon));
}

export function needsPrivileges(command: readonly string[]): boolean {
  return (
    process.getuid?.() !== 0 &&
    command.some((word) => /(?:^|[\s;&|(/])(?:sudo|doas|pkexec)(?:\s|$)/.test(word))
  );
}
