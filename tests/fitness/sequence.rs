//! Seeded random sequences of faults.

use std::fmt;

use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::codes::{Code, Row};
use crate::setup::{Setup, pick};
use crate::supply::{BALANCED, Phasor, Stretch};

pub struct Sequence {
    pub setup: Setup,
    pub stretches: Vec<Stretch>,
    pub noise_seed: u64,
}

impl Sequence {
    /// A few bursts of faults, with a healthy supply between them and at the end.
    pub fn random(seed: u64) -> Self {
        let mut rng = StdRng::seed_from_u64(seed);
        let setup = Setup::random(&mut rng);
        let usual = Stretch::healthy(0.0, setup.nominal_hz + rng.gen_range(-0.2..0.04));
        let usual = usual.at_percent(rng.gen_range(96.0..103.0));
        let mut dice = Dice { rng, setup, code: setup.code(), usual };
        let mut stretches = Vec::new();
        if dice.rng.gen_bool(0.85) {
            stretches.push(dice.recovery());
        }
        for bursts_left in (0..dice.rng.gen_range(2..=4)).rev() {
            let mut fault = usual;
            for _ in 0..pick(&mut dice.rng, &[1, 1, 1, 2, 2, 3]) {
                fault = dice.fault_after(fault);
                stretches.push(fault);
            }
            let is_cut_short = bursts_left > 0 && dice.rng.gen_bool(0.2);
            let mut back = if is_cut_short { Stretch { seconds: dice.short_time(), ..usual } } else { dice.recovery() };
            if ["outage", "ring-down"].contains(&fault.name) {
                back.jump_degrees = dice.any_angle();
            }
            stretches.push(back);
        }
        Self { setup, stretches, noise_seed: seed }
    }
}

impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Setup { harmonics_percent, noise_percent, start_turns, rate_hz, .. } = self.setup;
        write!(f, "{}", self.setup.settings())?;
        writeln!(f, "harmonics {harmonics_percent:?}%, noise {noise_percent}%, from {:.0}°", 360.0 * start_turns)?;
        let mut start_s = 0.0;
        for stretch in &self.stretches {
            writeln!(f, "{start_s:8.4} s  {stretch}")?;
            start_s += (stretch.seconds * rate_hz).ceil() / rate_hz;
        }
        Ok(())
    }
}

struct Dice {
    rng: StdRng,
    setup: Setup,
    code: Code,
    /// The healthy supply of this sequence.
    usual: Stretch,
}

impl Dice {
    /// Long enough for `permit` to be due.
    fn recovery(&mut self) -> Stretch {
        let rate_s = if self.code.rate_delay_s.is_some() { 0.2 } else { 0.0 };
        Stretch { seconds: self.setup.reconnect_s + rate_s + self.rng.gen_range(0.33..0.4), ..self.usual }
    }

    /// From 5 ms to 0.64 s, each doubling as likely as the next.
    fn short_time(&mut self) -> f64 {
        0.005 * self.rng.gen_range(0.0..7.0_f64).exp2()
    }

    fn any_angle(&mut self) -> f64 {
        self.rng.gen_range(-180.0..180.0)
    }

    /// Just short of a limit, or past it. Few of the long ones are waited for.
    fn time_around(&mut self, limit_s: f64) -> f64 {
        if limit_s > 31.0 || !self.rng.gen_bool((1.5 / limit_s).min(1.0)) {
            return self.short_time();
        }
        let change_s = if self.rng.gen_bool(0.3) { -0.15..-0.05 } else { 0.0..0.15 };
        (limit_s + self.rng.gen_range(change_s)).max(0.005)
    }

    /// A value near the level of one of `rows`, mostly beyond it, and a time near its limit.
    fn aim(&mut self, rows: &[Row], reach: f64) -> (f64, f64) {
        let row = pick(&mut self.rng, rows);
        (row.level.beyond_by(reach * self.rng.gen_range(-0.5..1.0)), self.time_around(row.within_s))
    }

    /// It replaces `last`, or comes on top of it.
    fn fault_after(&mut self, last: Stretch) -> Stretch {
        let is_lasting = last.decay_s.is_none() && last.name != "outage";
        let base = if is_lasting && self.rng.gen_bool(0.4) { last } else { self.usual };
        let base = Stretch { seconds: self.short_time(), jump_degrees: 0.0, ..base };
        // A supply that comes back wrong is the hardest case for `bypass`.
        if !is_lasting && self.rng.gen_bool(0.5) {
            return Stretch { jump_degrees: self.any_angle(), ..self.frequency_step(base) };
        }
        match self.rng.gen_range(0..if self.setup.phases == 3 { 16 } else { 10 }) {
            0 | 1 => self.level("sag", base, 5.0..95.0),
            2 => self.level("swell", base, 105.0..145.0),
            3 | 4 if !self.code.voltage.is_empty() => {
                let (percent, seconds) = self.aim(&self.code.voltage.clone(), 7.0);
                Stretch { name: "near a row", seconds, ..base.at_percent(percent) }
            }
            3..=5 => Stretch { name: "outage", ..base.at_percent(pick(&mut self.rng, &[0.0, 0.0, 2.0])) },
            6 => Stretch {
                name: "ring-down",
                seconds: self.rng.gen_range(0.1..1.1),
                hz: self.setup.nominal_hz * self.rng.gen_range(0.84..1.02),
                decay_s: Some(self.rng.gen_range(0.03..0.4)),
                ..base
            },
            7 => {
                let base = if self.rng.gen_bool(0.4) { self.frequency_step(base) } else { base };
                Stretch { name: "jump", jump_degrees: self.any_angle(), ..base }
            }
            8 | 9 => self.frequency_step(base),
            10 | 11 => self.dip(base),
            12 => self.lost_phases(base),
            13 => self.swapped_phases(base),
            _ => self.joined_phases(base),
        }
    }

