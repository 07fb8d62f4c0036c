//! rust-hdl support.
