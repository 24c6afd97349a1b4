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

const LABELS = [
  ['Linux', 'X64', /^ubuntu-(?:(\d\d)\.04|slim)$/],
  ['Linux', 'ARM64', /^ubuntu-(\d\d)\.04-arm$/],
  ['macOS', 'X64', /^macos-(\d\d)-(?:intel|large)$/],
  ['macOS', 'ARM64', /^macos-(\d\d)(?:-xlarge)?$/],
  ['Windows', 'X64', /^windows-20(\d\d)(?:-vs\d{4})?$/],
  ['Windows', 'ARM64', /^windows-(\d\d)(?:-vs\d{4})?-arm$/],
] as const;

export function pinnedMachine(label: string): HostedMachine | undefined {
  for (const [os, arch, pattern] of LABELS) {
    const match = pattern.exec(label.toLowerCase());
    if (match) return { os, arch, images: imagesOf(os, arch, match[1] ?? '') };
  }
  return undefined;
}

export function isKnownImage(os: string, arch: string, image: string): boolean {
  return imagesOf(os, arch, /\d\d/.exec(image)?.[0] ?? '').includes(image);
}
