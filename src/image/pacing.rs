//! Chooses an image's clock and its true sample rate.

use super::adc::{Interface, PacedFrame, SpiFrame};
use super::boards::Layout;
use crate::design::HANDOVER_CLOCKS;
use crate::settings::Adc;
use crate::settings::converter::Protocol;
use crate::{Design, Error, Settings};

/// A rate this near to the wanted one is not worth a faster clock.
const NEAR_ENOUGH: f64 = 0.03;
/// A rate further than this from the wanted one is refused.
const FURTHEST: f64 = 0.1;
/// Any design fits this clock.
const AMPLE_CLOCK_HZ: f64 = 1e8;

/// A clock that the converter and the core both keep up with.
pub struct Pacing {
    pub clock_hz: u32,
    pub clocks_per_conversion: u32,
    pub interface: Interface,
    /// For that clock and the true rate, with the converter's skew corrected.
    pub design: Design,
}

impl Pacing {
    /// Takes the slowest of the board's clocks that comes near the wanted rate, or else the one that comes nearest.
    pub fn new(settings: &Settings, layout: &Layout, adc: Adc) -> Result<Self, Error> {
        let clocks_hz = layout.clocks_hz();
        design_at(settings.clone(), clocks_hz[clocks_hz.len() - 1])?;
        let miss = |pacing: &Self| (pacing.design.sample_rate_hz() / settings.sampling.rate_hz - 1.0).abs();
        let mut best = Self::at(clocks_hz[0], settings, adc);
        for clock_hz in &clocks_hz[1..] {
            if best.as_ref().is_ok_and(|best| miss(best) <= NEAR_ENOUGH) {
                break;
            }
            best = match (best, Self::at(*clock_hz, settings, adc)) {
                (Ok(slower), Ok(faster)) if miss(&faster) < miss(&slower) => Ok(faster),
                (Ok(slower), _) => Ok(slower),
                (Err(_), faster) => faster,
            };
        }
        let best = best?;
        if miss(&best) > FURTHEST {
            let (wanted, nearest) = (settings.sampling.rate_hz, best.design.sample_rate_hz());
            let problem = format!("with the {}, no clock comes near {wanted}; use {nearest:.0}", adc.name());
            return Err(Error::setting("sampling.rate_hz", problem));
        }
        Ok(best)
    }

    /// The nearest rate that `clock_hz` gives, or that on the other side of the wanted one if only it can be built.
    fn at(clock_hz: u32, settings: &Settings, adc: Adc) -> Result<Self, Error> {
        let (converter, sampling) = (adc.converter(), &settings.sampling);
        let (channel, phases) = (settings.board.adc_channel as u16, settings.grid.phases as u16);
        let interface = |period: u32| match &converter.protocol {
            Protocol::Triggered(protocol) => {
                Some(Interface::Triggered(SpiFrame::new(&converter, protocol, channel, phases, clock_hz)))
            }
            Protocol::Paced(protocol) => PacedFrame::new(&converter, protocol, period, clock_hz).map(Interface::Paced),
        };
        let possible = |period: u32| Some((period, interface(period)?));
        let exact = f64::from(clock_hz) / f64::from(sampling.oversampling) / sampling.rate_hz;
        let longer = (exact.ceil() as u32..=u16::MAX.into()).find_map(possible);
        let shorter = (1..=exact as u32).rev().find_map(possible);
        let mut choices: Vec<_> = longer.into_iter().chain(shorter).collect();
        choices.sort_by(|a, b| (f64::from(a.0) - exact).abs().total_cmp(&(f64::from(b.0) - exact).abs()));
        let built = choices.into_iter().map(|(period, interface)| Self::of(clock_hz, period, interface, settings, adc));
        built.reduce(|nearest, other| nearest.or_else(|refusal| other.or(Err(refusal)))).unwrap_or_else(|| {
            Err(Error::setting("sampling.rate_hz", format!("the {} has no rate near it; use 10000", adc.name())))
        })
    }

    fn of(clock_hz: u32, period: u32, interface: Interface, wanted: &Settings, adc: Adc) -> Result<Self, Error> {
        let oversampling = wanted.sampling.oversampling;
        if period < interface.shortest_period() {
            let fastest = clock_hz / interface.shortest_period();
            let limit = format!("the {} converts at most {fastest} times a second", adc.name());
            return Err(match (f64::from(fastest) / wanted.sampling.rate_hz) as u32 {
                0 => Error::setting("sampling.rate_hz", format!("{limit}; use at most that")),
                most => Error::setting("sampling.oversampling", format!("{limit}; use {most}")),
            });
        }
        let mut settings = wanted.clone();
        settings.sampling.rate_hz = f64::from(clock_hz) / f64::from(oversampling) / f64::from(period);
        if !settings.board.self_test {
            for (phase, late_s) in settings.phases.late_s.iter_mut().enumerate().take(wanted.grid.phases as usize) {
                *late_s += f64::from(interface.skew_clocks(phase)) / f64::from(clock_hz);
            }
        }
        let is_skewed = settings.phases.late_s != wanted.phases.late_s;
        let design = design_at(settings, clock_hz).map_err(|error| match error {
            Error::Setting { name, problem } if is_skewed && name == "phases.late_s" => {
                let step_s = f64::from(interface.skew_clocks(1)) / f64::from(clock_hz);
                let added = format!("{step_s:.2e} to B and twice that to C for the {}'s skew", adc.name());
                Error::setting(name, format!("{problem}, once the image has added {added}"))
            }
            error => error,
        })?;
        let clocks_per_sample = (design.latency() + HANDOVER_CLOCKS).max(super::meter::least_clocks(&design));
        if period * oversampling < clocks_per_sample {
            let fastest = clock_hz / clocks_per_sample.next_multiple_of(oversampling);
            let problem = format!("this design takes {clocks_per_sample} clocks for a sample; use at most {fastest}");
            return Err(Error::setting("sampling.rate_hz", problem));
        }
        Ok(Self { clock_hz, clocks_per_conversion: period, interface, design })
    }
}

/// A design that is too slow for `clock_hz` comes back with a faster one, because the user of a board cannot set the
/// clock, and must be told a rate instead.
fn design_at(mut settings: Settings, clock_hz: u32) -> Result<Design, Error> {
    settings.sampling.clock_hz = clock_hz.into();
    match Design::new(&settings) {
        Err(Error::Setting { name, .. }) if name == "sampling.clock_hz" => {
            settings.sampling.clock_hz = AMPLE_CLOCK_HZ;
            Design::new(&settings)
        }
        design => design,
    }
}
