//! What no write can do to the protection.

use gridsense::bus::map::{self, Access};

use crate::user::*;

const QUICK: &str = "sampling.rate_hz = 2000\nprotection.reconnect_s = 1";

/// A core that had the permit, and has just tripped.
fn tripped() -> User {
    let mut user = User::new(QUICK);
    assert!(user.play(1.0, 1.5)[2_999].permit && user.play(0.3, 0.2)[399].trip);
    user
}

fn seconds_to_permit(user: &mut User) -> f64 {
    user.play(1.0, 4.0).iter().position(|now| now.permit).unwrap() as f64 / 2_000.0
}

#[test]
fn a_shorter_reconnect_delay_waits_for_the_next_trip() {
    for commands in [&[COMMIT][..], &[RESTART], &[RESTART, RESTART, COMMIT]] {
        let mut user = tripped();
        user.play(1.0, 0.3);
        user.write("RECONNECT_DELAY", 0);
        commands.iter().for_each(|command| user.write("COMMAND", *command));
        // This starts the delay again, from the setting if anything would.
        user.play(0.7, 0.1);
        assert!((1.0..1.2).contains(&seconds_to_permit(&mut user)), "{commands:?}");
        assert!(user.play(0.3, 0.2)[399].trip && seconds_to_permit(&mut user) < 0.2);
    }
}

#[test]
fn a_restart_does_not_shorten_the_first_delay_once_it_runs() {
    for (healthy_s, waits_s) in [(0.03, 0.0..0.2), (0.3, 1.0..1.2)] {
        let mut user = User::new(QUICK);
        user.play(1.0, healthy_s);
        user.write("RECONNECT_DELAY", 0);
        user.write("COMMAND", RESTART);
        assert!(waits_s.contains(&seconds_to_permit(&mut user)), "after {healthy_s} s");
    }
}

#[test]
fn a_row_s_new_level_meets_its_new_delay() {
    // One row had a longer delay, and the spare one had none.
    for (row, samples) in [("UNDERVOLTAGE_2", 100), ("UNDERVOLTAGE_3", 3_000)] {
        let mut user = User::new(QUICK);
        user.play(0.93, 0.5);
        user.write(&format!("{row}_LEVEL"), user.counts(95.0));
        user.write(&format!("{row}_DELAY"), samples);
        user.write("COMMAND", COMMIT);
        assert_eq!(user.play(0.93, 2.5).iter().position(|now| now.trip), Some(samples as usize + 2), "{row}");
    }
}

#[test]
fn a_longer_reconnect_delay_holds_from_its_next_start() {
    let mut user = tripped();
    user.write("RECONNECT_DELAY", 4_000);
    user.write("COMMAND", RESTART);
    assert!((2.0..2.3).contains(&seconds_to_permit(&mut user)));
}

#[test]
fn a_normal_band_beyond_a_row_gives_no_permit_there() {
    let mut user = User::new(QUICK);
    user.write("NORMAL_LOWEST_VOLTAGE", user.counts(10.0));
    user.write("COMMAND", RESTART);
    assert!(user.play(0.7, 3.0).iter().all(|now| !now.permit));
}

#[test]
fn the_lock_freezes_all_that_the_protection_depends_on() {
    let mut user = User::new(QUICK);
    user.write("UNDERVOLTAGE_1_LEVEL", user.counts(95.0));
    user.write("COMMAND", LOCK);
    user.play(1.0, 0.3);
    let mut free = Vec::new();
    for register in map::registers(&user.design).unwrap() {
        if let Access::Setting { lowest, .. } = register.access {
            user.write(&register.name, lowest);
            free.extend((!user.was_refused()).then_some(register.name));
        }
    }
    let is_verdict_or_event = |name: &String| {
        ["SAG", "SWELL", "VERDICT", "IMMUNITY", "BYPASS", "EVENT"].iter().any(|it| name.starts_with(it))
    };
    assert!(free.len() == 9 && free.iter().all(is_verdict_or_event), "{free:?}");
    user.write("COMMAND", RESTART);
    assert!(user.was_refused());
    user.write("COMMAND", COMMIT);
    assert!(!user.was_refused() && user.play(0.92, 0.2)[399].trip, "the lock committed what was staged");
}
