//! A board image: its pins, its SPI controller and its telemetry.

use gridsense::Settings;
use gridsense::image::telemetry::protocol::FRAME_BYTES;
use gridsense::image::{Adc, Board, Image};

use crate::claim::Claim;
use crate::monitor::RESULTS;

fn image(board: Board, adc: Option<Adc>, settings: &str) -> (Image, Claim) {
    let image = Image::new(&Settings::from_toml(settings).unwrap(), board, adc).unwrap();
    let claim = Claim::new(image.verilog().unwrap(), image.top());
    (image, claim)
}

fn counting(claim: Claim, dividers: &[&str]) -> Claim {
    dividers.iter().fold(claim, |claim, divider| claim.inside(divider, |divider| divider.with("divider")))
}

#[test]
fn the_interlocks_hold_at_the_pins() {
    for (board, toggling) in [(Board::Icebreaker, false), (Board::Ulx3s, true)] {
        let pins = image(board, None, &format!("board.toggling_permit = {toggling}")).1;
        // A real converter fault takes thousands of clocks to raise.
        let pins = pins.freeing(RESULTS).freeing("front_end_fault").define("PHASES", 1).with("board");
        let permit = if toggling { "measurement_permit_toggle" } else { "measurement_permit" };
        pins.holds().fails_with(&format!("<= {permit} & measuring"), "<= 1'b1", 3).fails_with(
            "measurement_bypass & measuring",
            "1'b1",
            3,
        );
    }
}

#[test]
fn the_interlocks_hold_at_the_pins_of_three_phases_and_need_the_pll_s_lock() {
    let pins = |board, adc| {
        let claim = image(board, Some(adc), "grid.phases = 3").1;
        claim.freeing(RESULTS).freeing("front_end_fault").define("PHASES", 3).with("board")
    };
    pins(Board::Ulx3s, Adc::Max11125).holds();
    pins(Board::Icebreaker, Adc::Ads131m04)
        .inside("lock_0", |lock| lock.with("lock_probe"))
        .with("lock")
        .holds()
        .fails_with("<= measurement_permit & measuring", "<= ~measurement_trip & ~faulty", 3)
        .fails_with("measurement_bypass & measuring", "1'b1", 3);
}

#[test]
fn each_conversion_starts_and_ends_on_time() {
    let spi = |board, adc, settings, frame_clocks: u32| {
        let (image, claim) = image(board, Some(adc), settings);
        let claim = counting(
            claim.part("front_end__spi_0").with_real_products(),
            &["period", "turn", "conversion", "half_period"],
        );
        let turn_clocks = (image.skew_s(image.design.phases() / 2) * f64::from(image.clock_hz)).round();
        let claim = claim.define("PERIOD", image.clocks_per_conversion).define("TURN", turn_clocks);
        claim.define("FRAME", frame_clocks).with("spi").refuting_with("hold", 0)
    };
    // The type makes a new converter add its figure here. The last one paces the samples, and has a proof of its own.
    let frames: [[u32; Adc::ALL.len() - 1]; 2] = [[33, 33, 245, 48], [66, 66, 490, 97]];
    for (board, frames) in [Board::Icebreaker, Board::Ulx3s].into_iter().zip(frames) {
        for (adc, frame_clocks) in Adc::ALL.into_iter().zip(frames) {
            spi(board, adc, "", frame_clocks).holds();
        }
    }
    spi(Board::Icebreaker, Adc::Ad7476a, "grid.phases = 3\nsampling.rate_hz = 8000", 33).holds();
    spi(Board::Ulx3s, Adc::Max11125, "grid.phases = 3", 66).holds();
    // The first frame comes after 50 clocks.
    spi(Board::Icebreaker, Adc::Ad7476a, "sampling = { rate_hz = 24000, oversampling = 10 }", 33)
        .holds()
        .fails_with("shifting_q <= 1'b0", "shifting_q <= 1'b1", 85)
        .fails_with("shifting_q <= 1'b1", "shifting_q <= 1'b0", 52)
        .fails_in("__period", "count_q + 16'd1", "count_q + 16'd2", 51);
}

#[test]
fn a_converter_that_paces_the_samples_cannot_hurry_the_core_or_pass_unchecked() {
    let paced = |board, settings, clkin_clocks: u32, frame_clocks: u32| {
        let (image, claim) = image(board, Some(Adc::Ads131m04), settings);
        let claim = claim.part("front_end__paced_0").with_real_products();
        counting(claim, &["clkin_period", "clkin_first_half", "half_period"])
            .define("PERIOD", image.clocks_per_conversion)
            .define("CLKIN", clkin_clocks)
            .define("FRAME", frame_clocks)
            .with("paced")
            .refuting_with("hold", 0)
    };
    paced(Board::Ulx3s, "", 10, 578).holds();
    paced(Board::Icebreaker, "", 7, 578)
        .holds()
        .fails_with("clkin_high_q & ~clkin_first_half_wrap", "clkin_high_q", 12)
        .fails_with("if (open_frame) begin\n            selected_q", "if (drdy_low_q) begin\n            selected_q", 5)
        .fails_with("assign misframed = ", "assign misframed = 1'b0 & ", 2);
}

/// The telemetry of an image whose queue has so many slots of so many words, for reports of so many parts.
fn link(board: Board, settings: &str, [slots, slot_words, half, parts]: [u32; 4]) -> Claim {
    let claim = image(board, None, settings).1.part("telemetry_0").with_real_products();
    claim
        .inside("framer", |framer| counting(framer, &["baud"]).define("FRAME_BITS", 10 * FRAME_BYTES).with("framer"))
        .inside("reports", |reports| {
            let reports = reports.define("SLOTS", slots).define("SLOT_WORDS", slot_words);
            reports.define("HALF", half).define("PARTS", parts).with("reports")
        })
        .with("link")
}

#[test]
fn each_frame_ends_on_time_and_the_queue_stays_in_range() {
    let link = |board| link(board, "", [8, 32, 12, 1]);
    link(Board::Ulx3s).holds();
    link(Board::Icebreaker)
        .holds()
        .fails_in("__framer", "state_q <= Next_Data", "state_q <= Next_Idle", 51)
        .fails_in("__framer", "if (report_waiting | block_waiting)", "if (1'b1)", 15)
        .fails_in("__reports", "write_index_q == last_index", "write_index_q == 6'd24", 29);
}

#[test]
fn a_three_phase_report_holds_the_core_for_a_fixed_time_and_stays_in_its_slot() {
    let link = |board| link(board, "grid.phases = 3", [7, 64, 26, 3]);
    link(Board::Ulx3s).holds();
    link(Board::Icebreaker)
        .holds()
        .fails_in("__reports", "holding_q <= 1'b0", "holding_q <= 1'b1", 30)
        .fails_in("__reports", "holding_q <= 1'b1", "holding_q <= 1'b0", 4)
        .fails_in("__reports", "write_index_q == last_index", "write_index_q == 6'd58", 57);
}
