//! The blocks that have a pipeline of their own.

use crate::claim::{Claim, design};

/// The default, and both ends of the range of rates.
pub const DESIGNS: [&str; 3] = ["", "sampling.rate_hz = 2000\ngrid.nominal_hz = 60", "sampling.rate_hz = 24000"];

/// Adds the handshake's properties, and those in the block's own file.
pub fn with_own_properties(claim: Claim, block: &str) -> Claim {
    let claim = match block {
        "mean-abs" => claim.define_depth("DEPTH", "magnitudes"),
        "prefilter" => claim.define("DECIMATES", ""),
        _ => claim,
    };
    claim.with("handshake").with(&block.replace('-', "_"))
}

fn claim(block: &str, settings: &str) -> Claim {
    with_own_properties(Claim::block(block, &design(settings)), block)
}

#[test]
fn the_handshake_notices_a_broken_gate() {
    Claim::block("conditioning", &design(""))
        .with("handshake")
        .fails_with("gate_finish = stage_q[2]", "gate_finish = 1'b0", 6)
        .fails_in("__gate", "dropped_q <= dropped_q | ", "dropped_q <= ", 6);
}

#[test]
fn conditioning_keeps_time_and_its_countdown_stops() {
    claim("conditioning", "").holds().fails_with("else if (|hold_left_q)", "else", 6);
}

#[test]
fn delta_square_keeps_time_and_its_position_in_range() {
    claim("delta-square", "").holds().fails_with("position_q + 10'd1", "position_q - 10'd1", 18);
}

#[test]
fn the_prefilter_keeps_time_and_its_position_in_range() {
    claim("prefilter", "sampling.oversampling = 3")
        .holds()
        .fails_with("step_q == 5'd21", "step_q == 5'd22", 26)
        .fails_with("position_q + 4'd1", "position_q - 4'd1", 26);
}

#[test]
fn an_events_start_and_duration_add_up() {
    claim("events", "").holds().fails_with("start_q <= samples_q", "start_q <= 32'd0", 5).fails_with(
        "active_q <= ~is_back_q",
        "active_q <= 1'b1",
        8,
    );
}

#[test]
fn protection_never_permits_while_tripped_or_faulted() {
    let row = "{ below_percent = 80, within_s = 1 },";
    claim("protection", &format!("protection.limits = [{}]", row.repeat(12))).holds();
    claim("protection", "").holds();
    claim("protection", "protection.profile = 'g99'").holds();
    claim("protection", "protection.profile = 'none'")
        .holds()
        .fails_with("permitted_q <= 1'b0", "permitted_q <= permitted_q", 8)
        .fails_with("alarm = fault |", "alarm = (fault & gate_accept) |", 4)
        .fails_with("toggle_q <= 1'b0", "toggle_q <= 1'b1", 3)
        .fails_with("if (~tripped_q)", "if (tripped_q)", 5)
        .fails_with("updating_q & ~expired", "updating_q", 5)
        .fails_with("{2'd0, updated_slot_q}", "{2'd1, updated_slot_q}", 5);
}

#[test]
fn protection_trips_when_samples_stop() {
    let timing_out = |settings: &str, clocks: u32| {
        let claim =
            Claim::block("protection", &design(settings)).inside("timeout_0", |count| count.with("count_probe"));
        with_own_properties(claim.define("TIMEOUT", clocks), "protection")
    };
    timing_out("protection.sample_timeout_s = 0.0005", 6_000).holds();
    timing_out("protection.sample_timeout_s = 0.0005", 6_000).fails_with(
        "timed_out = timeout_0_wrap",
        "timed_out = ~timeout_0_wrap",
        3,
    );
}

#[test]
fn the_mean_abs_window_fits_its_memory_and_its_sum() {
    for settings in DESIGNS {
        claim("mean-abs", settings).holds();
    }
    claim("mean-abs", "").fails_with("count_q <= count_q + 9'd1", "count_q <= count_q - 9'd1", 3);
}

#[test]
fn the_mean_abs_sum_equals_its_window() {
    let running_sum = |settings| claim("mean-abs", settings).with("running_sum").probing("magnitudes");
    running_sum(DESIGNS[0]).holds();
    running_sum(DESIGNS[1])
        .refuting_with("half_period", 0)
        .refuting_with("voltage", 1)
        .fails_with("sum_q + term", "sum_q - term", 3)
        .fails_with("head_q - count_q", "head_q - count_q - 9'd1", 34);
}
