//! What the registers promise a processor.

use gridsense::bus::map::{self, Access};
use gridsense::bus::{BadAccess, Model};
use gridsense::{Design, Settings};

use crate::user::*;

#[test]
fn readings_follow_the_core_until_they_are_held() {
    let mut user = User::new("");
    let last = *user.play(1.0, 0.3).last().unwrap();
    user.write("HOLD", 1);
    user.play(0.5, 0.1);
    let held = ["TRUE_RMS", "FREQUENCY", "SAMPLE_COUNT"].map(|name| user.read(name));
    assert_eq!(held, [last.true_rms.into(), last.frequency.to_bits(), 3_000]);
    assert_eq!(user.read("STATUS") & 1, 1, "the status is never held");
    user.write("HOLD", 0);
    user.play(0.5, 0.0001);
    assert!(user.read("TRUE_RMS").abs_diff(user.counts(50.0)) < 20 && user.read("SAMPLE_COUNT") == 4_001);
}

#[test]
fn an_interrupt_is_raised_only_while_pending_and_enabled() {
    let mut user = User::new("");
    user.play(1.0, 0.3);
    user.play(0.6, 0.002);
    assert_eq!((user.read("IRQ_PENDING"), user.model.irq()), (1, false));
    user.write("IRQ_ENABLE", 1);
    assert!(user.model.irq());
    user.write("IRQ_PENDING", 1);
    user.play(0.6, 0.05);
    assert_eq!((user.read("IRQ_PENDING"), user.model.irq()), (0b100, false), "a sag that lasts is one interrupt");
}

#[test]
fn the_queue_keeps_the_oldest_events_and_counts_the_rest() {
    let mut user = User::new("");
    user.play(1.0, 0.3);
    for event in 0..19 {
        user.play(0.2 + 0.03 * f64::from(event), 0.1);
        user.play(1.0, 0.1);
    }
    assert_eq!(["EVENTS_QUEUED", "EVENTS_LOST"].map(|name| user.read(name)), [16, 3]);
    for event in 0..16 {
        assert_eq!(user.read("QUEUED_EVENT"), 1);
        assert!(user.read("QUEUED_START").abs_diff(3_100 + 2_000 * event) <= 150);
        assert!(user.read("QUEUED_DURATION").abs_diff(1_100) <= 150);
        assert!(user.read("QUEUED_EXTREME").abs_diff(user.counts(20.0 + 3.0 * f64::from(event))) < 100);
        user.write("COMMAND", NEXT_EVENT);
    }
    user.write("COMMAND", NEXT_EVENT);
    assert_eq!(["EVENTS_QUEUED", "QUEUED_EVENT"].map(|name| user.read(name)), [0, 0]);
}

#[test]
fn staged_settings_wait_for_the_commit_and_come_together() {
    let mut user = User::new("");
    user.play(1.0, 0.3);
    // Either alone would raise a verdict.
    user.write("GAIN", 16_384 * 8 / 10);
    user.write("SAG_LEVEL", user.counts(70.0));
    assert!(user.play(1.0, 0.1).iter().all(|now| now.true_rms.abs_diff(user.counts(100.0) as u16) < 20));
    user.write("COMMAND", COMMIT);
    user.write("SAG_LEVEL", user.counts(90.0));
    assert!(user.was_refused(), "a write must not join a set that is being committed");
    let after = user.play(1.0, 0.2);
    assert!(after.iter().all(|now| !now.sag) && u32::from(after[1_999].true_rms).abs_diff(user.counts(80.0)) < 20);
}

#[test]
fn every_setting_takes_its_limits_and_refuses_what_is_beyond() {
    let mut user = User::new("protection.profile = 'g99'");
    for register in map::registers(&user.design).unwrap() {
        let Access::Setting { lowest, highest, .. } = register.access else { continue };
        assert!((lowest..=highest).contains(&register.after_reset), "{}", register.name);
        for (value, beyond) in [(lowest, lowest.wrapping_sub(1)), (highest, highest + 1)] {
            user.write(&register.name, value);
            assert!(!user.was_refused());
            user.write(&register.name, beyond);
            assert!(user.was_refused() && user.read(&register.name) == value, "{}", register.name);
        }
    }
}

#[test]
fn a_set_with_a_refused_write_is_not_applied() {
    let mut user = User::new("");
    user.write("SAG_LEVEL", user.counts(98.0));
    user.write("SWELL_LEVEL", 0);
    // As an interrupt handler might.
    user.write("IRQ_PENDING", !0);
    user.write("COMMAND", COMMIT);
    assert!(user.play(0.95, 0.3).iter().all(|now| !now.sag) && user.was_refused());
    user.write("COMMAND", COMMIT);
    assert!(user.play(0.95, 0.05)[499].sag);
    // The hysteresis of 2% would otherwise reach the nominal voltage.
    assert!(!user.play(1.0, 0.1)[999].sag);
}

#[test]
fn bad_addresses_and_designs_are_errors() {
    let mut user = User::new("");
    assert_eq!(user.model.read(0x3c), Err(BadAccess::NoRegister(0x3c)));
    assert_eq!(user.model.write(0, 1), Err(BadAccess::ReadOnly(0)));
    let refusal = |toml: &str| {
        let design = Design::new(&Settings::from_toml(toml).unwrap());
        design.and_then(|design| <Model>::new(&design)).unwrap_err().to_string()
    };
    for (toml, message) in [
        ("", "bus.kind"),
        ("bus.kind = 'wishbone'\ngrid.phases = 3", "grid.phases"),
        ("bus.kind = 'wishbone'\nsampling.rate_hz = 24000", "sampling.clock_hz"),
        ("bus.kind = 'wishbone'\ndisturbance.bound = 'fixed'", "use \"learned\""),
        (
            &format!("bus.kind = 'wishbone'\nprotection.limits = [{}]", "{ below_hz = 47, within_s = 1 },".repeat(3)),
            "use 2",
        ),
    ] {
        assert!(refusal(toml).contains(message), "{toml}: {}", refusal(toml));
    }
}
