/** GitHub's hosted machines, by the labels that stay on one version, and what their images call themselves. */
export interface HostedMachine {
  readonly os: string;
  readonly arch: string;
  /** The values of ImageOS that the label has had, the latest first. */
  readonly images: readonly string[];
}

/** The names are those of actions/runner-images. Any other is learnt: see image-names.ts. */
function imagesOf(os: string, arch: string, version: string): string[] {
  const arm = arch === 'ARM64' ? '-arm64' : '';
  if (os === 'macOS') return [`macos${version}`];
  if (os === 'Linux') return [version ? `ubuntu${version}${arm}` : 'Linux'];
  return ['25', '11'].includes(version)
    ? [`win${version}-vs2026${arm}`, `win${version}${arm}`]
    : [`win${version}${arm}`];
}

interface Labels {
  readonly os: string;
  readonly arch: string;
  /** Why such a label means that system and processor. */
  readonly why: string;
  /** Captures the version. */
  readonly pattern: RegExp;
}

export const LABELS: readonly Labels[] = [
  {
    os: 'Linux',
    arch: 'X64',
    why: 'Ubuntu is x64 unless its label says otherwise. The slim one names no version.',
    pattern: /^ubuntu-(?:(\d\d)\.04|slim)$/,
  },
  { os: 'Linux', arch: 'ARM64', why: 'The ending names the processor.', pattern: /^ubuntu-(\d\d)\.04-arm$/ },
  {
    os: 'macOS',
    arch: 'X64',
    why: 'The large size is an Intel machine too.',
    pattern: /^macos-(\d\d)-(?:intel|large)$/,
  },
  {
    os: 'macOS',
    arch: 'ARM64',
    why: 'The plain and the extra large sizes are Apple silicon.',
    pattern: /^macos-(\d\d)(?:-xlarge)?$/,
  },
  {
    os: 'Windows',
    arch: 'X64',
    why: 'Windows Server is named by its year, and an ending only chooses Visual Studio.',
    pattern: /^windows-20(\d\d)(?:-vs\d{4})?$/,
  },
  {
    os: 'Windows',
    arch: 'ARM64',
    why: 'The desktop edition is named by its version, and the ending names the processor.',
    pattern: /^windows-(\d\d)(?:-vs\d{4})?-arm$/,
  },
];

export function pinnedMachine(label: string): HostedMachine | undefined {
  for (const { os, arch, pattern } of LABELS) {
    const match = pattern.exec(label.toLowerCase());
    if (match) return { os, arch, images: imagesOf(os, arch, match[1] ?? '') };
  }
  return undefined;
}

export function isKnownImage(os: string, arch: string, image: string): boolean {
  return imagesOf(os, arch, /\d\d/.exec(image)?.[0] ?? '').includes(image);
}
