//! Which clock an image takes, and the PLL that makes it.

use gridsense::image::{Adc, Board, Family, Image};

use crate::bench::image;

/// The number in the instance's `.name(…)`, with or without a width.
fn parameter(verilog: &str, name: &str) -> u32 {
    let text = verilog.split_once(&format!(".{name}(")).unwrap().1.split_once(')').unwrap().0;
    text.rsplit("'d").next().unwrap().parse().unwrap()
}

/// The oscillator and the output in megahertz, by the vendors' formulas.
pub fn pll_mhz(image: &Image) -> (u32, u32) {
    let verilog = image.files().unwrap().remove(0).1;
    let of = |name| parameter(&verilog, name);
    let crystal = image.layout.clock_hz / 1_000_000;
    match image.layout.family() {
        Family::Ice40 => {
            let oscillator = crystal * (of("DIVF") + 1) / (of("DIVR") + 1);
            (oscillator, oscillator >> of("DIVQ"))
        }
        Family::Ecp5 => {
            let output = crystal * of("CLKFB_DIV") / of("CLKI_DIV");
            (output * of("CLKOP_DIV"), output)
        }
    }
}

#[test]
fn the_pll_gives_the_slowest_clock_that_a_rate_needs_and_stays_in_its_range() {
    let at = |board, rate_hz: u32| {
        image(board, Adc::Ad7476a, &format!("grid.phases = 3\nboard.telemetry = false\nsampling.rate_hz = {rate_hz}"))
    };
    let latency = at(Board::Ulx3s, 20_000).design.latency();
    let icebreaker = [18, 21, 24, 27, 30].map(|mhz| (Board::Icebreaker, mhz, 533..=1066));
    for (board, mhz, range) in icebreaker.into_iter().chain([(Board::Ulx3s, 50, 400..=800)]) {
        let rate_hz = ((mhz - 2) * 1_000_000 / latency).min(24_000);
        let image = at(board, rate_hz);
        let (oscillator, output) = pll_mhz(&image);
        assert_eq!((image.clock_hz, output), (mhz * 1_000_000, mhz), "{rate_hz}");
        assert_eq!(image.design.settings().sampling.clock_hz, f64::from(image.clock_hz));
        assert!(range.contains(&oscillator), "{oscillator} MHz");
    }
}

#[test]
fn an_image_that_fits_its_crystal_has_no_pll() {
    for board in [Board::Icebreaker, Board::Ulx3s] {
        let image = image(board, Adc::Ad7476a, "grid.phases = 3\nsampling.rate_hz = 8000");
        assert_eq!(image.clock_hz, image.layout.clock_hz);
        assert!(!image.files().unwrap()[0].1.contains("clock_locked"));
    }
}
