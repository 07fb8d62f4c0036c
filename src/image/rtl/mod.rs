//! The hardware around the core.
//!
//! A board has no reset input: every register here starts from its power-up zero. A part that a setting can leave
//! out is a `Vec` of none or one, because `#[hdl_gen]` can loop but cannot test an `Option`.

mod front_end;
mod lock;
mod measurement;
mod paced;
mod self_test;
mod spi;
mod top;
mod watchdog;

pub use top::Top;

/// `count` ports or registers.
fn several<T: Default>(count: usize) -> Vec<T> {
    (0..count).map(|_| T::default()).collect()
}
