// A virtual machine with a kernel that allows eBPF. It has this machine's programs read-only, a disk of its
// own at /tmp, and no network. .ci/fetch-kernels unpacks the kernels.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, globSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PROGRAMS, PROJECT, remove, temporaryDirectory } from './machine.js';

const KERNELS = process.env.GUEST_KERNELS ?? join(homedir(), '.cache', 'diff-tracer-kernels');
const QEMU = 'qemu-system-x86_64';
const PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
/** With random addresses, QEMU would translate a program anew each time that it starts. */
const KERNEL_OPTIONS =
  'console=ttyS0 loglevel=1 panic=-1 mitigations=off tsc=reliable cryptomgr.notests norandmaps';

export const KERNEL_VERSIONS = ['6.1', '6.12'];

/** Why no guest can be started here, or false. */
export const NO_GUEST =
  (process.platform !== 'linux' ||
    process.arch !== 'x64' ||
    spawnSync(QEMU, ['--version']).error !== undefined ||
    !KERNEL_VERSIONS.every((version) => existsSync(join(KERNELS, version)))) &&
  'needs QEMU and kernels on x64, from .ci/install-packages';

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

function initOf(command, variables) {
  const [project, node] = [resolve(PROJECT), dirname(process.execPath)];
  const settings = Object.entries({ PATH: `/tmp/bin:${PATH}`, HOME: '/tmp', ...variables });
  const words = ['env', '-i', '-C', project, ...settings.map((pair) => pair.join('=')), ...command];
  return `#!/bin/busybox sh
/bin/busybox --install -s /bin
mkdir -p /dev /host /guest
mount -t devtmpfs dev /dev
for module in /modules/*; do insmod $module; done
ip link set lo up
mount -t 9p -o ro,trans=virtio,version=9p2000.L,cache=loose,msize=512000 host /host
mount --bind /host /guest
mount -t ext4 /dev/vda /guest/tmp
chmod 1777 /guest/tmp
for kept in ${quoted(project)} ${quoted(node)}; do mkdir -p "/guest$kept"; mount --bind "/host$kept" "/guest$kept"; done
mkdir /guest/tmp/bin
ln -s ${quoted(process.execPath)} /guest/tmp/bin/node
mount -t proc proc /guest/proc
mount -t sysfs sys /guest/sys
mount -t tmpfs run /guest/run
mount --bind /dev /guest/dev
ln -s /proc/self/fd /dev/fd
ln -s /proc/self/fd/0 /dev/stdin
cat > /guest/run/job <<'END'
{ ${words.map(quoted).join(' ')}; echo "guest status $?"; } </dev/null 2>&1 | cat
stty -F /dev/console sane
echo o > /proc/sysrq-trigger
exec sleep 60
END
cd /guest
mount --move . /
exec chroot . /bin/sh /run/job
`;
}

function packInitramfs(directory, version, init) {
  const files = join(directory, 'files');
  mkdirSync(join(files, 'bin'), { recursive: true });
  cpSync('/bin/busybox', join(files, 'bin/busybox'));
  cpSync(join(KERNELS, version, 'modules'), join(files, 'modules'), { recursive: true });
  writeFileSync(join(files, 'init'), init, { mode: 0o755 });
  execFileSync('sh', ['-c', 'find . | cpio --quiet -o -H newc -R 0:0 > ../initramfs'], { cwd: files });
}

/** The start of a command that runs Node in a guest, where stripping the sources' types would take long. */
export function guestNode() {
  const sources = globSync(join(PROJECT, 'src/**/*.ts')).map((file) => [
    file,
    stripTypeScriptTypes(readFileSync(file, 'utf8')),
  ]);
  mkdirSync(join(PROJECT, 'build'), { recursive: true });
  writeFileSync(join(PROJECT, 'build/stripped.json'), JSON.stringify(Object.fromEntries(sources)));
  return ['node', '--import', join(PROGRAMS, 'stripped-sources.js')];
}

/**
 * Runs a command as root, in the project's folder, and gives its status and output. The guest's clock
 * counts its own instructions, so that a loaded machine trips no time limit there.
 */
export async function inGuest(version, command, { variables, onOutput, signal } = {}) {
  const directory = temporaryDirectory();
  try {
    packInitramfs(directory, version, initOf(command, variables));
    writeFileSync(join(directory, 'disk'), '');
    truncateSync(join(directory, 'disk'), 4 * 2 ** 30);
    execFileSync('mkfs.ext4', ['-q', '-O', '^has_journal', 'disk'], { cwd: directory, env: { PATH } });
    const options = [
      ...['-nodefaults', '-no-reboot', '-display', 'none', '-nic', 'none', '-serial', 'stdio'],
      ...['-accel', 'tcg', '-cpu', 'Nehalem', '-m', '2048', '-icount', 'shift=1'],
      ...['-kernel', join(KERNELS, version, 'vmlinuz'), '-initrd', 'initramfs'],
      ...['-append', KERNEL_OPTIONS],
      ...['-drive', 'file=disk,format=raw,if=virtio,cache=unsafe'],
      ...['-virtfs', 'local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap'],
    ];
    const qemu = spawn(QEMU, options, { cwd: directory, stdio: ['ignore', 'pipe', 'pipe'], signal });
    let output = '';
    for (const stream of [qemu.stdout, qemu.stderr]) {
      stream.setEncoding('utf8').on('data', (raw) => {
        const text = raw.replaceAll('\r', '');
        output += text;
        onOutput?.(text);
      });
    }
    await once(qemu, 'close');
    const [, before = output, status] = /^([^]*)guest status (\d+)\n/.exec(output) ?? [];
    return { status: status && Number(status), output: before };
  } finally {
    remove(directory);
  }
}
