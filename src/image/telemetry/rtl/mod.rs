//! The board's side of the serial link.

mod framer;
mod packed_ring;
mod plan;
mod readout;
mod recorder;
mod reports;
mod results;
mod turn;

use rust_hdl::prelude::*;

use framer::Framer;
pub use plan::LinkPlan;
pub use readout::Readout;
use recorder::Recorder;
use reports::Reports;
use results::Results;

use crate::fabric::hdl::defaults;

/// Sends reports, then any quality meter's results, and captures in the time that those leave free.
#[derive(LogicBlock, Default)]
pub struct Telemetry {
    pub clock: Signal<In, Clock>,
    /// The core's input, for each phase.
    pub in_valid: Signal<In, Bit>,
    pub samples: Vec<Signal<In, Bits<16>>>,
    /// The core's outputs.
    pub out_valid: Signal<In, Bit>,
    /// Each phase's `sag` and `swell`.
    pub verdicts: Signal<In, Bits<6>>,
    pub trip: Signal<In, Bit>,
    pub event_ended: Signal<In, Bit>,
    pub fault: Signal<In, Bit>,
    pub overrun: Signal<In, Bit>,
    /// The `load` of the [`Readout`] that gives `word`.
    pub wanted: Signal<Out, Bit>,
    pub word: Signal<In, Bits<16>>,
    /// The core's outputs must stay as they are.
    pub stall: Signal<Out, Bit>,
    pub tx: Signal<Out, Bit>,
    /// The quality meter's outputs.
    pub result_valid: Vec<Signal<In, Bit>>,
    pub result_address: Vec<Signal<In, Bits<10>>>,
    pub result: Vec<Signal<In, Bits<32>>>,
    results: Vec<Results>,
    reports: Reports,
    recorder: Recorder,
    framer: Framer,
}

impl Telemetry {
    pub fn new(plan: &LinkPlan) -> Self {
        let meters = plan.result_slots.iter().len();
        Self {
            result_valid: defaults(meters),
            result_address: defaults(meters),
            result: defaults(meters),
            results: Results::new(plan).into_iter().collect(),
            samples: vec![Signal::default(); plan.description.phases],
            reports: Reports::new(plan),
            recorder: Recorder::new(plan),
            framer: Framer::new(plan),
            ..Self::default()
        }
    }
}

impl Logic for Telemetry {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, reports, recorder, framer);
        self.reports.out_valid.next = self.out_valid.val();
        self.reports.verdicts.next = self.verdicts.val();
        self.reports.trip.next = self.trip.val();
        self.reports.event_ended.next = self.event_ended.val();
        self.reports.fault.next = self.fault.val();
        self.reports.overrun.next = self.overrun.val();
        self.reports.recording.next = self.recorder.recording.val();
        self.reports.word.next = self.word.val();
        self.reports.index.next = self.framer.index.val();
        self.reports.sent.next = self.framer.report_sent.val();
        self.wanted.next = self.reports.wanted.val();
        self.stall.next = self.reports.stall.val();

        self.recorder.in_valid.next = self.in_valid.val();
        for i in 0..self.samples.len() {
            self.recorder.samples[i].next = self.samples[i].val();
        }
        self.recorder.trigger.next = self.reports.trigger.val();
        self.recorder.index.next = self.framer.index.val();
        self.recorder.sending.next = self.framer.sending_block.val();
        self.recorder.sent.next = self.framer.block_sent.val();

        self.framer.report_waiting.next = self.reports.waiting.val();
        self.framer.report_part.next = self.reports.part.val();
        self.framer.report_data.next = self.reports.data.val();
        self.framer.report_detail.next =
            (bit_cast::<16, 8>(self.recorder.dropped.val()) << 8) | bit_cast::<16, 8>(self.reports.dropped.val());
        // The report of a trigger goes before its capture.
        self.framer.block_waiting.next = self.recorder.waiting.val() & !self.reports.busy.val();
        self.framer.block_part.next = self.recorder.phase.val();
        self.framer.block_data.next = self.recorder.data.val();
        self.framer.block_data_valid.next = self.recorder.data_valid.val();
        self.framer.block_detail.next = self.recorder.position.val();
        self.tx.next = self.framer.tx.val();

        for i in 0..self.results.len() {
            self.results[i].clock.next = self.clock.val();
            self.results[i].result_valid.next = self.result_valid[i].val();
            self.results[i].result_address.next = self.result_address[i].val();
            self.results[i].result.next = self.result[i].val();
            self.results[i].index.next = self.framer.index.val();
            self.results[i].sending.next = self.framer.sending_block.val();
            self.results[i].sent.next = self.framer.block_sent.val();
            self.framer.block_is_results[i].next = self.results[i].chosen.val();
            if self.results[i].waiting.val() {
                self.framer.block_waiting.next = true;
            }
            if self.results[i].chosen.val() {
                self.framer.block_data.next = self.results[i].data.val();
                self.framer.block_detail.next = self.results[i].detail.val();
                self.recorder.sending.next = false;
                self.recorder.sent.next = false;
            }
        }
    }
}
