# A script rather than JavaScript, since it runs in every test and Node is slow to start.
set -eu
directory=$GITHUB_WORKSPACE/${INPUT_PATH:-}
header=http.$GITHUB_SERVER_URL/.extraheader
export GIT_HTTP_USER_AGENT='git/2 (github-actions-checkout)'

if [ -n "${STATE_isPost:-}" ]; then
  [ -f "$directory/.git/config" ] || exit 0
  cd "$directory"
  git config --local --unset-all "$header" || true
  git submodule foreach --recursive true
  exit 0
fi

echo isPost=true >>"$GITHUB_STATE"
mkdir -p "$directory"
cd "$directory"
[ "$INPUT_REPOSITORY" = "$GITHUB_REPOSITORY" ] && wanted=${INPUT_REF:-$GITHUB_SHA} || wanted=${INPUT_REF:-main}
credential="AUTHORIZATION: basic $(printf 'x-access-token:%s' "$INPUT_TOKEN" | base64)"
depth=$(printenv INPUT_FETCH-DEPTH)
sparse=$(printenv INPUT_SPARSE-CHECKOUT || true)
[ "${INPUT_LFS:-}" = true ] || export GIT_LFS_SKIP_SMUDGE=1
[ -d .git ] || find . -mindepth 1 -delete

if ! git version; then
  mkdir staging
  curl -sSf -H "authorization: token $INPUT_TOKEN" "$GITHUB_API_URL/repos/$INPUT_REPOSITORY/tarball/$wanted" | tar xz -C staging
  find staging/snapshot -mindepth 1 -maxdepth 1 -exec mv {} . ';'
  rm -r staging
  exit 0
fi

if [ ! -d .git ]; then
  [ ${#GITHUB_SHA} = 64 ] && format=sha256 || format=sha1
  git init --quiet --template= --object-format=$format .
  git remote add origin "$GITHUB_SERVER_URL/$INPUT_REPOSITORY"
elif [ "$INPUT_CLEAN" = true ]; then
  git clean -ffdx
  git reset --hard HEAD
fi
git config --local "$header" "$credential"
[ "${INPUT_LFS:-}" != true ] || git lfs install --local
[ "$depth" != 0 ] || depth=
git -c protocol.version=2 fetch --quiet --no-tags ${sparse:+--filter=blob:none} ${depth:+--depth=$depth} origin "+$wanted:refs/wanted"
[ "${INPUT_LFS:-}" != true ] || git lfs fetch origin refs/wanted
if [ -n "$sparse" ]; then git sparse-checkout set $sparse; else git sparse-checkout disable; fi
git checkout --quiet --force -B work refs/wanted
if [ "${INPUT_SUBMODULES:-false}" != false ]; then
  git submodule sync --recursive
  git -c "$header=$credential" submodule update --init --force --depth=1 --recursive
fi
git log -1 >/dev/null
git log -1 --format=%H
