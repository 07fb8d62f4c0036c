//! Runs an image at its pins, and says what the model expects there.

use gridsense::blocks::prefilter;
use gridsense::host::monitor::decoder::Decoder;
use gridsense::host::monitor::row::Row;
use gridsense::host::monitor::session::{Session, Update};
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools::Netlist;
use gridsense::host::waveform::Waveform;
use gridsense::image::telemetry::protocol::{Frame, REPORT_KIND, Report};
use gridsense::image::{Adc, Board, Image};
use gridsense::{BlockModel, Model, Readings, Settings};

/// A delay that lets `permit` rise within a test.
pub const QUICK_PERMIT: &str = "protection.reconnect_s = 0.02\n";
pub const THREE_PHASES: &str = "grid.phases = 3\n";
pub const THREE_PHASE_CONVERTERS: [Adc; 3] = [Adc::Ad7476a, Adc::Max11125, Adc::Ads131m04];

pub fn image(board: Board, adc: Adc, settings: &str) -> Image {
    Image::new(&Settings::from_toml(settings).unwrap(), board, Some(adc)).unwrap()
}

/// The image's nominal supply, a little distorted, noisy and off its frequency.
pub fn mains(image: &Image) -> Waveform {
    let grid = &image.design.settings().grid;
    let volts = grid.nominal_volts;
    Waveform::new(volts, grid.nominal_hz + 0.03).harmonic(3, 0.02, 40.0).noise(0.001 * volts).offset(0.01 * volts)
}

pub fn codes(image: &Image, waveform: &Waveform, seconds: f64) -> Vec<u16> {
    let rate_hz = image.design.conversion_rate_hz();
    waveform.volts(rate_hz).take((seconds * rate_hz) as usize).map(|volts| image.code(volts)).collect()
}

/// What reaches the core when the converter gives `codes`.
pub fn core_samples(image: &Image, codes: &[u16]) -> Vec<i16> {
    let samples = codes.iter().map(|code| (code << (16 - image.design.settings().sampling.bits) ^ 0x8000) as i16);
    if image.design.settings().sampling.oversampling == 1 {
        return samples.collect();
    }
    let mut filters = vec![prefilter::Model::new(&image.design); image.design.phases()];
    let filtered = |(phase, sample): (usize, i16)| {
        let filter = &mut filters[phase];
        Some(filter.step(prefilter::Inputs { sample }).filtered).filter(|_| filter.announced())
    };
    (0..image.design.phases()).cycle().zip(samples).filter_map(filtered).collect()
}

pub fn modelled(image: &Image, samples: &[i16]) -> Vec<Readings> {
    let mut model = Model::new(&image.design);
    samples.iter().map(|sample| *model.step(*sample)).collect()
}

/// The samples at which `flag` rises.
pub fn rises<R>(readings: &[R], flag: impl Fn(&R) -> bool) -> Vec<usize> {
    (0..readings.len()).filter(|at| flag(&readings[*at]) && (*at == 0 || !flag(&readings[at - 1]))).collect()
}

/// The samples at which a verdict or a trip rises, in order.
pub fn triggers(readings: &[Readings]) -> Vec<usize> {
    let mut all = [rises(readings, |r| r.sag), rises(readings, |r| r.swell), rises(readings, |r| r.trip)].concat();
    all.sort();
    all.dedup();
    all
}

/// A simulator in which some registers, each with its width and value, do not power up at zero. They are the first of
/// their names from the module `under` the top level on.
pub fn starting_from(image: &Image, under: &str, registers: &[(&str, u32, u32)]) -> Simulator {
    let mut verilog = image.verilog().unwrap();
    let module = verilog.find(&format!("module {}__{under} ", image.top())).unwrap();
    for (name, width, value) in registers {
        let zero = format!(" {name}_q = {width}'{}0;", if *width == 1 { 'b' } else { 'd' });
        let mut from_module = verilog.split_off(module);
        assert!(from_module.contains(&zero), "{zero}");
        from_module = from_module.replacen(&zero, &format!(" {name}_q = {width}'d{value};"), 1);
        verilog += &from_module;
    }
    Simulator::of(image, Netlist { files: vec![("board.v".into(), verilog)], flags: Vec::new() }).unwrap()
}

/// What came out of an image's pins.
pub struct Run {
    pub frames: Vec<Frame>,
    log: Vec<(u64, String, bool)>,
}

impl Run {
    /// Any violation that the converter model or the UART receiver sees fails the test.
    pub fn of(simulator: &Simulator, codes: &[u16], options: &[String]) -> Self {
        let log = tempfile::NamedTempFile::new().unwrap();
        let options = [options, &[format!("log={}", log.path().display())]].concat();
        let bytes = simulator.run(&options, Vec::new(), |feed| codes.iter().try_for_each(|code| feed.push(*code)));
        let mut decoder = Decoder::default();
        let frames = decoder.feed(&bytes.unwrap());
        assert_eq!(decoder.skipped, 0, "bytes outside any frame");
        let entry = |line: &str| {
            let words: Vec<&str> = line.split(' ').collect();
            (words[0].parse().unwrap(), words[1].into(), words[2] == "1")
        };
        Self { frames, log: std::fs::read_to_string(log.path()).unwrap().lines().map(entry).collect() }
    }

    /// The options that start the harness's `fault` with the conversion of that index among the codes.
    pub fn fault(fault: &str, start: usize) -> Vec<String> {
        vec![format!("fault={fault}"), format!("fault_at={}", start + Image::DISCARDED_CONVERSIONS)]
    }

    /// The clocks at which `pin` went to `level`.
    pub fn edges(&self, pin: &str, level: bool) -> Vec<u64> {
        self.log.iter().filter(|entry| entry.1 == pin && entry.2 == level).map(|entry| entry.0).collect()
    }

    /// The clock of the converter's sampling edge for each of the codes.
    pub fn sampled(&self) -> Vec<u64> {
        self.edges("sample", true).split_off(Image::DISCARDED_CONVERSIONS)
    }

    pub fn reports(&self) -> Vec<Report> {
        self.frames.iter().filter(|frame| frame.kind == REPORT_KIND).map(|frame| Report::of(frame).unwrap()).collect()
    }

    pub fn rows(&self) -> Vec<Row> {
        let row = |update| if let Update::Row(row) = update { Some(*row) } else { None };
        self.updates().into_iter().filter_map(row).collect()
    }

    /// What the host makes of the frames, with any capture that the end of the run cut short.
    pub fn updates(&self) -> Vec<Update> {
        let mut session = Session::default();
        let mut updates: Vec<_> = self.frames.iter().flat_map(|frame| session.take(frame).unwrap()).collect();
        updates.extend(session.unfinished_capture().map(Update::Capture));
        updates
    }
}
