//! Checked settings: the one source of every constant in the model and the hardware.

use std::sync::Arc;

use crate::blocks::scale::{FULL_SCALE, Scale};
use crate::blocks::synchroniser::SinCos;
use crate::blocks::{
    clipped_range, conditioning, dft, events, frequency, mean_abs, monitor, oversampled, prefilter, protection,
    quality, three_phase, verdict,
};
use crate::error::check_range;
use crate::fabric::hdl;
use crate::settings::{Detector, PhaseSettings};
use crate::{BlockModel, Error, Settings, bus};

/// Clocks that a board needs for each sample beside the core's: three to pass it on, and one to work off a report's wait.
pub(crate) const HANDOVER_CLOCKS: u32 = 4;

/// A design that can be built.
#[derive(Debug, Clone)]
pub struct Design {
    settings: Settings,
    pub(crate) scale: Scale,
    pub(crate) conditioning: conditioning::Params,
    pub(crate) corrections: [three_phase::Corrections; 3],
    pub(crate) mean_abs: mean_abs::Params,
    pub(crate) verdict: verdict::Levels,
    pub(crate) dft: dft::Window,
    pub(crate) events: events::Params,
    pub(crate) protection: protection::Params,
    pub(crate) prefilter: prefilter::Params,
    pub(crate) sin_cos: SinCos,
    /// It is the core inside a bus, which takes its settings at run time.
    pub(crate) is_tunable: bool,
    /// If that core serves both 50 and 60 Hz, the same at the other of them.
    pub(crate) twin: Option<Box<Design>>,
    pub(crate) bus: Option<Arc<bus::Plan>>,
    latency: u32,
    /// If the clock is too slow for the exact `sin` and `cos`, the clocks that a sample would need for them.
    clocks_for_exact: Option<u32>,
}

