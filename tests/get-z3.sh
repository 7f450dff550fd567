#!/bin/sh
# Puts libz3.so.4 into the folder given, unless the system has one. It needs no root: the Debian or Ubuntu package is only unpacked.
set -eu
folder=$1
if [ -n "${LINEAL_Z3:-}" ] || PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q 'libz3\.so'; then
  exit 0
fi

# Several test projects build at once.
mkdir -p "$folder"
exec 9>"$folder/lock"
flock 9
[ -f "$folder/libz3.so.4" ] && exit 0

if ! command -v apt-get >/dev/null; then
  echo "The tests need Z3: install libz3, or set LINEAL_Z3 to its path." >&2
  exit 1
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p lists/partial cache/archives/partial
set -- -qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o Debug::NoLocking=true -o "APT::Sandbox::User=$(id -un)"
apt-get "$@" update
apt-get "$@" download libz3-4
dpkg -x libz3-4_*.deb unpacked
cp -L unpacked/usr/lib/*/libz3.so.4 "$folder/draft"
mv "$folder/draft" "$folder/libz3.so.4"
