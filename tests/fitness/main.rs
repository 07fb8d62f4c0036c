//! `permit` and `bypass` never say yes to an unfit supply, and always come back on a fit one.
//!
//! Nothing here comes from the generator but the models under test. The tables and times are those of the manual.

mod cases;
mod codes;
mod judge;
mod promises;
mod sequence;
mod setup;
mod supply;
mod trial;

use judge::Outputs;
use promises::Rule;
use sequence::Sequence;
use trial::{REPLAY, Trial};

#[test]
fn random_sequences_keep_every_rule() {
    match std::env::var(REPLAY) {
        Ok(seed) => replay(seed.parse().expect("a seed is a whole number")),
        Err(_) => Trial::run(0..400).assert_kept(2),
    }
}

#[test]
#[ignore = "takes minutes; `make soak` runs it"]
fn soak_of_ten_thousand_sequences() {
    Trial::run(0..10_000).assert_kept(50);
}

/// Prints one sequence with every change of the outputs.
fn replay(seed: u64) {
    let (sequence, mut shown) = (Sequence::random(seed), String::new());
    println!("{sequence}");
    let findings = trial::judge(&sequence, |time_s, &mut Outputs { bypass, permit, trip, cessation, sag, swell }| {
        let names = ["bypass", "permit", "trip", "cessation", "sag", "swell"];
        let high = names.into_iter().zip([bypass, permit, trip, cessation, sag, swell]).filter(|&(_, is_high)| is_high);
        let high = high.map(|(name, _)| name).collect::<Vec<_>>().join(" ");
        if high != shown {
            println!("{time_s:8.4} s  {high}");
            shown = high;
        }
    });
    assert!(findings.broken.is_empty(), "{:#?}", findings.broken);
}

#[test]
fn outputs_that_ignore_the_supply_break_every_rule() {
    let mut unbroken = Rule::ALL.to_vec();
    for seed in 0..400 {
        // Each is high for 10 ms and low for 10 ms, whatever the supply does.
        let findings = trial::judge(&Sequence::random(seed), |time_s, outputs| {
            let on = (50.0 * time_s).fract() < 0.5;
            *outputs = Outputs { bypass: on, permit: on, trip: !on, cessation: on, sag: on, swell: on };
        });
        unbroken.retain(|rule| !findings.broken.contains_key(rule));
        if unbroken.is_empty() {
            return;
        }
    }
    panic!("the judge never found {unbroken:?} broken");
}
