/** What is known of particular tools. */

/**
 * Caches whose tools check them against their sources, and so always stat those. Counting them would make each test
 * depend on which other test happened to run first.
 */
export const SELF_CHECKING_CACHES = [
  '**/__pycache__',
  '**/.pytest_cache',
  '**/pytest-cache-files-*',
  '**/.mypy_cache',
  '**/.ruff_cache',
  '**/.eslintcache',
  '**/node_modules/.cache',
  '**/node_modules/.vite',
  '**/node_modules/.vite-temp',
  '**/tmp/cache/bootsnap',
];

/** Databases, name lookups, logs and displays. Like the network they are unseen, but they do not read the work tree. */
const SERVICES = [
  /^port (?:53|1433|3306|5432|5672|6379|9200|11211|27017)$/,
  /\/\.s\.PGSQL\.\d+$|\/(?:mysqld?|redis[\w-]*|memcached|mongodb[\w-]*)\.sock$/,
  /^\/(?:var\/)?run\/(?:nscd|systemd\/(?:journal|resolve|userdb)|avahi-daemon)\/|^\/var\/lib\/sss\/|^\/dev\/log$/,
  /\/\.X11-unix\/|\/wayland-\d+$|\/pulse\/native$/,
];

export function mayReadWorkTree(daemon: string): boolean {
  return !SERVICES.some((service) => service.test(daemon));
}

export function needsPrivileges(command: readonly string[]): boolean {
  return (
    process.getuid?.() !== 0 &&
    command.some((word) => /(?:^|[\s;&|(/])(?:sudo|doas|pkexec)(?:\s|$)/.test(word))
  );
}
