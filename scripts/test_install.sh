#!/usr/bin/env bash
# Installs the committed tree from a git URL and from the packaged crate, and uses each outside the checkout.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
cargo=${CARGO:-cargo}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Unoptimised, and on the checkout's dependencies: what is tested is which files the crate needs.
install() {
    CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_INCREMENTAL=0 "$cargo" install --quiet --locked --debug \
        --target-dir "$checkout/target" --root "$work/$1" "${@:2}"
}

cd "$checkout"
install from-git --git "file://$checkout" gridsense
"$cargo" package --quiet --locked --no-verify --allow-dirty --target-dir "$work/packaged"
tar -xzf "$work"/packaged/package/gridsense-*.crate -C "$work"
install from-crate --path "$work"/gridsense-*/
rm -rf "$work"/gridsense-*/

for origin in from-git from-crate; do
    cd "$work/$origin"
    bin/gridsense generate --out core >/dev/null
    bin/gridsense generate --board ulx3s --out board >/dev/null
    bin/gridsense waveform --seconds 0.3 --sag 0.2,0.05,50 --out fault.csv
    for engine in model verilator; do
        bin/gridsense run fault.csv --engine "$engine" --trace "$engine.csv" --json >"$engine.json"
        grep -q '"dip"' "$engine.json"
    done
    cmp model.csv verilator.csv
    echo "$origin: generates, and both engines agree"
done
