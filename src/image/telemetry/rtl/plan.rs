//! The link's constants, and whether a baud rate can carry a design.

use super::packed_ring::PACKED_BITS;
use crate::Error;
use crate::blocks::quality;
use crate::error::check_range;
use crate::image::telemetry::protocol::{CYCLES_AFTER, CYCLES_BEFORE, Description, FRAME_BYTES, PAYLOAD_WORDS};
use crate::settings::DEFAULT_BAUD;

const REPORTS_PER_SECOND: f64 = 20.0;
/// The queue's room in reports: one block RAM of them, or two with three phases.
pub const QUEUE_SLOTS: usize = 8;
/// A capture has its promised cycles down to this fraction of the nominal frequency.
const SLOWEST_GRID: f64 = 0.9;
/// One phase's blocks in one iCE40 SPRAM.
const LARGEST_RING: u32 = 512;
/// Three phases take the room of four, in at most two SPRAMs.
const LARGEST_THREE_PHASE_RING: u32 = 2 * LARGEST_RING / 4;
/// A round sample rate at which that ring and the fastest link carry a capture.
const FASTEST_THREE_PHASE_RATE_HZ: u32 = 20_000;
const FASTEST_METERED_RATE_HZ: u32 = 16_000;
/// The two block RAMs that an iCE40 UltraPlus has left.
const MOST_SINGLE_PHASE_SLOTS: u32 = 16;
/// The mismatch of rates that a UART receiver safely allows.
const BAUD_TOLERANCE: f64 = 0.02;
const USUAL_BAUDS: [u32; 4] = [DEFAULT_BAUD, 921_600, 500_000, 460_800];

/// A block is as many samples as a frame holds, of every phase.
#[derive(Debug, Clone)]
pub struct LinkPlan {
    pub description: Description,
    pub description_words: Vec<u16>,
    pub clocks_per_bit: u32,
    pub samples_per_report: u32,
    pub blocks_before: u32,
    pub blocks_after: u32,
    pub ring_blocks: u32,
    /// A block this far behind the newest could be overwritten while it is sent.
    pub stale_blocks: u32,
    /// With the quality meter, the frames that its queue holds, and whether the ring makes room for it.
    pub result_slots: Option<u32>,
    pub packs_ring: bool,
}

