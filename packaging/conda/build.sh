#!/bin/bash
set -euo pipefail

mvn -q -B package -Dmaven.test.skip=true
mkdir -p "$PREFIX/bin" "$PREFIX/share/bitwave"
tar -xzf "target/bitwave-$PKG_VERSION.tar.gz" -C "$PREFIX/share/bitwave" --strip-components=1
ln -s ../share/bitwave/bin/bitwave "$PREFIX/bin/bitwave"
