//! What the engine does: the meter's equations, written once for the model and the hardware.
//!
//! It takes each sample from the ring in turn, and does whatever that sample makes due. So the results depend on the
//! samples alone, and not on when they came.

mod aggregate;
mod arithmetic;
mod clock;
mod cycles;
mod flicker;
mod input;
mod interval;
pub mod memory;
mod rapid_change;
mod resample;
mod rms;
mod severity;
mod spectrum;
mod transform;
mod unbalance;

use super::Group;
use super::engine::{Assembler, Index, Machine, NOT_ZERO, Program, Test, ZERO};
use super::kernel::TAPS;
use super::params::Params;
pub use clock::TICK_REST_S;
pub use cycles::ARMING_CYCLES;
pub use memory::Layout;
use memory::*;

/// An interval is transformed when the ring has so many samples from its last point's first tap: one is for the skew.
pub const LOOKAHEAD: u16 = TAPS as u16 + 1;
/// The kernel's centre follows its first tap by so many samples, and so the first interval does the first sample.
const KERNEL_DELAY: u16 = TAPS as u16 / 2 - 1;

/// Work whose clocks are counted apart.
#[derive(Debug, Clone, Copy)]
pub enum Task {
    Start,
    Sample,
    Block,
    Crossing,
    HalfCycle,
    Classify,
    /// The end of 10 s or of ten minutes.
    Boundary,
    /// One phase of an interval.
    Transform,
    /// The rest of it.
    Interval,
    Aggregate,
}

impl Task {
    pub fn name(self) -> &'static str {
        ["start", "sample", "block", "crossing", "half", "classify", "boundary", "transform", "interval", "aggregate"]
            [self as usize]
    }
}

pub fn assemble(p: &Params) -> Program {
    Assembler::assemble(|m| start(m, p), |m| sample(m, p))
}

/// After reset. Samples wait in the ring meanwhile.
pub fn start(m: &mut impl Machine, p: &Params) {
    m.task(Task::Start.name(), |m| {
        m.load_constant(KERNEL);
        m.point(Index::X, 0);
        arithmetic::clear(m, p.layout.ring - KERNEL);
        m.set(BANK, FIRST_BANK);
        m.point(Index::Z, 0);
        m.set(NEXT_SAMPLE, p.layout.ring);
        m.set(BLOCK_LEFT, p.block_samples);
        clock::start(m, p);
        cycles::start(m, p);
        flicker::start(m, p);
        rapid_change::start(m);
        interval::start(m);
        resample::start(m, p);
        transform::start(m);
    });
}

/// For each sample.
pub fn sample(m: &mut impl Machine, p: &Params) {
    m.task(Task::Sample.name(), |m| {
        m.point_at(Index::X, NEXT_SAMPLE);
        m.await_sample();
        m.copy(AT_X, MARKS);
        m.when((Test::Bit0, true), |m| {
            m.load_constant(1);
            for group in [Group::Interval, Group::Frequency, Group::Pst, Group::RapidChange] {
                m.store(of(group, HEADER_FLAGGED));
            }
        });
        input::gather(m, p);
        cycles::gather(m, p);

        m.load(NEXT_SAMPLE);
        m.add_constant(i32::from(p.phases) - i32::from(p.layout.ring_end));
        m.when(ZERO, |m| m.load_constant(i32::from(p.layout.ring) - i32::from(p.layout.ring_end)));
        m.add_constant(p.layout.ring_end);
        m.store(NEXT_SAMPLE);
        m.increase(NOW, 1);
        m.increase(BLOCK_LEFT, -1);
        m.when(ZERO, |m| m.task(Task::Block.name(), |m| block(m, p)));
        clock::follow(m, p);
    });
}

/// About 2,000 times a second.
#[inline(always)]
fn block(m: &mut impl Machine, p: &Params) {
    m.set(BLOCK_LEFT, p.block_samples);
    cycles::follow(m, p);
    each_phase(m, p, |m| {
        input::end_block(m, p);
        m.load(ENERGY);
        m.add_to(HALF_ENERGY);
        flicker::filter(m, p);
    });
    m.load(SETTLING_LEFT);
    m.when(NOT_ZERO, |m| flicker::settle(m, p));
    rapid_change::follow(m, p);
    m.increase(CLASS_LEFT, -1);
    m.when(ZERO, |m| {
        m.task(Task::Classify.name(), |m| {
            m.set(CLASS_LEFT, p.blocks_per_class);
            clock::rest(m);
            severity::classify(m, p);
        })
    });
    interval::follow(m, p);
}

/// With Z at the phase's variables. For one phase it is there from the start, which saves a block RAM of program.
#[inline(always)]
fn each_phase<M: Machine>(m: &mut M, p: &Params, body: impl Fn(&mut M)) {
    if p.phases == 1 {
        return once_compiled(m, &body);
    }
    m.set(PHASE, 0);
    m.until(ZERO, p.phases.into(), |m| {
        m.factor_of(p.layout.bank_words as i16);
        m.load_product(PHASE);
        m.add_constant(FIRST_BANK);
        m.store(BANK);
        m.point(Index::Z, 0);
        once_compiled(m, &body);
        m.increase(PHASE, 1);
        m.add_constant(-i32::from(p.phases));
    });
}

/// So that the model has one copy of a `body` that is used in two places.
#[inline(never)]
fn once_compiled<M>(m: &mut M, body: &impl Fn(&mut M)) {
    body(m);
}

/// Gives the last words of a `group` that ended at the sample in the accumulator, and starts the next there.
#[inline(always)]
fn close(m: &mut impl Machine, p: &Params, group: Group) {
    m.store(GROUP_END);
    m.load_constant(group.last(p.phases.into()) - super::results::START);
    m.point(Index::X, 0);
    m.load_constant(header(group));
    close_at(m, p);
}

/// The same with `GROUP_END` in place, X at the address of its start, and its header's address in the accumulator.
fn close_at(m: &mut impl Machine, p: &Params) {
    m.call("close", |m| {
        m.point(Index::Y, 0);
        m.load(HEADER_START);
        m.emit(Index::X, 0);
        m.copy(GROUP_END, HEADER_START);
        m.emit(Index::X, 1);
        m.load(HEADER_UNLOCKED);
        m.when(NOT_ZERO, |m| m.load_constant(super::results::UNLOCKED));
        m.store(WORD);
        m.load(HEADER_FLAGGED);
        m.when(NOT_ZERO, |m| m.load_constant(super::results::FLAGGED));
        m.add(WORD);
        m.add_constant(p.status);
        m.emit(Index::X, 2);
        m.load_constant(0);
        for field in [HEADER_FLAGGED, HEADER_UNLOCKED, HEADER_COUNT] {
            m.store(field);
        }
    });
}
