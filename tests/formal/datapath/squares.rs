//! The true RMS. Its line keeps the running total of the squares, so a window is the total less an earlier one.

use gridsense::Design;
use gridsense::settings::RmsPeriod;

use super::lines::{COUNT_BITS, LARGEST_OFFSET, ONE_SAMPLE, in_range, line_of};
use super::machine::{Machine, Start, Work};
use super::{Verdict, require};
use crate::symbolic::{Function, Term, follows};

fn gain(start: &Start, work: &Work) -> Term {
    work.words.get("total") - start.words.get("total")
}

/// What a block squares.
#[derive(Clone, Copy, PartialEq)]
pub enum Squared {
    Input,
    InputLessOffset,
    /// The same, limited to 16 bits.
    LimitedInputLessOffset,
}

/// The start of the line that takes the total.
fn line(work: &Work) -> Result<i64, &'static str> {
    let store = work.stores.iter().find(|(_, value)| *value == work.words.get("total"));
    Ok(store.ok_or("no line takes the total")?.0.value().unwrap() as i64)
}

/// The most that the total can gain, once it is shown to gain each sample's square and nothing else.
fn largest_gain(design: &Design, machine: &Machine, squared: Squared) -> Result<i64, &'static str> {
    let removes_offset = squared != Squared::Input;
    let offset = |start: &Start| if removes_offset { start.words.get("offset") } else { Term::constant(0, 32) };
    let counts = |start: &Start| start.voltage.sign_extended(32 - COUNT_BITS) - offset(start).slice(COUNT_BITS, 18);
    let (one, other) = (machine.any_start(), machine.any_start());
    let square = gain(&one, &machine.work(&one, 0));
    let premise = counts(&one).equals(counts(&other)) & in_range(design, &one.words) & in_range(design, &other.words);
    let same = Term::all(machine.each_slot(&other).iter().map(|work| gain(&other, work).equals(square)));
    require(follows(premise, same), "what the total gains depends on more than the sample")?;

    let unknown_offset = one.words.find("offset").unwrap_or_else(|| Term::any(32));
    let mut square = Function::new(&[one.voltage, unknown_offset, one.words.get("total")], &[square]);
    let mut gain_for = |counts: i64| {
        let code = counts.clamp(i16::MIN.into(), i16::MAX.into());
        square.call(&[code as u16 as u64, ((code - counts) << COUNT_BITS) as u32 as u64])[0] as i64
    };
    let (scale, most) = (gain_for(-32_768), 32_768 + if removes_offset { LARGEST_OFFSET >> COUNT_BITS } else { 0 });
    let limited =
        |counts: i64| if squared == Squared::LimitedInputLessOffset { counts.clamp(-32_768, 32_767) } else { counts };
    let is_square = (-most..most).all(|counts| gain_for(counts) == (limited(counts).pow(2) * scale) >> 30);
    require(scale > 0 && is_square, "the total does not gain the square")?;
    Ok(gain_for(-most))
}

pub fn sum_their_window(design: &Design, machine: &Machine, squared: Squared) -> Verdict {
    require(machine.initial.get("total").value() == Some(0), "the total does not start at zero")?;
    let longest = i64::from(i32::MAX) / largest_gain(design, machine, squared)?;
    let start = machine.any_start();
    let slots = machine.each_slot(&start);
    for work in &slots {
        let line = line(work)?;
        let ages = work.loads.iter().map(|(age, _)| *age);
        let ages = ages.filter(|age| line_of(*age, work, &start.words, &machine.initial) == line);
        let fits = Term::all(ages.map(|age| (age - age.like(line)).is_within(1, longest)));
        require(follows(in_range(design, &start.words), fits), "a window's sum can overflow")?;
    }
    divide_whole_windows(design, machine)
}

/// With an even number of samples in the period, what each RMS divides is the total less that of exactly a window ago.
fn divide_whole_windows(design: &Design, machine: &Machine) -> Verdict {
    let mut start = machine.any_start();
    let zeros = |width| Term::constant(0, width);
    let half = Term::any(9);
    let (whole, period) = (half.above(zeros(1)), zeros(6).above(half).above(zeros(17)));
    let nominal = design.sample_rate_hz() / design.settings().grid.nominal_hz;
    let mut windows = vec![whole];
    if start.words.find("period").is_some() {
        start.words.set("period", period);
        windows.push(zeros(1).above(half));
    } else {
        start.second_input = Some(whole.above(zeros(22)));
    }
    if design.settings().rms.period == RmsPeriod::Fixed {
        windows.push(whole.like(nominal.round() as i64));
    }
    let longest = (nominal / 0.8) as i64;
    let is_full = start.words.get("seen").is_within((longest + 1) * ONE_SAMPLE, 1 << 29);
    let premise = in_range(design, &start.words) & whole.is_within(2, longest) & is_full;
    for work in machine.each_slot(&start) {
        let (line, total) = (Term::constant(line(&work)? as u64, 13), work.words.get("total"));
        let is_divided = |window: &Term| {
            let wanted = zeros(3).above(*window) + line;
            let pairs = work.dividends.iter().flat_map(|dividend| work.loads.iter().map(move |load| (dividend, load)));
            !Term::all(pairs.map(|(dividend, &(age, old))| !(age.equals(wanted) & dividend.equals(total - old))))
        };
        require(follows(premise, Term::all(windows.iter().map(is_divided))), "the sum is not that of the window")?;
    }
    Ok(())
}