    /// Of all phases, or of one.
    fn level(&mut self, name: &'static str, base: Stretch, percent: std::ops::Range<f64>) -> Stretch {
        let (percent, mut stretch) = (self.rng.gen_range(percent), Stretch { name, ..base });
        if self.rng.gen_bool(0.2) {
            stretch.jump_degrees = self.rng.gen_range(-45.0..45.0);
        }
        if self.rng.gen_bool(0.6) {
            return stretch.at_percent(percent);
        }
        stretch.phasors[self.rng.gen_range(0..self.setup.phases)].percent = percent;
        stretch
    }

    fn frequency_step(&mut self, base: Stretch) -> Stretch {
        let (hz, seconds) = if !self.code.frequency.is_empty() && self.rng.gen_bool(0.5) {
            self.aim(&self.code.frequency.clone(), 0.8)
        } else {
            (self.setup.nominal_hz * self.rng.gen_range(0.83..1.21), self.rng.gen_range(0.02..0.8))
        };
        Stretch { name: "frequency step", hz, seconds, ..base }
    }

    /// Types B to G, from the table in docs/reference/running-three-phases.md.
    fn dip(&mut self, base: Stretch) -> Stretch {
        let (v, seconds) = if !self.code.voltage.is_empty() && self.rng.gen_bool(0.6) {
            let (percent, seconds) = self.aim(&self.code.voltage.clone(), 15.0);
            (percent / 100.0, seconds)
        } else {
            (self.rng.gen_range(0.0..0.9), base.seconds)
        };
        let half_root = 3_f64.sqrt() / 2.0;
        let types = [
            ("type B", v, -0.5, half_root),
            ("type C", 1.0, -0.5, half_root * v),
            ("type D", v, -v / 2.0, half_root),
            ("type E", 1.0, -v / 2.0, half_root * v),
            ("type F", v, -v / 2.0, (2.0 + v) / 12_f64.sqrt()),
            ("type G", (2.0 + v) / 3.0, -(2.0 + v) / 6.0, half_root * v),
        ];
        let (name, special, x, y) = pick(&mut self.rng, &types);
        let (first, mut phasors) = (self.rng.gen_range(0..3), BALANCED);
        for (offset, (x, y)) in [(special, 0.0), (x, -y), (x, y)].into_iter().enumerate() {
            let degrees = BALANCED[first].degrees + f64::atan2(y, x).to_degrees();
            phasors[(first + offset) % 3] = Phasor { percent: 100.0 * f64::hypot(x, y), degrees };
        }
        Stretch { name, seconds, phasors, ..base }
    }

    fn lost_phases(&mut self, mut base: Stretch) -> Stretch {
        let first = self.rng.gen_range(0..3);
        for offset in 0..self.rng.gen_range(1..=2) {
            base.phasors[(first + offset) % 3].percent = 0.0;
        }
        Stretch { name: "lost phases", ..base }
    }

    fn swapped_phases(&mut self, mut base: Stretch) -> Stretch {
        let first = self.rng.gen_range(0..3);
        base.phasors.swap(first, (first + 1) % 3);
        Stretch { name: "swapped phases", seconds: self.rng.gen_range(0.01..0.9), ..base }
    }

    /// One or two phases are fed from another through the loads, which may lower and turn them a little.
    fn joined_phases(&mut self, mut base: Stretch) -> Stretch {
        let source = self.rng.gen_range(0..3);
        for offset in pick(&mut self.rng, &[&[1][..], &[2], &[1, 2]]) {
            let mut fed = base.phasors[source];
            if self.rng.gen_bool(0.5) {
                fed.percent *= self.rng.gen_range(0.78..1.0);
                fed.degrees += self.rng.gen_range(-40.0..40.0);
            }
            base.phasors[(source + offset) % 3] = fed;
        }
        let seconds = if self.rng.gen_bool(0.5) { self.rng.gen_range(1.2..2.4) } else { base.seconds };
        Stretch { name: "joined phases", seconds, ..base }
    }
}
