#!/usr/bin/env bash
# Usage: check_svd.sh SVD2RUST FOLDER. Turns FOLDER/gridsense.svd into a crate, and compiles it with a use of its registers.
set -euo pipefail
folder=$2

"$1" --strict --target none --edition 2024 --log warn -i "$folder/gridsense.svd" --output-dir "$folder" 2>&1 |
    tee "$folder/svd2rust.log"
if [[ -s $folder/svd2rust.log ]]; then
    echo "error: svd2rust has warnings for $folder/gridsense.svd" >&2
    exit 1
fi

cat >>"$folder/lib.rs" <<'RUST'

/// Compiles only if the names, the fields and the kinds of access came through.
pub fn use_registers(core: &Gridsense) -> (bool, u32) {
    core.sag_level().write(|w| unsafe { w.value().bits(10_000) });
    core.command().write(|w| w.commit().set_bit());
    core.irq_pending().write(|w| w.sag().clear_bit_by_one());
    (core.status().read().permit().bit(), core.frequency().read().value().bits())
}
RUST
cat >"$folder/Cargo.toml" <<'TOML'
[package]
name = "gridsense-pac"
edition = "2024"

[lib]
path = "lib.rs"

[dependencies]
critical-section = { version = "=1.2.0", optional = true }
vcell = "=0.1.3"

[workspace]
TOML
${CARGO:-cargo} check --quiet --all-features --manifest-path "$folder/Cargo.toml"
