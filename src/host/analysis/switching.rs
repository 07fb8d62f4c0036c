//! Follows `bypass`, `permit` and `cessation`, and tells their start-up apart from a refusal.

use super::status::settling_s;
use super::summary::{Interval, Permission, PermissionState, Refusal, Refusals, Switching};
use crate::{Design, Readings};

/// Spans that are kept for each output. One that chatters for hours only has the rest counted.
const MOST_SPANS: usize = 1000;

/// A time for which an output has said no so far.
struct Open {
    start_s: f64,
    samples: u64,
    from_start: bool,
    /// It began with a fault, so it is no start-up however short it is.
    has_fault: bool,
}

struct OutputWatch {
    rate_hz: f64,
    /// On a fit supply, the output says yes within this.
    longest_start_up_s: f64,
    is_starting: bool,
    open: Option<Open>,
    first_yes_s: Option<f64>,
    has_dropped: bool,
    start_up_s: f64,
    refusals: Refusals,
}

impl OutputWatch {
    fn new(design: &Design, longest_start_up_s: f64) -> Self {
        Self {
            rate_hz: design.sample_rate_hz(),
            longest_start_up_s,
            is_starting: true,
            open: None,
            first_yes_s: None,
            has_dropped: false,
            start_up_s: 0.0,
            refusals: Refusals::default(),
        }
    }

    #[inline]
    fn add(&mut self, time_s: f64, says_yes: bool, has_fault: bool) {
        if !says_yes {
            if has_fault && self.open.as_ref().is_some_and(|open| self.is_start_up(open)) {
                self.close(true);
            }
            let from_start = self.is_starting;
            self.open.get_or_insert(Open { start_s: time_s, samples: 0, from_start, has_fault }).samples += 1;
        } else if self.is_starting || self.open.is_some() {
            self.close(true);
            self.first_yes_s.get_or_insert(time_s);
            self.is_starting = false;
        }
    }

    fn is_start_up(&self, open: &Open) -> bool {
        open.from_start && !open.has_fault && open.samples as f64 / self.rate_hz <= self.longest_start_up_s
    }

    /// Without `has_ended`, it is the recording or its part that ends.
    fn close(&mut self, has_ended: bool) {
        let Some(open) = self.open.take() else { return };
        let (start_s, from_start, length_s) = (open.start_s, open.from_start, open.samples as f64 / self.rate_hz);
        if self.is_start_up(&open) {
            self.start_up_s += length_s;
            return;
        }
        self.has_dropped |= !from_start;
        self.refusals.count += 1;
        self.refusals.total_s += length_s;
        if self.refusals.spans.len() < MOST_SPANS {
            let interval = Interval { start_s, duration_s: has_ended.then_some(length_s) };
            self.refusals.spans.push(Refusal { interval, from_start });
        }
    }

    fn restart(&mut self) {
        self.close(false);
        self.is_starting = true;
    }

    fn finish(mut self) -> Permission {
        self.close(false);
        let state = match self.first_yes_s {
            _ if self.has_dropped => PermissionState::Dropped,
            _ if self.refusals.count > 0 => PermissionState::HeldOff,
            Some(_) => PermissionState::On,
            None => PermissionState::Starting,
        };
        Permission { state, first_on_s: self.first_yes_s, start_up_s: self.start_up_s, refusals: self.refusals }
    }
}

pub(super) struct SwitchingWatch {
    bypass: OutputWatch,
    permit: OutputWatch,
    cessation: Option<OutputWatch>,
    reconnect_s: f64,
    bypass_hz: [f64; 2],
}

impl SwitchingWatch {
    pub fn new(design: &Design) -> Self {
        let (settings, protection, settling_s) = (design.settings(), &design.protection.resolved, settling_s(design));
        let reconnect_s = protection.reconnect_s.unwrap_or_default();
        let band_hz = settings.grid.nominal_hz * settings.verdict.bypass_frequency_percent / 100.0;
        Self {
            bypass: OutputWatch::new(design, settling_s),
            permit: OutputWatch::new(design, settling_s + reconnect_s),
            cessation: protection.cessation_percent.map(|_| OutputWatch::new(design, settling_s)),
            reconnect_s,
            bypass_hz: [-band_hz, band_hz].map(|offset_hz| settings.grid.nominal_hz + offset_hz),
        }
    }

    pub fn restart(&mut self) {
        [&mut self.bypass, &mut self.permit].into_iter().chain(&mut self.cessation).for_each(OutputWatch::restart);
    }

    /// `has_verdict` is that of any phase.
    #[inline]
    pub fn add(&mut self, time_s: f64, readings: &Readings, has_verdict: bool) {
        self.bypass.add(time_s, readings.bypass, has_verdict);
        self.permit.add(time_s, readings.permit, readings.trip);
        if let Some(cessation) = &mut self.cessation {
            cessation.add(time_s, !readings.cessation, has_verdict);
        }
    }

    pub fn finish(self) -> Switching {
        Switching {
            bypass: self.bypass.finish(),
            permit: self.permit.finish(),
            cessation: self.cessation.map(|cessation| cessation.finish().refusals),
            reconnect_s: self.reconnect_s,
            bypass_hz: self.bypass_hz,
        }
    }
}
