//! A waveform's timed changes, folded into stretches so that a sample's cost does not grow with their number.

use std::f64::consts::TAU;

/// Lets a change at 0.1 + 0.2 s meet the sample at 0.3 s.
const TIME_TOLERANCE_S: f64 = 1e-9;

/// Time constants after which a ring is below a billionth of its start.
const RING_LIFE: f64 = 21.0;

/// A change of `amount` over a time.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    pub start_s: f64,
    pub duration_s: f64,
    pub amount: f64,
}

impl Span {
    pub fn instant(start_s: f64, amount: f64) -> Self {
        Self { start_s, duration_s: 0.0, amount }
    }

    fn end_s(&self) -> f64 {
        self.start_s + self.duration_s
    }

    /// For an even change that has begun: its integral so far, its value and its slope.
    fn progress(&self, time_s: f64) -> [f64; 3] {
        let elapsed = time_s - self.start_s;
        if reached(self.end_s(), time_s) {
            return [self.amount * (elapsed - self.duration_s / 2.0), self.amount, 0.0];
        }
        let slope = self.amount / self.duration_s;
        [slope * elapsed * elapsed / 2.0, slope * elapsed, slope]
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Ring {
    pub start_s: f64,
    pub volts: f64,
    pub hz: f64,
    pub decay_s: f64,
}

impl Ring {
    fn life(&self) -> Span {
        Span { start_s: self.start_s, duration_s: RING_LIFE * self.decay_s, amount: self.volts }
    }

    pub fn volts_at(&self, time_s: f64) -> f64 {
        let elapsed = time_s - self.start_s;
        self.volts * (-elapsed / self.decay_s).exp() * (TAU * self.hz * elapsed).cos()
    }
}

/// A sine that is keyed on and off. Its span's amount is its peak in volts.
#[derive(Debug, Clone, Copy)]
pub(super) struct Tone {
    pub span: Span,
    pub hz: f64,
    pub phase_rad: f64,
    /// The length of each burst, and of each pause.
    pub keying_s: f64,
}

impl Tone {
    pub fn volts_at(&self, time_s: f64) -> f64 {
        let elapsed = time_s - self.span.start_s;
        let is_on = ((elapsed + TIME_TOLERANCE_S) / self.keying_s).floor() % 2.0 == 0.0;
        if is_on { self.span.amount * (TAU * self.hz * elapsed + self.phase_rad).sin() } else { 0.0 }
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Schedule {
    pub hz: f64,
    pub steps: Vec<Span>,
    pub slides: Vec<Span>,
    /// Amounts in turns.
    pub jumps: Vec<Span>,
    pub ramps: Vec<Span>,
    pub spikes: Vec<Span>,
    pub rings: Vec<Ring>,
    pub tones: Vec<Tone>,
}

/// A time in which nothing starts or ends, so amplitude is linear and phase quadratic.
#[derive(Debug, Clone, Default)]
pub(super) struct Stretch {
    pub start_s: f64,
    pub end_s: f64,
    pub level: f64,
    pub level_per_s: f64,
    pub turns: f64,
    pub hz: f64,
    pub hz_per_s: f64,
    pub rings: Vec<Ring>,
    pub tones: Vec<Tone>,
}

pub(super) fn reached(moment_s: f64, time_s: f64) -> bool {
    moment_s <= time_s + TIME_TOLERANCE_S
}

impl Schedule {
    /// The stretch that starts at `time_s`.
    pub fn stretch(&self, time_s: f64) -> Stretch {
        let begun = |span: &&Span| reached(span.start_s, time_s);
        let active = |span: &Span| begun(&span) && !reached(span.end_s(), time_s);
        let total = |spans: &[Span]| {
            let parts = spans.iter().filter(begun).map(|span| span.progress(time_s));
            parts.fold([0.0; 3], |sum, part| std::array::from_fn(|i| sum[i] + part[i]))
        };
        let stepped: f64 = self.steps.iter().filter(|step| active(step)).map(|step| step.amount).product();
        let [_, slid, slide_per_s] = total(&self.slides);
        let [_, jumped, _] = total(&self.jumps);
        let [ramp_turns, ramp_hz, hz_per_s] = total(&self.ramps);
        let end_s = [&self.steps, &self.slides, &self.jumps, &self.ramps, &self.spikes]
            .into_iter()
            .flatten()
            .copied()
            .chain(self.rings.iter().map(Ring::life))
            .chain(self.tones.iter().map(|tone| tone.span))
            .flat_map(|span| [span.start_s, span.end_s()])
            .filter(|&moment_s| !reached(moment_s, time_s))
            .fold(f64::INFINITY, f64::min);
        Stretch {
            start_s: time_s,
            end_s,
            level: stepped * (1.0 + slid),
            level_per_s: stepped * slide_per_s,
            turns: (self.hz * time_s + jumped + ramp_turns).fract(),
            hz: self.hz + ramp_hz,
            hz_per_s,
            rings: self.rings.iter().copied().filter(|ring| active(&ring.life())).collect(),
            tones: self.tones.iter().copied().filter(|tone| active(&tone.span)).collect(),
        }
    }

    /// The spikes that fall after one sample and by the next.
    pub fn spike_volts(&self, previous_s: f64, time_s: f64) -> f64 {
        let due = |spike: &&Span| reached(spike.start_s, time_s) && !reached(spike.start_s, previous_s);
        self.spikes.iter().filter(due).map(|spike| spike.amount).sum()
    }
}
