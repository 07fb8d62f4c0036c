//! A converter's serial frame, in an image's clocks.

use crate::settings::converter::{Converter, Paced, SET_UP_FRAMES, Triggered};

/// How an image reads its converter.
#[derive(Debug, Clone)]
pub enum Interface {
    Triggered(SpiFrame),
    Paced(PacedFrame),
}

impl Interface {
    /// The fewest clocks from one conversion of every phase to the next.
    pub fn shortest_period(&self) -> u32 {
        match self {
            Self::Triggered(frame) => frame.turns() * frame.turn_clocks(),
            Self::Paced(frame) => frame.handover() + 2,
        }
    }

    /// Clocks from the first phase's sampling instant to this one's.
    pub fn skew_clocks(&self, phase: usize) -> u32 {
        match self {
            Self::Triggered(frame) => frame.phases[phase].turn * frame.turn_clocks(),
            Self::Paced(_) => 0,
        }
    }

    /// Whether a reply has bits that show it to be a conversion.
    pub fn is_checked(&self) -> bool {
        !matches!(self, Self::Triggered(SpiFrame { framing_mask: 0, .. }))
    }

    /// The chips in use, each of which has a data line.
    pub fn chips(&self) -> usize {
        match self {
            Self::Triggered(frame) if frame.turns() == 1 => frame.phases.len(),
            _ => 1,
        }
    }
}

/// Clocks in each half of an SCLK period.
fn half_period(converter: &Converter, clock_hz: u32) -> u32 {
    clock_hz.div_ceil(2 * converter.sclk_hz)
}

/// One triggered conversion on the wire. The converter's declaration explains the fields that it shares.
#[derive(Debug, Clone)]
pub struct SpiFrame {
    pub half_period: u32,
    pub convert_clocks: u32,
    pub pulses: u32,
    pub first_bit_on_select: bool,
    pub set_up: [u16; SET_UP_FRAMES],
    pub framing_mask: u16,
    pub quiet_clocks: u32,
    pub phases: Vec<PhaseFrame>,
}

/// The frame that carries one phase.
#[derive(Debug, Clone)]
pub struct PhaseFrame {
    /// Its place among the frames of a period.
    pub turn: u32,
    pub command: u16,
    pub framing: u16,
}

impl SpiFrame {
    /// For `phases` channels, from `first` up.
    pub fn new(converter: &Converter, protocol: &Triggered, first: u16, phases: u16, clock_hz: u32) -> Self {
        let clocks = |nanoseconds: f64| (nanoseconds * 1e-9 * f64::from(clock_hz)).ceil() as u32;
        let phase = |phase: u16| PhaseFrame {
            turn: if protocol.chip_per_channel { 0 } else { phase.into() },
            command: (protocol.commands)(first + (phase + 1) % phases)[SET_UP_FRAMES],
            framing: (protocol.framing)(first + phase),
        };
        let [set_up @ .., _] = (protocol.commands)(first);
        Self {
            half_period: half_period(converter, clock_hz),
            convert_clocks: clocks(protocol.convert_ns),
            pulses: protocol.pulses,
            first_bit_on_select: protocol.first_bit_on_select,
            set_up,
            framing_mask: protocol.framing_mask,
            quiet_clocks: clocks(protocol.quiet_ns),
            phases: (0..phases).map(phase).collect(),
        }
    }

    /// Frames in a period.
    pub fn turns(&self) -> u32 {
        self.phases.last().map_or(1, |phase| phase.turn + 1)
    }

    /// The fewest clocks from one frame to the next.
    pub fn turn_clocks(&self) -> u32 {
        self.convert_clocks + (2 * self.pulses + 1) * self.half_period + self.quiet_clocks
    }
}

/// The clock and the frame of a converter that paces the samples.
#[derive(Debug, Clone)]
pub struct PacedFrame {
    pub half_period: u32,
    /// Clocks in a period of CLKIN.
    pub clkin_clocks: u32,
    pub word_bits: u32,
    pub words: u32,
    pub set_up: [u16; 3],
    pub reset_flag: u32,
    pub delay_conversions: f64,
}

impl PacedFrame {
    /// DRDY may come this many clocks early or late. It follows the image's own clock, so only its delay varies.
    pub const SLACK: u32 = 8;

    /// Absent if no CLKIN that the converter takes gives a conversion in `period` clocks.
    pub fn new(converter: &Converter, protocol: &Paced, period: u32, clock_hz: u32) -> Option<Self> {
        // A clock divided by 1, 3 or 5 is not safely inside a duty cycle of 40 to 60%.
        let suits = |clocks: u32| !matches!(clocks, 0 | 1 | 3 | 5) && protocol.clkin_hz.contains(&(clock_hz / clocks));
        let mut choices = protocol.clkins_per_conversion.iter().copied();
        let clkins = choices.find(|clkins| period.is_multiple_of(*clkins) && suits(period / clkins))?;
        Some(Self {
            half_period: half_period(converter, clock_hz),
            clkin_clocks: period / clkins,
            word_bits: converter.bits,
            words: converter.channels + 2,
            set_up: (protocol.set_up)(clkins),
            reset_flag: protocol.reset_flag,
            delay_conversions: protocol.delay_conversions,
        })
    }

    /// Clocks for which the converter is selected.
    pub fn clocks(&self) -> u32 {
        (2 * self.words * self.word_bits + 1) * self.half_period
    }

    /// The clock of a period in which its frame has ended.
    pub fn handover(&self) -> u32 {
        Self::SLACK + self.clocks()
    }
}
