// The few calls of GitHub's REST API that read a repository.

function tree(repository, id, recursive, limit) {
  const lines = repository
    .bytes(['ls-tree', '-z', ...(recursive ? ['-r', '-t'] : []), id])
    .toString()
    .split('\0')
    .slice(0, -1);
  const entries = lines.map((line) => {
    const [, mode, type, sha, path] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(line);
    return { path, mode, type, sha };
  });
  return { sha: id, tree: entries.slice(0, limit), truncated: entries.length > limit };
}

function contents(repository, path, ref) {
  const bytes = repository.file(ref, path);
  // Past 1 MB the API gives the size, but no content.
  const whole = bytes.length <= 1024 * 1024;
  const content = whole ? bytes.toString('base64').replace(/.{60}/g, '$&\n') : '';
  return { type: 'file', path, size: bytes.length, encoding: whole ? 'base64' : 'none', content };
}

/** `rest` is what follows `/repos/owner/name/`. Gives `[status, body]`. */
export function answerRest(repository, rest, query, treeLimit) {
  const [, call, argument] =
    /^(git\/trees|git\/commits|contents|tarball|hash-algorithm)\/?(.*)$/s.exec(decodeURIComponent(rest)) ??
    [];
  try {
    if (call === 'git/trees') return [200, tree(repository, argument, query.has('recursive'), treeLimit)];
    if (call === 'git/commits') return [200, { sha: argument, message: repository.message(argument) }];
    if (call === 'contents') return [200, contents(repository, argument, query.get('ref'))];
    if (call === 'tarball')
      return [200, repository.bytes(['archive', '--format=tar.gz', '--prefix=snapshot/', argument])];
    if (call === 'hash-algorithm')
      return [200, { hash_algorithm: repository.git(['rev-parse', '--show-object-format']) }];
  } catch {
    // Git did not find it.
  }
  return [404, { message: 'Not Found' }];
}
