//! The designs that are co-simulated. Between them they take every option, and both ends of the ranges of the
//! rate, the bits, the gain, the immunity and the window. The full scale goes from 1.5 to 4.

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
        sampling = { rate_hz = 2000, bits = 8, gain = 1.99, full_scale_peaks = 4 }
        rms = { window = "half", period = "fixed" }
        disturbance = { detector = "first-difference" }
        verdict = { immunity_percent = 0 }
        dft = { cycles = 0.5 }
        protection = { profile = "ieee929", reconnect_s = 0.05, sample_timeout_s = 0.00075 }
        "#,
    )
}

pub fn fast() -> Design {
    from_toml(
        r#"
        name = "fast"
        sampling = { rate_hz = 24000, bits = 16, gain = 0.5 }
        disturbance = { bound = "fixed" }
        verdict = { immunity_percent = 10 }
        dft = { order = 3, cycles = 4 }
        protection = { profile = "g99", cessation_percent = [50, 110] }
        "#,
    )
}

pub fn baselines() -> Design {
    from_toml(
        r#"
        name = "baselines"
        sampling = { rate_hz = 3125.5, bits = 10, remove_offset = false }
        rms = { window = "half" }
        disturbance = { detector = "all-pass-dq" }
        verdict = { sag_percent = 70, swell_percent = 125, hysteresis_percent = 5 }
        dft = { order = 3, cycles = 10 }
        protection = { reconnect_s = 0.02 }
        "#,
    )
}

pub fn all() -> [Design; 3] {
    [default(), slow(), fast()]
}

pub fn three_phases() -> Design {
    from_toml("grid.phases = 3")
}

/// Short cycles, with every correction and every kind of row.
pub fn slow_three_phases() -> Design {
    from_toml(
        r#"
        name = "slow3"
        grid = { phases = 3, nominal_hz = 60 }
        sampling = { rate_hz = 2000, bits = 10, gain = 1.1 }
        phases = { line_to_line = true, gain = [1, 1.02, 0.97], offset_volts = [3, 0, -2], late_s = [1e-4, 0, 5e-4] }
        disturbance = { bound = "fixed" }
        [protection]
        profile = "ieee929"
        reconnect_s = 0.02
        cessation_percent = [50, 110]
        unbalance_percent = 5
        unbalance_within_s = 0.17
        wrong_rotation = true
        "#,
    )
}

/// Its protection takes the frequency from the trackers, has a mean for each phase, and judges the lines. Two inputs clip early.
pub fn fast_three_phases() -> Design {
    from_toml(
        r#"
        name = "fast3"
        grid = { phases = 3 }
        sampling = { rate_hz = 24000, bits = 16, clock_hz = 48e6 }
        phases = { gain = [0.7, 1, 0.8] }
        rms = { window = "half", period = "fixed" }
        dft = { order = 3, cycles = 1.5 }
        protection = { profile = "vde4105" }
        "#,
    )
}
