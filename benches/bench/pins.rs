//! The time from the converter's sampling edge to the pins, in each board's simulated top level.

use anyhow::Result;
use gridsense::Readings;
use gridsense::host::render::table::Table;
use gridsense::host::sim::board::Simulator;
use gridsense::image::{Adc, Board};

use crate::board::{Run, codes, core_samples, image, mains, modelled, rises};

pub fn measure() -> Result<Vec<Table>> {
    let mut rows = Vec::new();
    for (board, adc) in [(Board::Icebreaker, Adc::Ad7476a), (Board::Ulx3s, Adc::Max11125)] {
        let image = image(board, adc, "");
        let codes = codes(&image, &mains(&image).step(0.205, 1.0, 0.5), 0.21);
        let expected = modelled(&image, &core_samples(&image, &codes));
        let run = Run::of(&Simulator::build(&image)?, &codes, &[]);
        let delay = |pin: &str, flag: fn(&Readings) -> bool| {
            let clocks = run.edges(pin, true)[0] - run.sampled()[rises(&expected, flag)[0]];
            format!("{:.2} µs ({clocks} clocks)", 1e6 * clocks as f64 / f64::from(image.clock_hz))
        };
        let name = format!("{}, {}", board.name(), adc.name());
        rows.push(vec![name, delay("disturbance", |r| r.disturbance), delay("sag", |r| r.sag)]);
    }
    Ok(vec![Table::new(&["Image", "To `disturbance`", "To `sag`"], rows)])
}
