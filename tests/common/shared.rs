//! Where other people's recordings are: in `$GRIDSENSE_SHARED`, or beside the checkout.

use std::path::{Path, PathBuf};

pub fn shared(folder: &str) -> PathBuf {
    let beside_the_checkout = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let root = std::env::var_os("GRIDSENSE_SHARED").map_or_else(beside_the_checkout, PathBuf::from);
    std::path::absolute(root.join(folder)).unwrap()
}
