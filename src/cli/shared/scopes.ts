import { askGitForText } from '../../tree/work-git.ts';

/** In a shared store: the ref that this work tree writes to, then the others that it may read. */
export function scopesOf(root: string): string[] {
  const { GITHUB_REF, GITHUB_BASE_REF, CI_COMMIT_REF_NAME, CI_DEFAULT_BRANCH } = process.env;
  const ask = (...args: string[]): string => askGitForText(root, args);
  const branch = (name: string | undefined): string => (name ? `refs/heads/${name}` : '');
  const own = GITHUB_REF || ask('symbolic-ref', '-q', 'HEAD') || branch(CI_COMMIT_REF_NAME) || 'detached';
  const main =
    CI_DEFAULT_BRANCH ||
    ask('symbolic-ref', '-q', 'refs/remotes/origin/HEAD').replace('refs/remotes/origin/', '');
  return [
    ...new Set(
      [own, branch(GITHUB_BASE_REF), ...(main ? [main] : ['main', 'master']).map(branch)].filter(Boolean),
    ),
  ];
}
