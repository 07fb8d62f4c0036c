//! The commands, and the state that they and the samples share: who has the memory, and when the core may run.

use rust_hdl::prelude::*;

use crate::fabric::hdl::Param;

#[derive(LogicBlock, Default)]
pub struct Control {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub core_reset: Signal<Out, Bit>,
    pub core_ready: Signal<In, Bit>,
    pub core_out_valid: Signal<In, Bit>,
    pub trip: Signal<In, Bit>,
    pub permit: Signal<In, Bit>,
    pub is_normal: Signal<In, Bit>,
    pub sixty: Signal<Out, Bit>,

    /// `LOCK`, `RESTART` and `COMMIT` in the clock of their write, and otherwise zero.
    pub command: Signal<In, Bits<3>>,
    pub begins: Signal<In, Bit>,
    pub refuses_setting: Signal<In, Bit>,
    /// A setting or a command is refused in this clock.
    pub refuses: Signal<Out, Bit>,
    /// One was since the last `BEGIN`.
    pub has_refused: Signal<Out, Bit>,
    pub stages_sixty: Signal<In, Bit>,
    pub staged_value: Signal<In, Bit>,
    pub locked: Signal<Out, Bit>,

    /// Work is due or running, so no access starts.
    pub has_work: Signal<Out, Bit>,
    pub restoring: Signal<Out, Bit>,
    pub committing: Signal<Out, Bit>,
    /// The commit is at its first sample, after which only the delays go to the core.
    pub delays_only: Signal<Out, Bit>,
    pub work_ends: Signal<In, Bit>,
    /// No delay is owed or running, so the one that the next trip owes may follow the setting.
    pub may_renew: Signal<Out, Bit>,

    built_for_sixty: Param<Bit>,
    // Every register is zero after reset, as it is at power-up.
    stages_other_grid: DFF<Bit>,
    on_other_grid: DFF<Bit>,
    restored: DFF<Bit>,
    started: DFF<Bit>,
    sampled: DFF<Bit>,
    commit_waits: DFF<Bit>,
    delays_wait: DFF<Bit>,
    refused: DFF<Bit>,
    refuses_command: Signal<Local, Bit>,
    restarts: DFF<Bit>,
    is_locked: DFF<Bit>,
    /// A converter cannot know of a restart, so the samples that it costs are no overrun.
    excused: DFF<Bit>,
    dropped: DFF<Bit>,
    /// There has been a trip, or the reconnect delay has begun, and no permit since. A restart does not forget it.
    owes_delay: DFF<Bit>,
}

impl Control {
    pub fn new(built_for_sixty: bool) -> Self {
        Self { built_for_sixty: Param::new(built_for_sixty), ..Self::default() }
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stages_other_grid, on_other_grid, restored, started, sampled, commit_waits, restarts);
        dff_setup!(self, clock, is_locked, excused, dropped, owes_delay, delays_wait, refused);
        self.has_work.next = self.sampled.q.val() | !self.started.q.val();
        self.ready.next = self.core_ready.val() & !self.core_out_valid.val() & !self.has_work.val();
        self.overrun.next = self.dropped.q.val();
        self.core_reset.next = self.reset.val() | self.restarts.q.val();
        self.sixty.next = self.on_other_grid.q.val() ^ self.built_for_sixty.val();
        self.locked.next = self.is_locked.q.val();
        self.restoring.next = !self.restored.q.val();
        self.committing.next = self.commit_waits.q.val();
        self.delays_only.next = self.delays_wait.q.val();
        self.has_refused.next = self.refused.q.val();
        self.may_renew.next = self.permit.val() | (!self.started.q.val() & !self.owes_delay.q.val());

        self.owes_delay.d.next =
            (self.owes_delay.q.val() | self.trip.val() | self.is_normal.val()) & !self.permit.val();
        self.excused.d.next = self.excused.q.val() & !self.ready.val();
        self.dropped.d.next = self.dropped.q.val() | (self.in_valid.val() & !self.ready.val() & !self.excused.q.val());
        self.sampled.d.next = self.sampled.q.val() | self.core_out_valid.val();
        if self.work_ends.val() {
            self.sampled.d.next = false;
            self.commit_waits.d.next = self.delays_wait.q.val();
            self.delays_wait.d.next = false;
            self.restored.d.next = true;
            self.started.d.next = true;
        }
        if self.stages_sixty.val() {
            self.stages_other_grid.d.next = self.staged_value.val() ^ self.built_for_sixty.val();
        }

        self.refuses_command.next = self.command.val().any()
            & (self.refused.q.val() | (self.is_locked.q.val() & self.command.val().get_bit(1)));
        self.refuses.next = self.refuses_command.val() | self.refuses_setting.val();
        self.refused.d.next = (self.refused.q.val() & !self.begins.val()) | self.refuses.val();
        self.restarts.d.next = false;
        if self.command.val().any() & !self.refuses_command.val() {
            self.commit_waits.d.next = true;
            self.delays_wait.d.next =
                (self.delays_wait.q.val() | !self.commit_waits.q.val()) & !self.command.val().get_bit(1);
            self.is_locked.d.next = self.is_locked.q.val() | self.command.val().get_bit(2);
            if self.command.val().get_bit(1) {
                self.restarts.d.next = true;
                self.started.d.next = false;
                self.on_other_grid.d.next = self.stages_other_grid.q.val();
                self.excused.d.next = true;
                self.dropped.d.next = false;
            }
        }

        if self.reset.val() {
            self.stages_other_grid.d.next = false;
            self.on_other_grid.d.next = false;
            self.restored.d.next = false;
            self.started.d.next = false;
            self.sampled.d.next = false;
            self.commit_waits.d.next = false;
            self.delays_wait.d.next = false;
            self.refused.d.next = false;
            self.restarts.d.next = false;
            self.is_locked.d.next = false;
            self.excused.d.next = false;
            self.dropped.d.next = false;
            self.owes_delay.d.next = false;
        }
    }
}