impl LinkPlan {
    pub fn new(description: Description, baud: u32, meter: Option<quality::Output>) -> Result<Self, Error> {
        check_range("board.baud", baud, 19_200..=DEFAULT_BAUD)?;
        let refuse = |problem: &str| Err(Error::setting("board.baud", format!("{problem}; use {DEFAULT_BAUD}")));
        let description_words = description.to_words().ok_or_else(|| unspeakable(&description))?;
        let clock_hz = f64::from(description.clock_hz);
        let clocks_for = |baud: u32| (clock_hz / f64::from(baud)).round();
        let divides = |baud: &u32| (clock_hz / clocks_for(*baud) / f64::from(*baud) - 1.0).abs() <= BAUD_TOLERANCE;
        if !divides(&baud) {
            let other = USUAL_BAUDS
                .into_iter()
                .find(divides)
                .unwrap_or(description.clock_hz / description.clock_hz.div_ceil(DEFAULT_BAUD));
            let problem = format!("the board's clock does not divide to within 2% of {baud}; use {other}");
            return Err(Error::setting("board.baud", problem));
        }
        let clocks_per_bit = clocks_for(baud);

        let rate_hz = description.sample_rate_hz();
        let blocks_per_second = rate_hz / PAYLOAD_WORDS as f64;
        let blocks_in = |cycles: f64| cycles / (SLOWEST_GRID * f64::from(description.nominal_hz)) * blocks_per_second;
        // One more before, because the trigger can be the last sample of the block behind the newest.
        let (before, after) = (blocks_in(CYCLES_BEFORE).ceil() + 1.0, blocks_in(CYCLES_AFTER).ceil());
        // Ten bits a byte, and an idle bit between frames.
        let frame_s = (10 * FRAME_BYTES + 1) as f64 * clocks_per_bit / clock_hz;
        let report_s = description.version().report_parts() as f64 * frame_s;
        let results_share = meter.map_or(0.0, |meter| meter.blocks_per_second * frame_s);
        let spare_blocks_per_second =
            (1.0 - REPORTS_PER_SECOND * report_s - results_share) / (description.phases as f64 * frame_s);
        if spare_blocks_per_second <= 0.0 {
            let results = if meter.is_some() { " and the quality meter's results" } else { "" };
            return refuse(&format!("{baud} is too slow for {REPORTS_PER_SECOND} reports a second{results}"));
        }
        let result_slots = meter.map(|meter| result_slots(&description, meter, frame_s * clock_hz));
        if description.phases == 1 && result_slots > Some(MOST_SINGLE_PHASE_SLOTS) {
            return refuse(&format!("{baud} is too slow for the quality meter's results"));
        }
        // The ring never stops recording, so it must hold all that arrives before the link has caught up.
        let lag = ((before + after + 1.0) * (blocks_per_second / spare_blocks_per_second - 1.0)).max(0.0);
        let per_report = (report_s * blocks_per_second).ceil();
        // An interval's results and both aggregates can come together.
        let behind_results = meter.map_or(0.0, |meter| 3.0 * meter.group_blocks * frame_s * blocks_per_second);
        let needed = before + lag + behind_results + (QUEUE_SLOTS + 2) as f64 * per_report + 2.0;
        let single = description.phases == 1;
        if needed > f64::from(if single { LARGEST_RING } else { LARGEST_THREE_PHASE_RING }) {
            let too_slow = "too slow to send a capture before it is overwritten";
            if baud < DEFAULT_BAUD {
                return refuse(&format!("{baud} is {too_slow}"));
            }
            let advice = match meter {
                Some(_) => format!("use at most {FASTEST_METERED_RATE_HZ}, or set `quality.enabled = false`"),
                None => format!("use at most {FASTEST_THREE_PHASE_RATE_HZ}, or set `board.telemetry = false`"),
            };
            return Err(Error::setting("sampling.rate_hz", format!("the link is {too_slow}; {advice}")));
        }
        // A link that cannot keep up gets all the room there is, for faults that follow one another. With three phases
        // that would be every block RAM of the smallest ECP5.
        let ring_blocks = if lag > 0.0 && single { LARGEST_RING } else { (needed as u32).next_power_of_two() };
        Ok(Self {
            description,
            description_words,
            clocks_per_bit: clocks_per_bit as u32,
            samples_per_report: (rate_hz / REPORTS_PER_SECOND) as u32,
            blocks_before: before as u32,
            blocks_after: after as u32,
            ring_blocks,
            stale_blocks: ring_blocks - per_report as u32 - 1,
            result_slots,
            packs_ring: meter.is_some() && !single && description.bits <= PACKED_BITS,
        })
    }
}

/// Room for what piles up while an interval and both aggregates are given, for three reports that go first, and for the
/// slot that is being filled.
fn result_slots(description: &Description, meter: quality::Output, frame_clocks: f64) -> u32 {
    let piled = |clocks: f64| meter.group_blocks * (1.0 - clocks / frame_clocks).max(0.0);
    let reports = 3 * description.version().report_parts();
    let frames = piled(meter.interval_clocks) + 2.0 * piled(meter.aggregate_clocks) + reports as f64 + 4.0;
    (frames.ceil() as u32).next_power_of_two().min(64)
}

fn unspeakable(description: &Description) -> Error {
    let Description { clock_hz, clocks_per_sample, nominal_hz, .. } = description;
    let image = format!("a {clock_hz} Hz clock with {clocks_per_sample} clocks a sample, on a {nominal_hz} Hz grid");
    let version = description.version() as u8;
    Error::setting("board.telemetry", format!("protocol {version} cannot describe {image}; use false"))
}
