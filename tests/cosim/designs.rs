//! The designs that are co-simulated. Between them they take every option and both ends of every range.

use gridsense::{Design, Settings};

pub fn from_toml(text: &str) -> Design {
    Design::new(&Settings::from_toml(text).unwrap()).unwrap()
}

pub fn default() -> Design {
    from_toml("")
}

/// Few samples to a cycle, so a short run reaches every slow state.
pub fn slow() -> Design {
    from_toml(
        r#"
        name = "slow"
        grid = { nominal_hz = 60 }
        sampling = { rate_hz = 2000, bits = 8, gain = 1.37, full_scale_peaks = 2 }
        rms = { window = "half", period = "fixed" }
        disturbance = { detector = "first-difference" }
        dft = { cycles = 1 }
        protection = { profile = "ieee929", reconnect_s = 0.05 }
        "#,
    )
}

pub fn fast() -> Design {
    from_toml(
        r#"
        name = "fast"
        sampling = { rate_hz = 24000, bits = 16, gain = 0.81 }
        disturbance = { bound = "fixed" }
        dft = { order = 3, cycles = 4 }
        "#,
    )
}

pub fn all() -> [Design; 3] {
    [default(), slow(), fast()]
}