impl Design {
    /// Checks `settings`. An error names the setting and a value that works.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        if settings.bus.every_profile && settings.bus.kind.is_none() {
            return Err(Error::setting(
                "bus.every_profile",
                "there is no bus to load one; remove it, or set `bus.kind`",
            ));
        }
        let mut design = Self::without_clock(settings)?;
        design.bus = settings.bus.kind.map(|kind| bus::Plan::new(&design, kind)).transpose()?.map(Arc::new);
        design.latency = design.core_latency();
        let clocks = design.latency + HANDOVER_CLOCKS;
        if design.phases() == 1 && design.bus.is_none() && !design.has_room_for(clocks) {
            design.show_as_sin_cos(SinCos::OfPll);
            if !design.has_room_for(design.latency + HANDOVER_CLOCKS) {
                design.show_as_sin_cos(SinCos::Zero);
            }
            design.clocks_for_exact = Some(clocks);
        }
        design.check_clock()?;
        quality::check(&design)?;
        Ok(design)
    }

    /// The blocks' parameters, without a bus or a count of the clocks.
    pub(crate) fn without_clock(settings: &Settings) -> Result<Self, Error> {
        if !hdl::is_identifier(&settings.name) || settings.name.len() > 48 {
            let advice =
                "use up to 48 letters, digits and single underscores, such as \"phase_a\", and no Verilog keyword";
            return Err(Error::setting("name", format!("{:?} cannot name a module; {advice}", settings.name)));
        }
        check_phases(settings)?;
        let scale = Scale::new(settings)?;
        check_range("sampling.clock_hz", settings.sampling.clock_hz, 1e5..=1e9)?;
        oversampled::check(&settings.sampling)?;
        let dft = dft::Window::new(settings, &scale)?;
        let (frequency_delay_s, window_s) =
            (frequency::trip::delay_s(&dft, &scale), dft.samples() as f64 / scale.rate_hz);
        Ok(Self {
            settings: settings.clone(),
            scale,
            conditioning: conditioning::Params::new(settings, &scale)?,
            corrections: three_phase::Corrections::of_each(settings, &scale)?,
            mean_abs: mean_abs::Params::new(&scale),
            verdict: verdict::Levels::new(settings, &scale)?,
            dft,
            events: events::Params::new(&settings.events, &scale)?,
            protection: protection::Params::new(settings, &scale, frequency_delay_s, window_s)?,
            prefilter: prefilter::Params::new(&settings.sampling, &scale)?,
            sin_cos: SinCos::Exact,
            is_tunable: false,
            twin: None,
            bus: None,
            latency: 0,
            clocks_for_exact: None,
        })
    }

    /// This design, or it and its twin with 50 Hz first.
    pub(crate) fn grids(&self) -> Vec<&Self> {
        let mut grids: Vec<&Self> = [self].into_iter().chain(self.twin.as_deref()).collect();
        grids.rotate_left(usize::from(self.scale.nominal_hz == 60.0));
        grids
    }

    /// A constant for when `sixty` is low or absent, and one for when it is high.
    pub(crate) fn for_each_grid<T>(&self, constant: impl Fn(&Self) -> T) -> [T; 2] {
        let grids = self.grids();
        [constant(grids[0]), constant(grids[grids.len() - 1])]
    }

    /// One of something that only the core inside a bus has, or none.
    pub(crate) fn bus_ports<T: Default>(&self) -> Vec<T> {
        hdl::defaults(self.is_tunable.into())
    }

    /// Three phases always have the exact pair, since their `phase` is its angle.
    pub(crate) fn show_as_sin_cos(&mut self, sin_cos: SinCos) {
        if self.phases() == 1 {
            (self.sin_cos, self.clocks_for_exact) = (sin_cos, None);
            self.latency = self.core_latency();
        }
    }

    fn core_latency(&self) -> u32 {
        if self.phases() == 3 { three_phase::Model::timing(self) } else { monitor::Model::timing(self) }.latency
    }

    fn has_room_for(&self, clocks: u32) -> bool {
        f64::from(clocks) * self.sample_rate_hz() <= self.settings.sampling.clock_hz
    }

    fn check_clock(&self) -> Result<(), Error> {
        let (clock_hz, rate_hz) = (self.settings.sampling.clock_hz, self.sample_rate_hz());
        let clocks = f64::from(self.clocks_per_sample());
        if self.has_room_for(self.clocks_per_sample()) {
            return Ok(());
        }
        let (fastest, slowest_clock) = ((clock_hz / clocks).floor(), (clocks * rate_hz).ceil());
        let advice = format!("use at least {slowest_clock}, or a `sampling.rate_hz` of at most {fastest}");
        Err(Error::setting(
            "sampling.clock_hz",
            format!("a sample takes {clocks} clocks, so {clock_hz} is too slow; {advice}"),
        ))
    }

    /// What this design does that the author of its settings may not expect.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.protection.warnings(&self.settings);
        let Settings { verdict, events, .. } = &self.settings;
        let levels = [
            ("`verdict.sag_percent`", verdict.sag_percent),
            ("`verdict.swell_percent`", verdict.swell_percent),
            ("`events.dip_percent`", events.dip_percent),
            ("`events.swell_percent`", events.swell_percent),
        ];
        let levels = self.protection.voltage_levels().chain(levels.map(|(name, percent)| (name.into(), percent)));
        warnings.extend(clipped_range::warning(&self.settings, levels));
        warnings.extend(self.bus.as_ref().and_then(|bus| bus.warnings()));
        if let Some(clocks) = self.clocks_for_exact {
            let needed_hz = (f64::from(clocks) * self.sample_rate_hz()).ceil();
            let instead = match self.sin_cos {
                SinCos::Zero => "stay zero",
                _ => "are only those of the PLL's phase, which harmonics and sags move",
            };
            warnings.push(format!(
                "`sin` and `cos` {instead}; for the exact pair, use a `sampling.clock_hz` of at least {needed_hz}"
            ));
        }
        warnings
    }

    /// The settings it was made from.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// 1 or 3.
    pub fn phases(&self) -> usize {
        self.settings.grid.phases as usize
    }

    /// The clocks that the core takes for a sample.
    #[doc(hidden)]
    pub fn latency(&self) -> u32 {
        self.latency
    }

    /// The same with the most that a bus adds between samples.
    #[doc(hidden)]
    pub fn clocks_per_sample(&self) -> u32 {
        self.bus.as_ref().map_or(self.latency, |bus| bus.clocks_per_sample())
    }

    /// The fewest clocks from one sample to the next, which a quality meter may make more.
    #[doc(hidden)]
    pub fn sample_spacing(&self) -> u32 {
        self.clocks_per_sample().max(if self.has_meter() { quality::spacing(self) } else { 0 })
    }

    pub(crate) fn has_meter(&self) -> bool {
        self.settings.quality.enabled
    }

    /// Samples per second into the core.
    pub fn sample_rate_hz(&self) -> f64 {
        self.settings.sampling.rate_hz
    }

    /// Conversions per second: the sample rate times the oversampling.
    pub fn conversion_rate_hz(&self) -> f64 {
        self.sample_rate_hz() * f64::from(self.settings.sampling.oversampling)
    }

    /// Whether a filter stands between the converter and the core, as in the module `NAME_oversampled`.
    #[doc(hidden)]
    pub fn is_filtered(&self) -> bool {
        self.settings.sampling.oversampling > 1 || self.settings.sampling.bits > 16
    }

    /// Whether that filter is the Butterworth.
    pub(crate) fn has_prefilter(&self) -> bool {
        prefilter::is_used(&self.settings.sampling)
    }

    /// Volts for one count of any voltage port.
    pub fn volts_per_count(&self) -> f64 {
        self.settings.grid.nominal_volts / self.scale.rms()
    }

    /// The left-justified code that this design's converter gives for `volts`, clipped at full scale.
    ///
    /// The converter is taken to have the gain error that `sampling.gain` corrects.
    pub fn quantise(&self, volts: f64) -> i16 {
        self.code(volts / (self.volts_per_count() * self.settings.sampling.gain))
    }

    /// The same for three phases, whose inputs also have the gain errors and offsets that `[phases]` corrects.
    pub fn quantise_phases(&self, volts: [f64; 3]) -> [i16; 3] {
        std::array::from_fn(|phase| {
            let three_phase::Corrections { gain, offset, .. } = self.corrections[phase];
            self.code((volts[phase] / self.volts_per_count() + offset) / gain)
        })
    }

    /// One phase's code with every bit of the converter, left-justified in 24.
    #[doc(hidden)]
    pub fn conversion(&self, phase: usize, volts: f64) -> u32 {
        let three_phase::Corrections { gain, offset, .. } = self.corrections[phase];
        let step = 2_f64.powi(16 - self.settings.sampling.bits as i32);
        let counts = ((volts / self.volts_per_count() + offset) / gain / step).round() * step;
        (256.0 * counts.clamp(-FULL_SCALE, FULL_SCALE - step)) as i32 as u32 & 0xff_ffff
    }

    #[inline]
    fn code(&self, counts: f64) -> i16 {
        let step = f64::from(self.scale.step);
        ((counts / step).round() * step).clamp(-FULL_SCALE, FULL_SCALE - step) as i16
    }
}

fn check_phases(settings: &Settings) -> Result<(), Error> {
    match settings.grid.phases {
        1 if settings.phases != PhaseSettings::default() => {
            Err(Error::setting("phases", "one phase would ignore this table; remove it, or use `grid.phases = 3`"))
        }
        3 if settings.disturbance.detector == Detector::AllPassDq => {
            Err(Error::setting("disturbance.detector", "\"all-pass-dq\" is for one phase; use \"delta-square\""))
        }
        1 | 3 => Ok(()),
        other => Err(Error::setting("grid.phases", format!("{other} is not supported; use 1 or 3"))),
    }
}
