// Made by gridsense 0.1.0 with: gridsense generate.
//
// Grid-voltage monitor core. 10000 samples/s, 475 clocks a sample, 67.16080 counts per volt.
// A format is u (unsigned) or s (two's complement), then whole bits and fraction bits.
//
//   in  bit     reset             Synchronous reset, active high. One clock is enough.
//   in  bit     in_valid          High for one clock with each sample. The data inputs, but for `fault`, are read then only.
//   in  s16     sample            The converter's code, two's complement and left-justified.
//   in  bit     fault             The converter is known to be faulty. It trips the protection in any clock, sample or none.
//   out bit     ready             A sample would be taken in this clock.
//   out bit     overrun           A sample came while `ready` was low, and was dropped. Only reset clears it.
//   out bit     out_valid         High for one clock when every output is in place. They hold until the next sample.
//   out s16     voltage           The sample after offset removal and gain, in counts.
//   out bit     clipped           A sample of the last cycle was at full scale, so the amplitudes read low.
//   out bit     disturbance       Early warning: this sample broke from the waveform.
//   out u16     rms               Mean-absolute RMS over half a period, in counts.
//   out bit     rms_valid         `rms` has a full window of an alternating input, or of silence.
//   out u16     true_rms          True RMS, in counts.
//   out bit     true_rms_valid    `true_rms` has a full window of an alternating input, or of silence.
//   out bit     signal            An alternating voltage above 5% of nominal is present.
//   out bit     stuck             The input is stuck at a level, or is DC. Verdicts, events and trips treat it as no voltage.
//   out bit     settled           The period and the offset have been measured, so the RMS outputs have their full accuracy.
//   out u0.16   phase             The PLL's phase at this sample, in turns: the voltage is its peak times the sine of this.
//   out u8.20   pll_frequency     The PLL's smoothed frequency, in hertz.
//   out u16     dq_amplitude      Peak voltage from the all-pass dq pair, in counts.
//   out bit     locked            The PLL follows the input. While it is low, `phase` coasts or is pulling in.
//   out u8.20   frequency         Frequency from the three-bin DFT, in hertz.
//   out bit     frequency_valid   The DFT's window holds a fundamental in range, steady but for flicker. It also covers the `fundamental` ports.
//   out u16     fundamental       Peak of the fundamental, in counts.
//   out u0.16   fundamental_phase Phase of the fundamental at this sample, in turns, from the DFT.
//   out u0.16   thd               THD+N over two cycles, as a fraction of the fundamental.
//   out bit     thd_valid         `thd` is valid.
//   out s8.8    rocof             Rate of change of frequency, in hertz per second.
//   out bit     rocof_valid       `rocof` is valid.
//   out u16     peak              Peak voltage in counts: a fit since the step for 0.63 cycles after one, otherwise √2 times the RMS.
//   out bit     peak_valid        `peak` is valid.
//   out bit     sag               Verdict: the voltage is below the sag level.
//   out bit     swell             Verdict: the voltage is above the swell level.
//   out bit     bypass            Close the static bypass switch: there is no verdict and no `fault`, and the frequency is near nominal.
//   out u32     sample_count      Samples taken since reset, this one included. It wraps.
//   out u16     urms_half         Urms(1/2): the one-cycle true RMS at the last zero crossing, in counts.
//   out bit     event_active      An event is in progress.
//   out bit     event_ended       An event ended at this sample. The `event_` ports describe it until the next one starts.
//   out u2      event_kind        0 none yet, 1 dip, 2 swell, 3 interruption.
//   out u32     event_start       `sample_count` at the event's start.
//   out u32     event_duration    The event's length so far, in samples. It saturates.
//   out u16     event_extreme     The event's lowest or highest Urms(1/2), in counts.
//   out bit     trip              The protection has tripped, and the reconnect delay has not yet passed.
//   out u3      trip_cause        The last trip: 0 none yet, 1 under- and 2 overvoltage, 3 under- and 4 overfrequency, 5 converter, 6 ROCOF.
//   out bit     permit            The grid has been normal for the reconnect delay, and has not tripped since.
//   out bit     permit_toggle     Changes with every sample while `permit` is high, and is low otherwise. No stuck or floating pin does that.
//   out bit     cessation         Momentary cessation: the voltage is outside the band in which the source may feed current.
//   out s1.15   sin               The sine of the fundamental's phase at this sample: the voltage is its peak times this. It coasts through steps.
//   out s1.15   cos               The cosine of that phase.
//   out bit     synchronised      `sin` and `cos` were within 2° of the voltage when it was last measured, at most half a cycle ago.

`default_nettype none
// One file holds a whole hierarchy, so only its top module can share the file's name.
/* verilator lint_off DECLFILENAME */

module gridsense (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] sample,
    input  wire fault,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [15:0] voltage,
    output wire clipped,
    output wire disturbance,
    output wire [15:0] rms,
    output wire rms_valid,
    output wire [15:0] true_rms,
    output wire true_rms_valid,
    output wire signal,
    output wire stuck,
    output wire settled,
    output wire [15:0] phase,
    output wire [27:0] pll_frequency,
    output wire [15:0] dq_amplitude,
    output wire locked,
    output wire [27:0] frequency,
    output wire frequency_valid,
    output wire [15:0] fundamental,
    output wire [15:0] fundamental_phase,
    output wire [15:0] thd,
    output wire thd_valid,
    output wire [15:0] rocof,
    output wire rocof_valid,
    output wire [15:0] peak,
    output wire peak_valid,
    output wire sag,
    output wire swell,
    output wire bypass,
    output wire [31:0] sample_count,
    output wire [15:0] urms_half,
    output wire event_active,
    output wire event_ended,
    output wire [1:0] event_kind,
    output wire [31:0] event_start,
    output wire [31:0] event_duration,
    output wire [15:0] event_extreme,
    output wire trip,
    output wire [2:0] trip_cause,
    output wire permit,
    output wire permit_toggle,
    output wire cessation,
    output wire [15:0] sin,
    output wire [15:0] cos,
    output wire synchronised
);
    localparam [0:0] uses_dq = 1'b0;

    reg mean_abs_valid_q;
    initial mean_abs_valid_q = 1'b0;

    wire conditioning_clipped;
    wire conditioning_in_valid;
    wire [15:0] conditioning_offset;
    wire conditioning_out_valid;
    wire conditioning_overrun;
    wire conditioning_ready;
    wire conditioning_reset;
    wire [15:0] conditioning_sample;
    wire [15:0] conditioning_voltage;
    wire delta_square_armed;
    wire delta_square_disturbance;
    wire delta_square_in_valid;
    wire delta_square_out_valid;
    wire delta_square_overrun;
    wire delta_square_ready;
    wire delta_square_reset;
    wire [15:0] delta_square_sample;
    wire estimators_bypass;
    wire [15:0] estimators_cos;
    wire [15:0] estimators_cycle_rms;
    wire estimators_disturbance;
    wire [15:0] estimators_dq_amplitude;
    wire estimators_dq_outside;
    wire estimators_faulted;
    wire [27:0] estimators_frequency;
    wire estimators_frequency_known;
    wire estimators_frequency_steady;
    wire estimators_frequency_valid;
    wire [15:0] estimators_fundamental;
    wire [15:0] estimators_fundamental_phase;
    wire estimators_in_valid;
    wire estimators_is_gone;
    wire estimators_is_high;
    wire estimators_is_low;
    wire estimators_judging;
    wire estimators_locked;
    wire [15:0] estimators_offset;
    wire estimators_out_valid;
    wire estimators_overrun;
    wire [15:0] estimators_peak;
    wire estimators_peak_valid;
    wire [17:0] estimators_period;
    wire [15:0] estimators_phase;
    wire [27:0] estimators_pll_frequency;
    wire estimators_ready;
    wire estimators_reset;
    wire [15:0] estimators_rocof;
    wire estimators_rocof_valid;
    wire estimators_sag;
    wire estimators_settled;
    wire estimators_signal;
    wire [15:0] estimators_sin;
    wire estimators_stays_high;
    wire estimators_stays_low;
    wire estimators_stuck;
    wire estimators_swell;
    wire estimators_synchronised;
    wire [15:0] estimators_thd;
    wire estimators_thd_valid;
    wire [27:0] estimators_trip_frequency;
    wire [15:0] estimators_true_rms;
    wire estimators_true_rms_valid;
    wire [15:0] estimators_voltage;
    wire [15:0] events_cycle_rms;
    wire events_event_active;
    wire [31:0] events_event_duration;
    wire events_event_ended;
    wire [15:0] events_event_extreme;
    wire [1:0] events_event_kind;
    wire [31:0] events_event_start;
    wire events_in_valid;
    wire events_judging;
    wire events_out_valid;
    wire events_overrun;
    wire events_ready;
    wire events_reset;
    wire [31:0] events_sample_count;
    wire events_second_half;
    wire [15:0] events_urms_half;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire [16:0] mean_abs_half_period;
    wire mean_abs_in_valid;
    wire mean_abs_out_valid;
    wire mean_abs_overrun;
    wire mean_abs_ready;
    wire mean_abs_reset;
    wire [15:0] mean_abs_rms;
    wire mean_abs_rms_valid;
    wire [15:0] mean_abs_voltage;
    wire protection_cessation;
    wire [15:0] protection_cycle_rms;
    wire protection_fault;
    wire protection_faulted;
    wire protection_frequency_known;
    wire protection_frequency_steady;
    wire protection_in_valid;
    wire protection_judging;
    wire protection_out_valid;
    wire protection_overrun;
    wire protection_permit;
    wire protection_permit_toggle;
    wire protection_ready;
    wire protection_reset;
    wire protection_trip;
    wire [2:0] protection_trip_cause;
    wire [27:0] protection_trip_frequency;

    gridsense__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__conditioning conditioning (
        .clock(clock),
        .reset(conditioning_reset),
        .in_valid(conditioning_in_valid),
        .sample(conditioning_sample),
        .offset(conditioning_offset),
        .ready(conditioning_ready),
        .overrun(conditioning_overrun),
        .out_valid(conditioning_out_valid),
        .voltage(conditioning_voltage),
        .clipped(conditioning_clipped)
    );
    gridsense__delta_square delta_square (
        .clock(clock),
        .reset(delta_square_reset),
        .in_valid(delta_square_in_valid),
        .sample(delta_square_sample),
        .ready(delta_square_ready),
        .overrun(delta_square_overrun),
        .out_valid(delta_square_out_valid),
        .disturbance(delta_square_disturbance),
        .armed(delta_square_armed)
    );
    gridsense__mean_abs mean_abs (
        .clock(clock),
        .reset(mean_abs_reset),
        .in_valid(mean_abs_in_valid),
        .voltage(mean_abs_voltage),
        .half_period(mean_abs_half_period),
        .ready(mean_abs_ready),
        .overrun(mean_abs_overrun),
        .out_valid(mean_abs_out_valid),
        .rms(mean_abs_rms),
        .rms_valid(mean_abs_rms_valid)
    );
    gridsense__estimators estimators (
        .clock(clock),
        .reset(estimators_reset),
        .in_valid(estimators_in_valid),
        .voltage(estimators_voltage),
        .disturbance(estimators_disturbance),
        .faulted(estimators_faulted),
        .ready(estimators_ready),
        .overrun(estimators_overrun),
        .out_valid(estimators_out_valid),
        .offset(estimators_offset),
        .period(estimators_period),
        .signal(estimators_signal),
        .stuck(estimators_stuck),
        .settled(estimators_settled),
        .true_rms(estimators_true_rms),
        .true_rms_valid(estimators_true_rms_valid),
        .cycle_rms(estimators_cycle_rms),
        .judging(estimators_judging),
        .sag(estimators_sag),
        .swell(estimators_swell),
        .bypass(estimators_bypass),
        .peak(estimators_peak),
        .peak_valid(estimators_peak_valid),
        .phase(estimators_phase),
        .pll_frequency(estimators_pll_frequency),
        .dq_amplitude(estimators_dq_amplitude),
        .dq_outside(estimators_dq_outside),
        .locked(estimators_locked),
        .frequency(estimators_frequency),
        .frequency_valid(estimators_frequency_valid),
        .fundamental(estimators_fundamental),
        .fundamental_phase(estimators_fundamental_phase),
        .thd(estimators_thd),
        .thd_valid(estimators_thd_valid),
        .rocof(estimators_rocof),
        .rocof_valid(estimators_rocof_valid),
        .trip_frequency(estimators_trip_frequency),
        .frequency_known(estimators_frequency_known),
        .frequency_steady(estimators_frequency_steady),
        .sin(estimators_sin),
        .cos(estimators_cos),
        .synchronised(estimators_synchronised),
        .is_low(estimators_is_low),
        .stays_low(estimators_stays_low),
        .is_high(estimators_is_high),
        .stays_high(estimators_stays_high),
        .is_gone(estimators_is_gone)
    );
    gridsense__events events (
        .clock(clock),
        .reset(events_reset),
        .in_valid(events_in_valid),
        .cycle_rms(events_cycle_rms),
        .second_half(events_second_half),
        .judging(events_judging),
        .ready(events_ready),
        .overrun(events_overrun),
        .out_valid(events_out_valid),
        .sample_count(events_sample_count),
        .urms_half(events_urms_half),
        .event_active(events_event_active),
        .event_ended(events_event_ended),
        .event_kind(events_event_kind),
        .event_start(events_event_start),
        .event_duration(events_event_duration),
        .event_extreme(events_event_extreme)
    );
    gridsense__protection protection (
        .clock(clock),
        .reset(protection_reset),
        .in_valid(protection_in_valid),
        .cycle_rms(protection_cycle_rms),
        .judging(protection_judging),
        .trip_frequency(protection_trip_frequency),
        .frequency_known(protection_frequency_known),
        .frequency_steady(protection_frequency_steady),
        .fault(protection_fault),
        .ready(protection_ready),
        .overrun(protection_overrun),
        .out_valid(protection_out_valid),
        .trip(protection_trip),
        .trip_cause(protection_trip_cause),
        .permit(protection_permit),
        .permit_toggle(protection_permit_toggle),
        .cessation(protection_cessation),
        .faulted(protection_faulted)
    );

    assign bypass = estimators_bypass & ~protection_faulted;
    assign cessation = protection_cessation;
    assign clipped = conditioning_clipped;
    assign conditioning_in_valid = gate_accept;
    assign conditioning_offset = estimators_offset;
    assign conditioning_reset = reset;
    assign conditioning_sample = sample;
    assign cos = estimators_cos;
    assign delta_square_in_valid = gate_accept;
    assign delta_square_reset = reset;
    assign delta_square_sample = sample;
    assign disturbance = uses_dq ? estimators_dq_outside : delta_square_disturbance;
    assign dq_amplitude = estimators_dq_amplitude;
    assign estimators_disturbance = delta_square_disturbance;
    assign estimators_faulted = protection_faulted;
    assign estimators_in_valid = conditioning_out_valid;
    assign estimators_reset = reset;
    assign estimators_voltage = conditioning_voltage;
    assign event_active = events_event_active;
    assign event_duration = events_event_duration;
    assign event_ended = events_event_ended;
    assign event_extreme = events_event_extreme;
    assign event_kind = events_event_kind;
    assign event_start = events_event_start;
    assign events_cycle_rms = estimators_cycle_rms;
    assign events_in_valid = estimators_out_valid;
    assign events_judging = estimators_judging;
    assign events_reset = reset;
    assign events_second_half = estimators_phase[15];
    assign frequency = estimators_frequency;
    assign frequency_valid = estimators_frequency_valid;
    assign fundamental = estimators_fundamental;
    assign fundamental_phase = estimators_fundamental_phase;
    assign gate_finish = events_out_valid;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = ~estimators_ready;
    assign locked = estimators_locked;
    assign mean_abs_half_period = estimators_period[17:1];
    assign mean_abs_in_valid = conditioning_out_valid;
    assign mean_abs_reset = reset;
    assign mean_abs_voltage = conditioning_voltage;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign peak = estimators_peak;
    assign peak_valid = estimators_peak_valid;
    assign permit = protection_permit;
    assign permit_toggle = protection_permit_toggle;
    assign phase = estimators_phase;
    assign pll_frequency = estimators_pll_frequency;
    assign protection_cycle_rms = estimators_cycle_rms;
    assign protection_fault = fault;
    assign protection_frequency_known = estimators_frequency_known;
    assign protection_frequency_steady = estimators_frequency_steady;
    assign protection_in_valid = gate_accept;
    assign protection_judging = estimators_judging;
    assign protection_reset = reset;
    assign protection_trip_frequency = estimators_trip_frequency;
    assign ready = gate_ready;
    assign rms = mean_abs_rms;
    assign rms_valid = mean_abs_valid_q;
    assign rocof = estimators_rocof;
    assign rocof_valid = estimators_rocof_valid;
    assign sag = estimators_sag;
    assign sample_count = events_sample_count;
    assign settled = estimators_settled;
    assign signal = estimators_signal;
    assign sin = estimators_sin;
    assign stuck = estimators_stuck;
    assign swell = estimators_swell & ~estimators_sag;
    assign synchronised = estimators_synchronised;
    assign thd = estimators_thd;
    assign thd_valid = estimators_thd_valid;
    assign trip = protection_trip;
    assign trip_cause = protection_trip_cause;
    assign true_rms = estimators_true_rms;
    assign true_rms_valid = estimators_true_rms_valid;
    assign urms_half = events_urms_half;
    assign voltage = conditioning_voltage;

    always @(posedge clock) begin
        if (reset) begin
            mean_abs_valid_q <= 1'b0;
        end else if (events_out_valid) begin
            mean_abs_valid_q <= mean_abs_rms_valid & ~estimators_stuck;
        end
    end

    wire unused = &{1'b0, conditioning_overrun, conditioning_ready, delta_square_armed, delta_square_out_valid, delta_square_overrun, delta_square_ready, estimators_is_gone, estimators_is_high, estimators_is_low, estimators_overrun, estimators_period[0], estimators_stays_high, estimators_stays_low, events_overrun, events_ready, mean_abs_out_valid, mean_abs_overrun, mean_abs_ready, protection_out_valid, protection_overrun, protection_ready};
endmodule

module gridsense__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__conditioning (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] sample,
    input  wire [15:0] offset,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [15:0] voltage,
    output wire clipped
);
    localparam [15:0] gain = 16'd16384;
    localparam [9:0] holds_0 = 10'd250;
    localparam [15:0] top_code = 16'd32752;

    reg at_rail_q;
    initial at_rail_q = 1'b0;
    reg [15:0] biased_offset_q;
    initial biased_offset_q = 16'd0;
    reg [17:0] biased_q;
    initial biased_q = 18'd0;
    reg flag_q;
    initial flag_q = 1'b0;
    reg [9:0] hold_left_q;
    initial hold_left_q = 10'd0;
    reg [15:0] result_q;
    initial result_q = 16'd0;
    reg [2:0] stage_q;
    initial stage_q = 3'd0;

    wire at_limit;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire [9:0] hold;
    wire [15:0] scaler_a;
    wire [15:0] scaler_b;
    wire [31:0] scaler_product;

    gridsense__conditioning__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__conditioning__scaler scaler (
        .clock(clock),
        .a(scaler_a),
        .b(scaler_b),
        .product(scaler_product)
    );

    assign at_limit = at_rail_q | (biased_q[17:16] != 2'd1);
    assign clipped = flag_q;
    assign gate_finish = stage_q[2];
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign hold = holds_0;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign scaler_a = sample;
    assign scaler_b = gain;
    assign voltage = result_q;

    always @(posedge clock) begin
        stage_q <= (stage_q << 1) | (3'd0 + {2'd0, gate_accept});
        if (gate_ready) begin
            biased_offset_q <= offset ^ 16'd32768;
            at_rail_q <= (sample == 16'd32768) | ((sample & (top_code | 16'd32768)) == top_code);
        end
        biased_q <= (scaler_product[31:14] ^ 18'h20000) - {2'd0, biased_offset_q};
        if (stage_q[2]) begin
            if (biased_q[17]) begin
                result_q <= 16'd32767;
            end else if (biased_q[16]) begin
                result_q <= biased_q[15:0] ^ 16'd32768;
            end else begin
                result_q <= 16'd32768;
            end
            flag_q <= at_limit | (|hold_left_q);
            if (at_limit) begin
                hold_left_q <= hold;
            end else if (|hold_left_q) begin
                hold_left_q <= hold_left_q - 10'd1;
            end
        end
        if (reset) begin
            stage_q <= 3'd0;
            hold_left_q <= 10'd0;
            result_q <= 16'd0;
            flag_q <= 1'b0;
        end
    end

    wire unused = &{1'b0, scaler_product[13:0]};
endmodule

module gridsense__conditioning__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__conditioning__scaler (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg signed [15:0] a_q;
    reg signed [15:0] b_q;
    reg signed [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__delta_square (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] sample,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire disturbance,
    output wire armed
);
    localparam [4:0] curvature_shifts_0 = 5'd13;
    localparam [9:0] last_positions_0 = 10'd399;
    localparam [0:0] learns = 1'b1;
    localparam [16:0] margin = 17'd33;
    localparam [0:0] second_order = 1'b1;

    reg [18:0] difference_q;
    initial difference_q = 19'd0;
    reg fired_in_block_q;
    initial fired_in_block_q = 1'b0;
    reg [16:0] first_q;
    initial first_q = 17'd0;
    reg flag_q;
    initial flag_q = 1'b0;
    reg has_learned_q;
    initial has_learned_q = 1'b0;
    reg huge_q;
    initial huge_q = 1'b0;
    reg is_armed_q;
    initial is_armed_q = 1'b0;
    reg is_largest_q;
    initial is_largest_q = 1'b0;
    reg [15:0] largest_q;
    initial largest_q = 16'd0;
    reg last_block_quiet_q;
    initial last_block_quiet_q = 1'b0;
    reg [16:0] learned_q;
    initial learned_q = 17'd0;
    reg [18:0] not_expected_q;
    initial not_expected_q = 19'd0;
    reg [15:0] not_magnitude_q;
    initial not_magnitude_q = 16'd0;
    reg [15:0] not_previous_q;
    initial not_previous_q = 16'd0;
    reg [9:0] position_q;
    initial position_q = 10'd0;
    reg [2:0] seen_q;
    initial seen_q = 3'd0;
    reg [3:0] stage_q;
    initial stage_q = 4'd0;

    wire [17:0] against_bound;
    wire [16:0] against_largest;
    wire [16:0] bound;
    wire can_fire;
    wire [4:0] curvature_amount;
    wire [18:0] curvature_shifted;
    wire [18:0] curvature_value;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire [9:0] last_position;

    gridsense__delta_square__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__delta_square__curvature curvature (
        .value(curvature_value),
        .amount(curvature_amount),
        .shifted(curvature_shifted)
    );

    assign against_bound = {1'd0, bound} + {2'd0, not_magnitude_q};
    assign against_largest = {1'd0, largest_q} + {1'd0, not_magnitude_q};
    assign armed = is_armed_q;
    assign bound = learned_q + margin;
    assign can_fire = seen_q[2] & (has_learned_q | ~learns);
    assign curvature_amount = curvature_shifts_0;
    assign curvature_value = learns ? ({3'd0, not_previous_q ^ 16'd32768} << 3) : 19'd0;
    assign disturbance = flag_q;
    assign gate_finish = stage_q[3];
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign last_position = last_positions_0;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;

    always @(posedge clock) begin
        stage_q <= (stage_q << 1) | (4'd0 + {3'd0, gate_accept});
        first_q <= {1'd0, sample ^ 16'd32768} + {1'd0, not_previous_q};
        if (gate_accept) begin
            not_previous_q <= sample ^ 16'd32767;
            seen_q <= (seen_q << 1) | 3'd1;
        end
        if (second_order) begin
            difference_q <= {2'd0, first_q} + not_expected_q;
            if (stage_q[0]) begin
                not_expected_q <= ~({2'd0, first_q} + curvature_shifted);
            end
        end else begin
            difference_q <= {2'd0, first_q} - 19'h10000;
        end
        if (stage_q[1]) begin
            not_magnitude_q <= ~difference_q[15:0];
            huge_q <= |difference_q[17:16];
            if (difference_q[18]) begin
                not_magnitude_q <= difference_q[15:0];
                huge_q <= ~(&difference_q[17:16]);
            end
        end
        is_largest_q <= ~against_largest[16] & ~huge_q;
        if (stage_q[2]) begin
            is_armed_q <= can_fire;
            flag_q <= can_fire & (huge_q | ~(|against_bound[17:16]));
        end
        if (stage_q[3] & seen_q[2] & learns) begin
            if (position_q == last_position) begin
                learned_q <= {1'd0, largest_q} + {1'd0, largest_q >> 1};
                last_block_quiet_q <= ~fired_in_block_q;
                position_q <= 10'd0;
                largest_q <= 16'd0;
                has_learned_q <= 1'b1;
                fired_in_block_q <= 1'b0;
            end else begin
                position_q <= position_q + 10'd1;
                fired_in_block_q <= fired_in_block_q | flag_q;
                if (is_largest_q & ~(flag_q & last_block_quiet_q)) begin
                    largest_q <= ~not_magnitude_q;
                end
            end
        end
        if (reset) begin
            stage_q <= 4'd0;
            seen_q <= 3'd0;
            largest_q <= 16'd0;
            learned_q <= 17'd0;
            position_q <= 10'd0;
            has_learned_q <= 1'b0;
            fired_in_block_q <= 1'b0;
            last_block_quiet_q <= 1'b0;
            flag_q <= 1'b0;
            is_armed_q <= 1'b0;
        end
    end

    wire unused = &{1'b0, against_bound[15:0], against_largest[15:0]};
endmodule

module gridsense__delta_square__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__delta_square__curvature (
    input  wire [18:0] value,
    input  wire [4:0] amount,
    output wire [18:0] shifted
);
    assign shifted = $signed(value) >>> amount;
endmodule

module gridsense__mean_abs (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] voltage,
    input  wire [16:0] half_period,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [15:0] rms,
    output wire rms_valid
);
    localparam [15:0] form_factor = 16'd36396;
    localparam [8:0] longest_windows_0 = 9'd125;

    reg [4:0] busy_for_q;
    initial busy_for_q = 5'd0;
    reg [8:0] count_q;
    initial count_q = 9'd0;
    reg dividing_q;
    initial dividing_q = 1'b0;
    reg exact_q;
    initial exact_q = 1'b0;
    reg [7:0] fraction_q;
    initial fraction_q = 8'd0;
    reg has_beyond_q;
    initial has_beyond_q = 1'b0;
    reg [8:0] head_q;
    initial head_q = 9'd0;
    reg [1:0] leaving_q;
    initial leaving_q = 2'd0;
    reg [14:0] magnitude_q;
    initial magnitude_q = 15'd0;
    reg [15:0] quotient_q;
    initial quotient_q = 16'd0;
    reg [16:0] remainder_q;
    initial remainder_q = 17'd0;
    reg [15:0] result_q;
    initial result_q = 16'd0;
    reg result_valid_q;
    initial result_valid_q = 1'b0;
    reg [7:0] stage_q;
    initial stage_q = 8'd0;
    reg [23:0] sum_q;
    initial sum_q = 24'd0;
    reg too_long_q;
    initial too_long_q = 1'b0;
    reg [8:0] whole_q;
    initial whole_q = 9'd0;

    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire [8:0] longest;
    wire [8:0] magnitudes_read_address;
    wire [14:0] magnitudes_read_data;
    wire magnitudes_write;
    wire [8:0] magnitudes_write_address;
    wire [14:0] magnitudes_write_data;
    wire [15:0] multiplier_a;
    wire [15:0] multiplier_b;
    wire [31:0] multiplier_product;
    wire [17:0] shifted;
    wire [23:0] term;
    wire [23:0] total;
    wire [17:0] trial;

    gridsense__mean_abs__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__mean_abs__magnitudes magnitudes (
        .clock(clock),
        .write(magnitudes_write),
        .write_address(magnitudes_write_address),
        .write_data(magnitudes_write_data),
        .read_address(magnitudes_read_address),
        .read_data(magnitudes_read_data)
    );
    gridsense__mean_abs__multiplier multiplier (
        .clock(clock),
        .a(multiplier_a),
        .b(multiplier_b),
        .product(multiplier_product)
    );

    assign gate_finish = busy_for_q == 5'd18;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign longest = longest_windows_0;
    assign magnitudes_read_address = head_q - count_q;
    assign magnitudes_write = stage_q[0];
    assign magnitudes_write_address = head_q;
    assign magnitudes_write_data = magnitude_q;
    assign multiplier_a = stage_q[5] ? ({1'd0, magnitudes_read_data}) : quotient_q;
    assign multiplier_b = stage_q[5] ? ({8'd0, fraction_q}) : form_factor;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign rms = result_q;
    assign rms_valid = result_valid_q;
    assign shifted = ({1'd0, remainder_q} << 1) | {17'd0, quotient_q[15]};
    assign term = leaving_q[1] ? (~{9'd0, magnitudes_read_data}) : {9'd0, magnitude_q};
    assign total = sum_q + {9'd0, multiplier_product[22:8]};
    assign trial = shifted - (({9'd0, count_q} << 8) | {10'd0, fraction_q});

    always @(posedge clock) begin
        stage_q <= (stage_q << 1) | (8'd0 + {7'd0, gate_accept});
        magnitude_q <= voltage[14:0];
        if (voltage[15]) begin
            magnitude_q <= ~voltage[14:0];
        end
        if (gate_ready) begin
            whole_q <= half_period[16:8];
            fraction_q <= half_period[7:0];
        end
        if (gate_accept) begin
            head_q <= head_q + 9'd1;
        end
        too_long_q <= (stage_q[0] | stage_q[2]) & ((count_q > whole_q) | (count_q > longest)) & (|count_q[8:1]);
        leaving_q <= (leaving_q << 1) | (2'd0 + {1'd0, too_long_q});
        if (too_long_q) begin
            count_q <= count_q - 9'd1;
            has_beyond_q <= 1'b1;
        end else if (gate_accept) begin
            count_q <= count_q + 9'd1;
        end
        if (stage_q[0] | leaving_q[1]) begin
            sum_q <= sum_q + term + {23'd0, leaving_q[1]};
        end
        if (stage_q[4]) begin
            exact_q <= 1'b1;
            if (~has_beyond_q | (count_q != whole_q)) begin
                exact_q <= 1'b0;
                fraction_q <= 8'd0;
            end
        end
        if (stage_q[7]) begin
            remainder_q <= total[23:7];
            quotient_q <= {9'd0, total[6:0]} << 9;
            dividing_q <= 1'b1;
        end else if (trial[17]) begin
            remainder_q <= shifted[16:0];
            quotient_q <= quotient_q << 1;
        end else begin
            remainder_q <= trial[16:0];
            quotient_q <= (quotient_q << 1) | 16'd1;
        end
        if (dividing_q) begin
            busy_for_q <= busy_for_q + 5'd1;
        end
        if (busy_for_q == 5'd18) begin
            result_q <= multiplier_product[31:16] + {15'd0, multiplier_product[15]};
            result_valid_q <= exact_q;
        end
        if (reset | (busy_for_q == 5'd18)) begin
            busy_for_q <= 5'd0;
            dividing_q <= 1'b0;
        end
        if (reset) begin
            stage_q <= 8'd0;
            count_q <= 9'd0;
            sum_q <= 24'd0;
            too_long_q <= 1'b0;
            leaving_q <= 2'd0;
            has_beyond_q <= 1'b0;
            result_q <= 16'd0;
            result_valid_q <= 1'b0;
        end
    end

    wire unused = &{1'b0, multiplier_product[7:0]};
endmodule

module gridsense__mean_abs__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__mean_abs__magnitudes (
    input  wire clock,
    input  wire write,
    input  wire [8:0] write_address,
    input  wire [14:0] write_data,
    input  wire [8:0] read_address,
    output wire [14:0] read_data
);
    (* no_rw_check *)
    reg [14:0] memory [0:127];
    reg [14:0] word;
    assign read_data = word;
    integer i;
    initial for (i = 0; i < 128; i = i + 1) memory[i] = 15'd0;
    wire unused_write_address = &{1'b0, write_address[8:7]};
    wire unused_read_address = &{1'b0, read_address[8:7]};
    always @(posedge clock) begin
        if (write) memory[write_address[6:0]] <= write_data;
        word <= memory[read_address[6:0]];
    end
endmodule

module gridsense__mean_abs__multiplier (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg [15:0] a_q;
    reg [15:0] b_q;
    reg [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__estimators (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] voltage,
    input  wire disturbance,
    input  wire faulted,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [15:0] offset,
    output wire [17:0] period,
    output wire signal,
    output wire stuck,
    output wire settled,
    output wire [15:0] true_rms,
    output wire true_rms_valid,
    output wire [15:0] cycle_rms,
    output wire judging,
    output wire sag,
    output wire swell,
    output wire bypass,
    output wire [15:0] peak,
    output wire peak_valid,
    output wire [15:0] phase,
    output wire [27:0] pll_frequency,
    output wire [15:0] dq_amplitude,
    output wire dq_outside,
    output wire locked,
    output wire [27:0] frequency,
    output wire frequency_valid,
    output wire [15:0] fundamental,
    output wire [15:0] fundamental_phase,
    output wire [15:0] thd,
    output wire thd_valid,
    output wire [15:0] rocof,
    output wire rocof_valid,
    output wire [27:0] trip_frequency,
    output wire frequency_known,
    output wire frequency_steady,
    output wire [15:0] sin,
    output wire [15:0] cos,
    output wire synchronised,
    output wire is_low,
    output wire stays_low,
    output wire is_high,
    output wire stays_high,
    output wire is_gone
);
    wire datapath_in_valid;
    wire [31:0] datapath_inputs_0;
    wire [31:0] datapath_inputs_1;
    wire [31:0] datapath_inputs_2;
    wire datapath_out_valid;
    wire [31:0] datapath_outputs_0;
    wire [31:0] datapath_outputs_1;
    wire [31:0] datapath_outputs_10;
    wire [31:0] datapath_outputs_11;
    wire [31:0] datapath_outputs_12;
    wire [31:0] datapath_outputs_13;
    wire [31:0] datapath_outputs_14;
    wire [31:0] datapath_outputs_15;
    wire [31:0] datapath_outputs_16;
    wire [31:0] datapath_outputs_17;
    wire [31:0] datapath_outputs_18;
    wire [31:0] datapath_outputs_19;
    wire [31:0] datapath_outputs_2;
    wire [31:0] datapath_outputs_20;
    wire [31:0] datapath_outputs_21;
    wire [31:0] datapath_outputs_22;
    wire [31:0] datapath_outputs_23;
    wire [31:0] datapath_outputs_24;
    wire [31:0] datapath_outputs_25;
    wire [31:0] datapath_outputs_26;
    wire [31:0] datapath_outputs_27;
    wire [31:0] datapath_outputs_28;
    wire [31:0] datapath_outputs_29;
    wire [31:0] datapath_outputs_3;
    wire [31:0] datapath_outputs_30;
    wire [31:0] datapath_outputs_31;
    wire [31:0] datapath_outputs_32;
    wire [31:0] datapath_outputs_33;
    wire [31:0] datapath_outputs_34;
    wire [31:0] datapath_outputs_35;
    wire [31:0] datapath_outputs_36;
    wire [31:0] datapath_outputs_37;
    wire [31:0] datapath_outputs_4;
    wire [31:0] datapath_outputs_5;
    wire [31:0] datapath_outputs_6;
    wire [31:0] datapath_outputs_7;
    wire [31:0] datapath_outputs_8;
    wire [31:0] datapath_outputs_9;
    wire datapath_overrun;
    wire datapath_ready;
    wire datapath_reset;

    gridsense__estimators__datapath datapath (
        .clock(clock),
        .reset(datapath_reset),
        .in_valid(datapath_in_valid),
        .inputs_0(datapath_inputs_0),
        .inputs_1(datapath_inputs_1),
        .inputs_2(datapath_inputs_2),
        .ready(datapath_ready),
        .overrun(datapath_overrun),
        .out_valid(datapath_out_valid),
        .outputs_0(datapath_outputs_0),
        .outputs_1(datapath_outputs_1),
        .outputs_2(datapath_outputs_2),
        .outputs_3(datapath_outputs_3),
        .outputs_4(datapath_outputs_4),
        .outputs_5(datapath_outputs_5),
        .outputs_6(datapath_outputs_6),
        .outputs_7(datapath_outputs_7),
        .outputs_8(datapath_outputs_8),
        .outputs_9(datapath_outputs_9),
        .outputs_10(datapath_outputs_10),
        .outputs_11(datapath_outputs_11),
        .outputs_12(datapath_outputs_12),
        .outputs_13(datapath_outputs_13),
        .outputs_14(datapath_outputs_14),
        .outputs_15(datapath_outputs_15),
        .outputs_16(datapath_outputs_16),
        .outputs_17(datapath_outputs_17),
        .outputs_18(datapath_outputs_18),
        .outputs_19(datapath_outputs_19),
        .outputs_20(datapath_outputs_20),
        .outputs_21(datapath_outputs_21),
        .outputs_22(datapath_outputs_22),
        .outputs_23(datapath_outputs_23),
        .outputs_24(datapath_outputs_24),
        .outputs_25(datapath_outputs_25),
        .outputs_26(datapath_outputs_26),
        .outputs_27(datapath_outputs_27),
        .outputs_28(datapath_outputs_28),
        .outputs_29(datapath_outputs_29),
        .outputs_30(datapath_outputs_30),
        .outputs_31(datapath_outputs_31),
        .outputs_32(datapath_outputs_32),
        .outputs_33(datapath_outputs_33),
        .outputs_34(datapath_outputs_34),
        .outputs_35(datapath_outputs_35),
        .outputs_36(datapath_outputs_36),
        .outputs_37(datapath_outputs_37)
    );

    assign bypass = datapath_outputs_11[0];
    assign cos = datapath_outputs_31[30:15];
    assign cycle_rms = datapath_outputs_7[29:14];
    assign datapath_in_valid = in_valid;
    assign datapath_inputs_0 = {16'd0, voltage} << 16;
    assign datapath_inputs_1 = {31'd0, disturbance} << 31;
    assign datapath_inputs_2 = {31'd0, faulted} << 31;
    assign datapath_reset = reset;
    assign dq_amplitude = datapath_outputs_16[29:14];
    assign dq_outside = datapath_outputs_17[31];
    assign frequency = datapath_outputs_19[27:0];
    assign frequency_known = datapath_outputs_28[31];
    assign frequency_steady = datapath_outputs_29[31];
    assign frequency_valid = datapath_outputs_20[31];
    assign fundamental = datapath_outputs_21[29:14];
    assign fundamental_phase = datapath_outputs_22[31:16];
    assign is_gone = datapath_outputs_37[31];
    assign is_high = datapath_outputs_35[31];
    assign is_low = datapath_outputs_33[31];
    assign judging = datapath_outputs_8[31];
    assign locked = datapath_outputs_18[31];
    assign offset = datapath_outputs_0[29:14];
    assign out_valid = datapath_out_valid;
    assign overrun = datapath_overrun;
    assign peak = datapath_outputs_12[29:14];
    assign peak_valid = datapath_outputs_13[31];
    assign period = datapath_outputs_1[25:8];
    assign phase = datapath_outputs_14[31:16];
    assign pll_frequency = datapath_outputs_15[27:0];
    assign ready = datapath_ready;
    assign rocof = datapath_outputs_25[23:8];
    assign rocof_valid = datapath_outputs_26[31];
    assign sag = datapath_outputs_9[2];
    assign settled = datapath_outputs_4[31];
    assign signal = datapath_outputs_2[31];
    assign sin = datapath_outputs_30[30:15];
    assign stays_high = datapath_outputs_36[31];
    assign stays_low = datapath_outputs_34[31];
    assign stuck = datapath_outputs_3[31];
    assign swell = datapath_outputs_10[1];
    assign synchronised = datapath_outputs_32[31];
    assign thd = datapath_outputs_23[29:14];
    assign thd_valid = datapath_outputs_24[31];
    assign trip_frequency = datapath_outputs_27[27:0];
    assign true_rms = datapath_outputs_5[29:14];
    assign true_rms_valid = datapath_outputs_6[31];

    wire unused = &{1'b0, datapath_outputs_0[13:0], datapath_outputs_0[31:30], datapath_outputs_1[7:0], datapath_outputs_1[31:26], datapath_outputs_10[0], datapath_outputs_10[31:2], datapath_outputs_11[31:1], datapath_outputs_12[13:0], datapath_outputs_12[31:30], datapath_outputs_13[30:0], datapath_outputs_14[15:0], datapath_outputs_15[31:28], datapath_outputs_16[13:0], datapath_outputs_16[31:30], datapath_outputs_17[30:0], datapath_outputs_18[30:0], datapath_outputs_19[31:28], datapath_outputs_2[30:0], datapath_outputs_20[30:0], datapath_outputs_21[13:0], datapath_outputs_21[31:30], datapath_outputs_22[15:0], datapath_outputs_23[13:0], datapath_outputs_23[31:30], datapath_outputs_24[30:0], datapath_outputs_25[7:0], datapath_outputs_25[31:24], datapath_outputs_26[30:0], datapath_outputs_27[31:28], datapath_outputs_28[30:0], datapath_outputs_29[30:0], datapath_outputs_3[30:0], datapath_outputs_30[14:0], datapath_outputs_30[31], datapath_outputs_31[14:0], datapath_outputs_31[31], datapath_outputs_32[30:0], datapath_outputs_33[30:0], datapath_outputs_34[30:0], datapath_outputs_35[30:0], datapath_outputs_36[30:0], datapath_outputs_37[30:0], datapath_outputs_4[30:0], datapath_outputs_5[13:0], datapath_outputs_5[31:30], datapath_outputs_6[30:0], datapath_outputs_7[13:0], datapath_outputs_7[31:30], datapath_outputs_8[30:0], datapath_outputs_9[1:0], datapath_outputs_9[31:3]};
endmodule

module gridsense__estimators__datapath (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [31:0] inputs_0,
    input  wire [31:0] inputs_1,
    input  wire [31:0] inputs_2,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [31:0] outputs_0,
    output wire [31:0] outputs_1,
    output wire [31:0] outputs_2,
    output wire [31:0] outputs_3,
    output wire [31:0] outputs_4,
    output wire [31:0] outputs_5,
    output wire [31:0] outputs_6,
    output wire [31:0] outputs_7,
    output wire [31:0] outputs_8,
    output wire [31:0] outputs_9,
    output wire [31:0] outputs_10,
    output wire [31:0] outputs_11,
    output wire [31:0] outputs_12,
    output wire [31:0] outputs_13,
    output wire [31:0] outputs_14,
    output wire [31:0] outputs_15,
    output wire [31:0] outputs_16,
    output wire [31:0] outputs_17,
    output wire [31:0] outputs_18,
    output wire [31:0] outputs_19,
    output wire [31:0] outputs_20,
    output wire [31:0] outputs_21,
    output wire [31:0] outputs_22,
    output wire [31:0] outputs_23,
    output wire [31:0] outputs_24,
    output wire [31:0] outputs_25,
    output wire [31:0] outputs_26,
    output wire [31:0] outputs_27,
    output wire [31:0] outputs_28,
    output wire [31:0] outputs_29,
    output wire [31:0] outputs_30,
    output wire [31:0] outputs_31,
    output wire [31:0] outputs_32,
    output wire [31:0] outputs_33,
    output wire [31:0] outputs_34,
    output wire [31:0] outputs_35,
    output wire [31:0] outputs_36,
    output wire [31:0] outputs_37
);
    localparam [3:0] age_bits = 4'd10;
    localparam [12:0] age_mask = 13'd1023;
    localparam [3:0] divide_code = 4'd12;
    localparam [11:0] port_registers_0 = 12'd0;
    localparam [11:0] port_registers_1 = 12'd1;
    localparam [11:0] port_registers_10 = 12'd9;
    localparam [11:0] port_registers_11 = 12'd9;
    localparam [11:0] port_registers_12 = 12'd10;
    localparam [11:0] port_registers_13 = 12'd11;
    localparam [11:0] port_registers_14 = 12'd12;
    localparam [11:0] port_registers_15 = 12'd13;
    localparam [11:0] port_registers_16 = 12'd14;
    localparam [11:0] port_registers_17 = 12'd15;
    localparam [11:0] port_registers_18 = 12'd16;
    localparam [11:0] port_registers_19 = 12'd17;
    localparam [11:0] port_registers_2 = 12'd2;
    localparam [11:0] port_registers_20 = 12'd18;
    localparam [11:0] port_registers_21 = 12'd19;
    localparam [11:0] port_registers_22 = 12'd20;
    localparam [11:0] port_registers_23 = 12'd21;
    localparam [11:0] port_registers_24 = 12'd22;
    localparam [11:0] port_registers_25 = 12'd23;
    localparam [11:0] port_registers_26 = 12'd22;
    localparam [11:0] port_registers_27 = 12'd24;
    localparam [11:0] port_registers_28 = 12'd25;
    localparam [11:0] port_registers_29 = 12'd26;
    localparam [11:0] port_registers_3 = 12'd3;
    localparam [11:0] port_registers_30 = 12'd27;
    localparam [11:0] port_registers_31 = 12'd28;
    localparam [11:0] port_registers_32 = 12'd29;
    localparam [11:0] port_registers_33 = 12'd30;
    localparam [11:0] port_registers_34 = 12'd31;
    localparam [11:0] port_registers_35 = 12'd32;
    localparam [11:0] port_registers_36 = 12'd33;
    localparam [11:0] port_registers_37 = 12'd34;
    localparam [11:0] port_registers_4 = 12'd4;
    localparam [11:0] port_registers_5 = 12'd5;
    localparam [11:0] port_registers_6 = 12'd6;
    localparam [11:0] port_registers_7 = 12'd7;
    localparam [11:0] port_registers_8 = 12'd8;
    localparam [11:0] port_registers_9 = 12'd9;
    localparam [3:0] root_code = 4'd13;
    localparam [3:0] rotate_code = 4'd15;
    localparam [3:0] store_code = 4'd11;
    localparam [3:0] vector_code = 4'd14;

    reg [31:0] a_q;
    initial a_q = 32'd0;
    reg [31:0] b_q;
    initial b_q = 32'd0;
    reg [11:0] destination_q;
    initial destination_q = 12'd0;
    reg dividing_q;
    initial dividing_q = 1'b0;
    reg [31:0] held_inputs_0_q;
    initial held_inputs_0_q = 32'd0;
    reg [31:0] held_inputs_1_q;
    initial held_inputs_1_q = 32'd0;
    reg [31:0] held_inputs_2_q;
    initial held_inputs_2_q = 32'd0;
    reg [31:0] ports_0_q;
    initial ports_0_q = 32'd0;
    reg [31:0] ports_10_q;
    initial ports_10_q = 32'd0;
    reg [31:0] ports_11_q;
    initial ports_11_q = 32'd0;
    reg [31:0] ports_12_q;
    initial ports_12_q = 32'd0;
    reg [31:0] ports_13_q;
    initial ports_13_q = 32'd0;
    reg [31:0] ports_14_q;
    initial ports_14_q = 32'd0;
    reg [31:0] ports_15_q;
    initial ports_15_q = 32'd0;
    reg [31:0] ports_16_q;
    initial ports_16_q = 32'd0;
    reg [31:0] ports_17_q;
    initial ports_17_q = 32'd0;
    reg [31:0] ports_18_q;
    initial ports_18_q = 32'd0;
    reg [31:0] ports_19_q;
    initial ports_19_q = 32'd0;
    reg [31:0] ports_1_q;
    initial ports_1_q = 32'd0;
    reg [31:0] ports_20_q;
    initial ports_20_q = 32'd0;
    reg [31:0] ports_21_q;
    initial ports_21_q = 32'd0;
    reg [31:0] ports_22_q;
    initial ports_22_q = 32'd0;
    reg [31:0] ports_23_q;
    initial ports_23_q = 32'd0;
    reg [31:0] ports_24_q;
    initial ports_24_q = 32'd0;
    reg [31:0] ports_25_q;
    initial ports_25_q = 32'd0;
    reg [31:0] ports_26_q;
    initial ports_26_q = 32'd0;
    reg [31:0] ports_27_q;
    initial ports_27_q = 32'd0;
    reg [31:0] ports_28_q;
    initial ports_28_q = 32'd0;
    reg [31:0] ports_29_q;
    initial ports_29_q = 32'd0;
    reg [31:0] ports_2_q;
    initial ports_2_q = 32'd0;
    reg [31:0] ports_30_q;
    initial ports_30_q = 32'd0;
    reg [31:0] ports_31_q;
    initial ports_31_q = 32'd0;
    reg [31:0] ports_32_q;
    initial ports_32_q = 32'd0;
    reg [31:0] ports_33_q;
    initial ports_33_q = 32'd0;
    reg [31:0] ports_34_q;
    initial ports_34_q = 32'd0;
    reg [31:0] ports_35_q;
    initial ports_35_q = 32'd0;
    reg [31:0] ports_36_q;
    initial ports_36_q = 32'd0;
    reg [31:0] ports_37_q;
    initial ports_37_q = 32'd0;
    reg [31:0] ports_3_q;
    initial ports_3_q = 32'd0;
    reg [31:0] ports_4_q;
    initial ports_4_q = 32'd0;
    reg [31:0] ports_5_q;
    initial ports_5_q = 32'd0;
    reg [31:0] ports_6_q;
    initial ports_6_q = 32'd0;
    reg [31:0] ports_7_q;
    initial ports_7_q = 32'd0;
    reg [31:0] ports_8_q;
    initial ports_8_q = 32'd0;
    reg [31:0] ports_9_q;
    initial ports_9_q = 32'd0;
    reg rooting_q;
    initial rooting_q = 1'b0;
    reg rotating_q;
    initial rotating_q = 1'b0;
    reg selecting_q;
    initial selecting_q = 1'b0;
    reg [1:0] storing_q;
    initial storing_q = 2'd0;
    reg vectoring_q;
    initial vectoring_q = 1'b0;
    reg writing_q;
    initial writing_q = 1'b0;

    wire [31:0] alu_a;
    wire [31:0] alu_b;
    wire [31:0] alu_bitwise;
    wire alu_cancel;
    wire [3:0] alu_execute;
    wire alu_passing_a;
    wire [31:0] alu_sum;
    wire [11:0] bank_a_read_address;
    wire [31:0] bank_a_read_data;
    wire bank_a_write;
    wire [11:0] bank_a_write_address;
    wire [31:0] bank_a_write_data;
    wire [11:0] bank_b_read_address;
    wire [31:0] bank_b_read_data;
    wire bank_b_write;
    wire [11:0] bank_b_write_address;
    wire [31:0] bank_b_write_data;
    wire [31:0] cordic_a;
    wire [31:0] cordic_angle_out;
    wire [31:0] cordic_b;
    wire cordic_start_rotate;
    wire cordic_start_vector;
    wire [31:0] cordic_x_out;
    wire [31:0] cordic_y_out;
    wire [31:0] divider_dividend;
    wire [31:0] divider_divisor;
    wire [31:0] divider_quotient;
    wire divider_start;
    wire [14:0] history_address;
    wire [31:0] history_read_data;
    wire history_write;
    wire [31:0] history_write_data;
    wire [12:0] place;
    wire [31:0] product_a;
    wire [31:0] product_b;
    wire [31:0] product_early_a;
    wire [31:0] product_early_b;
    wire [31:0] product_scaled;
    wire [31:0] product_times;
    wire [31:0] root_radicand;
    wire [31:0] root_result;
    wire root_start;
    wire [3:0] selector_code;
    wire [31:0] selector_extra;
    wire [31:0] selector_result;
    wire [31:0] selector_sources_0;
    wire [31:0] selector_sources_1;
    wire [31:0] selector_sources_10;
    wire [31:0] selector_sources_11;
    wire [31:0] selector_sources_12;
    wire [31:0] selector_sources_13;
    wire [31:0] selector_sources_14;
    wire [31:0] selector_sources_2;
    wire [31:0] selector_sources_3;
    wire [31:0] selector_sources_4;
    wire [31:0] selector_sources_5;
    wire [31:0] selector_sources_6;
    wire [31:0] selector_sources_7;
    wire [31:0] selector_sources_8;
    wire [31:0] selector_sources_9;
    wire [11:0] sequencer_a;
    wire [11:0] sequencer_b;
    wire [1:0] sequencer_channel;
    wire sequencer_clearing;
    wire [11:0] sequencer_destination;
    wire [3:0] sequencer_execute;
    wire [12:0] sequencer_head;
    wire sequencer_in_valid;
    wire sequencer_out_valid;
    wire sequencer_overrun;
    wire sequencer_ready;
    wire sequencer_reset;
    wire sequencer_retune;
    wire [3:0] sequencer_source;
    wire sequencer_variant;

    gridsense__estimators__datapath__sequencer sequencer (
        .clock(clock),
        .reset(sequencer_reset),
        .in_valid(sequencer_in_valid),
        .retune(sequencer_retune),
        .variant(sequencer_variant),
        .ready(sequencer_ready),
        .overrun(sequencer_overrun),
        .out_valid(sequencer_out_valid),
        .head(sequencer_head),
        .channel(sequencer_channel),
        .a(sequencer_a),
        .b(sequencer_b),
        .execute(sequencer_execute),
        .source(sequencer_source),
        .destination(sequencer_destination),
        .clearing(sequencer_clearing)
    );
    gridsense__estimators__datapath__bank_a bank_a (
        .clock(clock),
        .write(bank_a_write),
        .write_address(bank_a_write_address),
        .write_data(bank_a_write_data),
        .read_address(bank_a_read_address),
        .read_data(bank_a_read_data)
    );
    gridsense__estimators__datapath__bank_b bank_b (
        .clock(clock),
        .write(bank_b_write),
        .write_address(bank_b_write_address),
        .write_data(bank_b_write_data),
        .read_address(bank_b_read_address),
        .read_data(bank_b_read_data)
    );
    gridsense__estimators__datapath__alu alu (
        .clock(clock),
        .execute(alu_execute),
        .passing_a(alu_passing_a),
        .a(alu_a),
        .b(alu_b),
        .sum(alu_sum),
        .bitwise(alu_bitwise),
        .cancel(alu_cancel)
    );
    gridsense__estimators__datapath__product product (
        .clock(clock),
        .early_a(product_early_a),
        .early_b(product_early_b),
        .a(product_a),
        .b(product_b),
        .times(product_times),
        .scaled(product_scaled)
    );
    gridsense__estimators__datapath__divider divider (
        .clock(clock),
        .start(divider_start),
        .dividend(divider_dividend),
        .divisor(divider_divisor),
        .quotient(divider_quotient)
    );
    gridsense__estimators__datapath__root root (
        .clock(clock),
        .start(root_start),
        .radicand(root_radicand),
        .result(root_result)
    );
    gridsense__estimators__datapath__cordic cordic (
        .clock(clock),
        .start_vector(cordic_start_vector),
        .start_rotate(cordic_start_rotate),
        .a(cordic_a),
        .b(cordic_b),
        .x_out(cordic_x_out),
        .y_out(cordic_y_out),
        .angle_out(cordic_angle_out)
    );
    gridsense__estimators__datapath__history history (
        .clock(clock),
        .write(history_write),
        .address(history_address),
        .write_data(history_write_data),
        .read_data(history_read_data)
    );
    gridsense__estimators__datapath__selector selector (
        .clock(clock),
        .code(selector_code),
        .sources_0(selector_sources_0),
        .sources_1(selector_sources_1),
        .sources_2(selector_sources_2),
        .sources_3(selector_sources_3),
        .sources_4(selector_sources_4),
        .sources_5(selector_sources_5),
        .sources_6(selector_sources_6),
        .sources_7(selector_sources_7),
        .sources_8(selector_sources_8),
        .sources_9(selector_sources_9),
        .sources_10(selector_sources_10),
        .sources_11(selector_sources_11),
        .sources_12(selector_sources_12),
        .sources_13(selector_sources_13),
        .sources_14(selector_sources_14),
        .extra(selector_extra),
        .result(selector_result)
    );

    assign alu_a = a_q;
    assign alu_b = b_q;
    assign alu_execute = sequencer_execute;
    assign alu_passing_a = storing_q[0];
    assign bank_a_read_address = sequencer_a;
    assign bank_a_write = writing_q;
    assign bank_a_write_address = destination_q;
    assign bank_a_write_data = selector_result;
    assign bank_b_read_address = sequencer_b;
    assign bank_b_write = writing_q;
    assign bank_b_write_address = destination_q;
    assign bank_b_write_data = selector_result;
    assign cordic_a = a_q;
    assign cordic_b = b_q;
    assign cordic_start_rotate = rotating_q;
    assign cordic_start_vector = vectoring_q;
    assign divider_dividend = a_q;
    assign divider_divisor = b_q;
    assign divider_start = dividing_q;
    assign history_address = {2'd0, place & age_mask} | ({13'd0, sequencer_channel} << age_bits);
    assign history_write = storing_q[1];
    assign history_write_data = alu_bitwise;
    assign out_valid = sequencer_out_valid;
    assign outputs_0 = ports_0_q;
    assign outputs_1 = ports_1_q;
    assign outputs_10 = ports_10_q;
    assign outputs_11 = ports_11_q;
    assign outputs_12 = ports_12_q;
    assign outputs_13 = ports_13_q;
    assign outputs_14 = ports_14_q;
    assign outputs_15 = ports_15_q;
    assign outputs_16 = ports_16_q;
    assign outputs_17 = ports_17_q;
    assign outputs_18 = ports_18_q;
    assign outputs_19 = ports_19_q;
    assign outputs_2 = ports_2_q;
    assign outputs_20 = ports_20_q;
    assign outputs_21 = ports_21_q;
    assign outputs_22 = ports_22_q;
    assign outputs_23 = ports_23_q;
    assign outputs_24 = ports_24_q;
    assign outputs_25 = ports_25_q;
    assign outputs_26 = ports_26_q;
    assign outputs_27 = ports_27_q;
    assign outputs_28 = ports_28_q;
    assign outputs_29 = ports_29_q;
    assign outputs_3 = ports_3_q;
    assign outputs_30 = ports_30_q;
    assign outputs_31 = ports_31_q;
    assign outputs_32 = ports_32_q;
    assign outputs_33 = ports_33_q;
    assign outputs_34 = ports_34_q;
    assign outputs_35 = ports_35_q;
    assign outputs_36 = ports_36_q;
    assign outputs_37 = ports_37_q;
    assign outputs_4 = ports_4_q;
    assign outputs_5 = ports_5_q;
    assign outputs_6 = ports_6_q;
    assign outputs_7 = ports_7_q;
    assign outputs_8 = ports_8_q;
    assign outputs_9 = ports_9_q;
    assign overrun = sequencer_overrun;
    assign place = sequencer_head - alu_sum[28:16];
    assign product_a = a_q;
    assign product_b = b_q;
    assign product_early_a = bank_a_read_data;
    assign product_early_b = bank_b_read_data;
    assign ready = sequencer_ready;
    assign root_radicand = a_q;
    assign root_start = rooting_q;
    assign selector_code = sequencer_source;
    assign selector_extra = 32'd0;
    assign selector_sources_0 = alu_sum;
    assign selector_sources_1 = alu_bitwise;
    assign selector_sources_10 = held_inputs_0_q;
    assign selector_sources_11 = held_inputs_1_q;
    assign selector_sources_12 = held_inputs_2_q;
    assign selector_sources_13 = 32'd0;
    assign selector_sources_14 = 32'd0;
    assign selector_sources_2 = product_times;
    assign selector_sources_3 = product_scaled;
    assign selector_sources_4 = history_read_data;
    assign selector_sources_5 = divider_quotient;
    assign selector_sources_6 = root_result;
    assign selector_sources_7 = cordic_x_out;
    assign selector_sources_8 = cordic_y_out;
    assign selector_sources_9 = cordic_angle_out;
    assign sequencer_in_valid = in_valid;
    assign sequencer_reset = reset;
    assign sequencer_retune = 1'b0;
    assign sequencer_variant = 1'b0;

    always @(posedge clock) begin
        a_q <= bank_a_read_data;
        b_q <= bank_b_read_data;
        storing_q <= (storing_q << 1) + {1'd0, sequencer_execute == store_code};
        dividing_q <= sequencer_execute == divide_code;
        rooting_q <= sequencer_execute == root_code;
        vectoring_q <= sequencer_execute == vector_code;
        rotating_q <= sequencer_execute == rotate_code;
        if (sequencer_ready) begin
            held_inputs_0_q <= inputs_0;
        end
        if (sequencer_ready) begin
            held_inputs_1_q <= inputs_1;
        end
        if (sequencer_ready) begin
            held_inputs_2_q <= inputs_2;
        end
        selecting_q <= (|sequencer_source) & ~reset;
        writing_q <= ((selecting_q & ~alu_cancel) | sequencer_clearing) & ~reset;
        destination_q <= sequencer_destination;
        if (reset) begin
            ports_0_q <= 32'd0;
            ports_1_q <= 32'd0;
            ports_2_q <= 32'd0;
            ports_3_q <= 32'd0;
            ports_4_q <= 32'd0;
            ports_5_q <= 32'd0;
            ports_6_q <= 32'd0;
            ports_7_q <= 32'd0;
            ports_8_q <= 32'd0;
            ports_9_q <= 32'd0;
            ports_10_q <= 32'd0;
            ports_11_q <= 32'd0;
            ports_12_q <= 32'd0;
            ports_13_q <= 32'd0;
            ports_14_q <= 32'd0;
            ports_15_q <= 32'd0;
            ports_16_q <= 32'd0;
            ports_17_q <= 32'd0;
            ports_18_q <= 32'd0;
            ports_19_q <= 32'd0;
            ports_20_q <= 32'd0;
            ports_21_q <= 32'd0;
            ports_22_q <= 32'd0;
            ports_23_q <= 32'd0;
            ports_24_q <= 32'd0;
            ports_25_q <= 32'd0;
            ports_26_q <= 32'd0;
            ports_27_q <= 32'd0;
            ports_28_q <= 32'd0;
            ports_29_q <= 32'd0;
            ports_30_q <= 32'd0;
            ports_31_q <= 32'd0;
            ports_32_q <= 32'd0;
            ports_33_q <= 32'd0;
            ports_34_q <= 32'd0;
            ports_35_q <= 32'd0;
            ports_36_q <= 32'd0;
            ports_37_q <= 32'd0;
        end else if (writing_q) begin
            if (destination_q == port_registers_0) begin
                ports_0_q <= selector_result;
            end
            if (destination_q == port_registers_1) begin
                ports_1_q <= selector_result;
            end
            if (destination_q == port_registers_2) begin
                ports_2_q <= selector_result;
            end
            if (destination_q == port_registers_3) begin
                ports_3_q <= selector_result;
            end
            if (destination_q == port_registers_4) begin
                ports_4_q <= selector_result;
            end
            if (destination_q == port_registers_5) begin
                ports_5_q <= selector_result;
            end
            if (destination_q == port_registers_6) begin
                ports_6_q <= selector_result;
            end
            if (destination_q == port_registers_7) begin
                ports_7_q <= selector_result;
            end
            if (destination_q == port_registers_8) begin
                ports_8_q <= selector_result;
            end
            if (destination_q == port_registers_9) begin
                ports_9_q <= selector_result;
            end
            if (destination_q == port_registers_10) begin
                ports_10_q <= selector_result;
            end
            if (destination_q == port_registers_11) begin
                ports_11_q <= selector_result;
            end
            if (destination_q == port_registers_12) begin
                ports_12_q <= selector_result;
            end
            if (destination_q == port_registers_13) begin
                ports_13_q <= selector_result;
            end
            if (destination_q == port_registers_14) begin
                ports_14_q <= selector_result;
            end
            if (destination_q == port_registers_15) begin
                ports_15_q <= selector_result;
            end
            if (destination_q == port_registers_16) begin
                ports_16_q <= selector_result;
            end
            if (destination_q == port_registers_17) begin
                ports_17_q <= selector_result;
            end
            if (destination_q == port_registers_18) begin
                ports_18_q <= selector_result;
            end
            if (destination_q == port_registers_19) begin
                ports_19_q <= selector_result;
            end
            if (destination_q == port_registers_20) begin
                ports_20_q <= selector_result;
            end
            if (destination_q == port_registers_21) begin
                ports_21_q <= selector_result;
            end
            if (destination_q == port_registers_22) begin
                ports_22_q <= selector_result;
            end
            if (destination_q == port_registers_23) begin
                ports_23_q <= selector_result;
            end
            if (destination_q == port_registers_24) begin
                ports_24_q <= selector_result;
            end
            if (destination_q == port_registers_25) begin
                ports_25_q <= selector_result;
            end
            if (destination_q == port_registers_26) begin
                ports_26_q <= selector_result;
            end
            if (destination_q == port_registers_27) begin
                ports_27_q <= selector_result;
            end
            if (destination_q == port_registers_28) begin
                ports_28_q <= selector_result;
            end
            if (destination_q == port_registers_29) begin
                ports_29_q <= selector_result;
            end
            if (destination_q == port_registers_30) begin
                ports_30_q <= selector_result;
            end
            if (destination_q == port_registers_31) begin
                ports_31_q <= selector_result;
            end
            if (destination_q == port_registers_32) begin
                ports_32_q <= selector_result;
            end
            if (destination_q == port_registers_33) begin
                ports_33_q <= selector_result;
            end
            if (destination_q == port_registers_34) begin
                ports_34_q <= selector_result;
            end
            if (destination_q == port_registers_35) begin
                ports_35_q <= selector_result;
            end
            if (destination_q == port_registers_36) begin
                ports_36_q <= selector_result;
            end
            if (destination_q == port_registers_37) begin
                ports_37_q <= selector_result;
            end
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire retune,
    input  wire variant,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [12:0] head,
    output wire [1:0] channel,
    output wire [11:0] a,
    output wire [11:0] b,
    output wire [3:0] execute,
    output wire [3:0] source,
    output wire [11:0] destination,
    output wire clearing
);
    localparam [12:0] address_mask = 13'd1023;
    localparam [12:0] before_slots_0 = 13'd330;
    localparam [1:0] channel_mask = 2'd0;
    localparam [12:0] channel_slots_0 = 13'd332;
    localparam [12:0] channel_slots_1 = 13'd501;
    localparam [12:0] channel_slots_2 = 13'd670;
    localparam [12:0] channel_slots_3 = 13'd839;
    localparam [12:0] channel_start = 13'd35;
    localparam [11:0] destination_mask = 12'd255;
    localparam [0:0] has_channels = 1'b0;
    localparam [12:0] idle = 13'd34;
    localparam [1:0] last_channel = 2'd0;
    localparam [11:0] last_cleared = 12'd195;
    localparam [12:0] last_of_start_up = 13'd33;
    localparam [12:0] lead_slots_0 = 13'd332;
    localparam [12:0] lead_slots_1 = 13'd501;
    localparam [12:0] lead_slots_2 = 13'd670;
    localparam [12:0] lead_slots_3 = 13'd839;
    localparam [12:0] retune_start = 13'd34;
    localparam [12:0] slot_ends_0 = 13'd499;
    localparam [12:0] slot_ends_1 = 13'd668;
    localparam [12:0] slot_ends_2 = 13'd837;
    localparam [12:0] slot_ends_3 = 13'd1006;

    reg [12:0] address_q;
    initial address_q = 13'd0;
    reg at_branch_q;
    initial at_branch_q = 1'b0;
    reg at_end_q;
    initial at_end_q = 1'b0;
    reg [1:0] channels_done_q;
    initial channels_done_q = 2'd0;
    reg cleared_q;
    initial cleared_q = 1'b0;
    reg fetched_q;
    initial fetched_q = 1'b0;
    reg [12:0] finished_q;
    initial finished_q = 13'd0;
    reg led_q;
    initial led_q = 1'b0;
    reg started_up_q;
    initial started_up_q = 1'b0;

    wire asleep;
    wire [12:0] control_store_address;
    wire [43:0] control_store_read_data;
    wire [1:0] decoder_channel;
    wire [3:0] decoder_execute;
    wire [11:0] decoder_registers_0;
    wire [11:0] decoder_registers_1;
    wire [11:0] decoder_registers_2;
    wire [3:0] decoder_source;
    wire decoder_variant;
    wire [43:0] decoder_word;
    wire finishing;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire in_channel;
    wire [12:0] slot_start;
    wire timers_0_due;
    wire timers_0_finishing;
    wire [12:0] timers_0_head;
    wire timers_0_reset;
    wire timers_1_due;
    wire timers_1_finishing;
    wire [12:0] timers_1_head;
    wire timers_1_reset;
    wire timers_2_due;
    wire timers_2_finishing;
    wire [12:0] timers_2_head;
    wire timers_2_reset;

    gridsense__estimators__datapath__sequencer__timers_0 timers_0 (
        .clock(clock),
        .reset(timers_0_reset),
        .finishing(timers_0_finishing),
        .head(timers_0_head),
        .due(timers_0_due)
    );
    gridsense__estimators__datapath__sequencer__timers_1 timers_1 (
        .clock(clock),
        .reset(timers_1_reset),
        .finishing(timers_1_finishing),
        .head(timers_1_head),
        .due(timers_1_due)
    );
    gridsense__estimators__datapath__sequencer__timers_2 timers_2 (
        .clock(clock),
        .reset(timers_2_reset),
        .finishing(timers_2_finishing),
        .head(timers_2_head),
        .due(timers_2_due)
    );
    gridsense__estimators__datapath__sequencer__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__estimators__datapath__sequencer__control_store control_store (
        .clock(clock),
        .address(control_store_address),
        .read_data(control_store_read_data)
    );
    gridsense__estimators__datapath__sequencer__decoder decoder (
        .word(decoder_word),
        .channel(decoder_channel),
        .variant(decoder_variant),
        .registers_0(decoder_registers_0),
        .registers_1(decoder_registers_1),
        .registers_2(decoder_registers_2),
        .execute(decoder_execute),
        .source(decoder_source)
    );

    assign a = decoder_registers_0;
    assign asleep = clearing & finished_q[1] & ~a[0];
    assign b = decoder_registers_1;
    assign channel = channels_done_q & channel_mask;
    assign clearing = ~cleared_q;
    assign control_store_address = address_q;
    assign decoder_channel = channel;
    assign decoder_variant = variant;
    assign decoder_word = control_store_read_data;
    assign destination = clearing ? (finished_q[11:0] & destination_mask) : decoder_registers_2;
    assign execute = (fetched_q & ~reset) ? decoder_execute : 4'd0;
    assign finishing = at_end_q & (in_channel == has_channels) & (channel == last_channel);
    assign gate_finish = finishing;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = ~started_up_q;
    assign head = finished_q;
    assign in_channel = led_q & has_channels;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign slot_start = (timers_2_due & in_channel) ? channel_slots_2 : timers_2_due ? lead_slots_2 : (timers_1_due & in_channel) ? channel_slots_1 : timers_1_due ? lead_slots_1 : (timers_0_due & in_channel) ? channel_slots_0 : timers_0_due ? lead_slots_0 : in_channel ? channel_slots_3 : lead_slots_3;
    assign source = (fetched_q & ~reset) ? decoder_source : 4'd0;
    assign timers_0_finishing = finishing;
    assign timers_0_head = finished_q;
    assign timers_0_reset = reset;
    assign timers_1_finishing = finishing;
    assign timers_1_head = finished_q;
    assign timers_1_reset = reset;
    assign timers_2_finishing = finishing;
    assign timers_2_head = finished_q;
    assign timers_2_reset = reset;

    always @(posedge clock) begin
        fetched_q <= 1'b1;
        if (clearing) begin
            cleared_q <= (destination == last_cleared) & ~asleep;
        end
        if (finishing | (clearing & ~asleep)) begin
            finished_q <= finished_q + 13'd1;
        end
        if (cleared_q & (address_q == last_of_start_up)) begin
            started_up_q <= 1'b1;
        end
        if (cleared_q & (~gate_ready | in_valid)) begin
            address_q <= (address_q + 13'd1) & address_mask;
        end
        at_branch_q <= 1'b0;
        if (address_q == before_slots_0) begin
            at_branch_q <= 1'b1;
        end
        at_end_q <= 1'b0;
        if (address_q == slot_ends_0) begin
            at_end_q <= 1'b1;
        end
        if (address_q == slot_ends_1) begin
            at_end_q <= 1'b1;
        end
        if (address_q == slot_ends_2) begin
            at_end_q <= 1'b1;
        end
        if (address_q == slot_ends_3) begin
            at_end_q <= 1'b1;
        end
        if (finishing) begin
            address_q <= idle;
            led_q <= 1'b0;
            channels_done_q <= 2'd0;
        end else if (at_end_q) begin
            address_q <= channel_start;
            led_q <= 1'b1;
            channels_done_q <= channel + {1'd0, in_channel};
        end else if (at_branch_q) begin
            address_q <= slot_start;
        end
        if (retune) begin
            address_q <= retune_start;
            started_up_q <= 1'b0;
        end
        if (reset) begin
            address_q <= 13'd0;
            at_branch_q <= 1'b0;
            at_end_q <= 1'b0;
            led_q <= 1'b0;
            channels_done_q <= 2'd0;
            cleared_q <= 1'b0;
            started_up_q <= 1'b0;
            fetched_q <= 1'b0;
            finished_q <= 13'd0;
        end
    end

    wire unused = &{1'b0, gate_accept};
endmodule

module gridsense__estimators__datapath__sequencer__timers_0 (
    input  wire clock,
    input  wire reset,
    input  wire finishing,
    input  wire [12:0] head,
    output wire due
);
    localparam [23:0] at = 24'd0;
    localparam [23:0] head_mask = 24'd3;
    localparam [23:0] last = 24'd0;
    localparam [23:0] own_mask = 24'd0;

    reg [23:0] count_q;
    initial count_q = 24'd0;

    wire [23:0] own;

    assign due = (({11'd0, head} & head_mask) | own) == at;
    assign own = count_q & own_mask;

    always @(posedge clock) begin
        if (reset | (finishing & (own == last))) begin
            count_q <= 24'd0;
        end else if (finishing) begin
            count_q <= own + 24'd1;
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer__timers_1 (
    input  wire clock,
    input  wire reset,
    input  wire finishing,
    input  wire [12:0] head,
    output wire due
);
    localparam [23:0] at = 24'd1;
    localparam [23:0] head_mask = 24'd3;
    localparam [23:0] last = 24'd0;
    localparam [23:0] own_mask = 24'd0;

    reg [23:0] count_q;
    initial count_q = 24'd0;

    wire [23:0] own;

    assign due = (({11'd0, head} & head_mask) | own) == at;
    assign own = count_q & own_mask;

    always @(posedge clock) begin
        if (reset | (finishing & (own == last))) begin
            count_q <= 24'd0;
        end else if (finishing) begin
            count_q <= own + 24'd1;
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer__timers_2 (
    input  wire clock,
    input  wire reset,
    input  wire finishing,
    input  wire [12:0] head,
    output wire due
);
    localparam [23:0] at = 24'd2;
    localparam [23:0] head_mask = 24'd3;
    localparam [23:0] last = 24'd0;
    localparam [23:0] own_mask = 24'd0;

    reg [23:0] count_q;
    initial count_q = 24'd0;

    wire [23:0] own;

    assign due = (({11'd0, head} & head_mask) | own) == at;
    assign own = count_q & own_mask;

    always @(posedge clock) begin
        if (reset | (finishing & (own == last))) begin
            count_q <= 24'd0;
        end else if (finishing) begin
            count_q <= own + 24'd1;
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer__control_store (
    input  wire clock,
    input  wire [12:0] address,
    output wire [43:0] read_data
);
    reg [33:0] memory [0:1007];
    reg [33:0] word;
    assign read_data = {10'd0, word};
    initial begin memory[0] = 34'h1; memory[1] = 34'h1d6eb; memory[2] = 34'hdd8eb; memory[3] = 34'h8dd6eb; end
    initial begin memory[4] = 34'h8c8dd6eb; memory[5] = 34'h1588ddaeb; memory[6] = 34'h2ec8ddceb; memory[7] = 34'hac8ddeeb; end
    initial begin memory[8] = 34'h15c8de0eb; memory[9] = 34'hd88de0eb; memory[10] = 34'h1088de0eb; memory[11] = 34'hfc8de2eb; end
    initial begin memory[12] = 34'h16c8de4eb; memory[13] = 34'h1688de6eb; memory[14] = 34'h10c8de6eb; memory[15] = 34'h1f88de6eb; end
    initial begin memory[16] = 34'h2dc8de6eb; memory[17] = 34'h2e08de6eb; memory[18] = 34'h2ac8de6eb; memory[19] = 34'h2b48de6eb; end
    initial begin memory[20] = 34'h2bc8de6eb; memory[21] = 34'h2c08de6eb; memory[22] = 34'h2c48de6eb; memory[23] = 34'h2cc8de8eb; end
    initial begin memory[24] = 34'h2d48deaeb; memory[25] = 34'h2d88de0eb; memory[26] = 34'h1248deceb; memory[27] = 34'h1288ddaeb; end
    initial begin memory[28] = 34'h1f08de0eb; memory[29] = 34'h2208c0000; memory[30] = 34'h290800000; memory[31] = 34'h11c000000; end
    initial begin memory[32] = 34'h0; memory[33] = 34'h0; memory[34] = 34'h0; memory[35] = 34'h1f423; end
    initial begin memory[36] = 34'h1f623; memory[37] = 34'h1f223; memory[38] = 34'h141f823; memory[39] = 34'h30542102b; end
    initial begin memory[40] = 34'h30941fa23; memory[41] = 34'h30d4a142b; memory[42] = 34'h31082122b; memory[43] = 34'h314c236a5; end
    initial begin memory[44] = 34'h3194182c2; memory[45] = 34'h31d45f4ef; memory[46] = 34'h3204212c6; memory[47] = 34'h324c214c6; end
    initial begin memory[48] = 34'h32941f4f0; memory[49] = 34'h315418ac9; memory[50] = 34'h30d4188c3; memory[51] = 34'h311463cca; end
    initial begin memory[52] = 34'h3084184c1; memory[53] = 34'h3250e38ca; memory[54] = 34'h32881f62a; memory[55] = 34'h32d017ca6; end
    initial begin memory[56] = 34'h3044194c1; memory[57] = 34'ha9017cbf; memory[58] = 34'h3284192eb; memory[59] = 34'h304c582ee; end
    initial begin memory[60] = 34'h3307d92c9; memory[61] = 34'h304e000c1; memory[62] = 34'h32c85fccb; memory[63] = 34'h304485a2c; end
    initial begin memory[64] = 34'h3109188c3; memory[65] = 34'h3048618c1; memory[66] = 34'h310418824; memory[67] = 34'h336d40000; end
    initial begin memory[68] = 34'h3048182eb; memory[69] = 34'h33905fac6; memory[70] = 34'h30449eec1; memory[71] = 34'h33c819ceb; end
    initial begin memory[72] = 34'h340044ace; memory[73] = 34'h419cce; memory[74] = 34'h334e1a0cd; memory[75] = 34'h14881822e; end
    initial begin memory[76] = 34'h334c224ce; memory[77] = 34'h30440a4eb; memory[78] = 34'h341045ecd; memory[79] = 34'h34440a4ce; end
    initial begin memory[80] = 34'h348e060cd; memory[81] = 34'h34c821acd; memory[82] = 34'h34924a452; memory[83] = 34'h33c8048cf; end
    initial begin memory[84] = 34'h3350980bf; memory[85] = 34'h33c81a4cf; memory[86] = 34'h334c61ccd; memory[87] = 34'h33c419ed2; end
    initial begin memory[88] = 34'h348c580a6; memory[89] = 34'h350419c52; memory[90] = 34'h33d060ccf; memory[91] = 34'h34841a0d2; end
    initial begin memory[92] = 34'h354c40000; memory[93] = 34'h34841a4cd; memory[94] = 34'h33cd9a0cf; memory[95] = 34'h340840000; end
    initial begin memory[96] = 34'h358400000; memory[97] = 34'h35e000000; memory[98] = 34'h3064182d5; memory[99] = 34'h35685acd7; end
    initial begin memory[100] = 34'h33c41accf; memory[101] = 34'h35b000000; memory[102] = 34'h3280194ee; memory[103] = 34'hfdaceb; end
    initial begin memory[104] = 34'h35cc5acd6; memory[105] = 34'h360619a27; memory[106] = 34'h3648c62d7; memory[107] = 34'h364a462d8; end
    initial begin memory[108] = 34'h368a60e2a; memory[109] = 34'h35ca5b226; memory[110] = 34'h36085f02d; memory[111] = 34'ha84dae33; end
    initial begin memory[112] = 34'h9c81b032; memory[113] = 34'h35c41f62a; memory[114] = 34'h36045b427; memory[115] = 34'h35c51ae3a; end
    initial begin memory[116] = 34'h36889f4d8; memory[117] = 34'h36ca9f4d7; memory[118] = 34'h370a9b4c6; memory[119] = 34'h36085b6ca; end
    initial begin memory[120] = 34'h35c4da2c3; memory[121] = 34'h30c85b0c4; memory[122] = 34'h31055aec4; memory[123] = 34'h3289454c3; end
    initial begin memory[124] = 34'hcca072c4; memory[125] = 34'hc889fc3a; memory[126] = 34'h318806634; memory[127] = 34'h310446434; end
    initial begin memory[128] = 34'he84594c3; memory[129] = 34'h32855a029; memory[130] = 34'h34081f43a; memory[131] = 34'h3186616c6; end
    initial begin memory[132] = 34'ha48194d0; memory[133] = 34'he80e3acf; memory[134] = 34'h818c29; memory[135] = 34'h3190452ed; end
    initial begin memory[136] = 34'h33c6dfa2b; memory[137] = 34'h310c988c6; memory[138] = 34'h3448c0000; memory[139] = 34'h310819ec4; end
    initial begin memory[140] = 34'h33e31a2d5; memory[141] = 34'h31e418ec8; memory[142] = 34'h34685a2c1; memory[143] = 34'h35c4222cf; end
    initial begin memory[144] = 34'h360dc0000; memory[145] = 34'h3748080eb; memory[146] = 34'he8c5b42b; memory[147] = 34'h3104588d8; end
    initial begin memory[148] = 34'h33c419e3a; memory[149] = 34'h36011ee52; memory[150] = 34'h8078eb; memory[151] = 34'h35d0e3ad7; end
    initial begin memory[152] = 34'h3688076eb; memory[153] = 34'h378cc0000; memory[154] = 34'h10081aec6; memory[155] = 34'h318ce26d7; end
    initial begin memory[156] = 34'h35ca226d7; memory[157] = 34'h37ca08240; memory[158] = 34'h3788056eb; memory[159] = 34'h3184d9adf; end
    initial begin memory[160] = 34'h32091b4c8; memory[161] = 34'h3688454d8; memory[162] = 34'h3206084c8; memory[163] = 34'h334819adb; end
    initial begin memory[164] = 34'h3680daed1; memory[165] = 34'h81a6c8; memory[166] = 34'h320d616da; memory[167] = 34'h334819ad8; end
    initial begin memory[168] = 34'h34cd40000; memory[169] = 34'h334819acf; memory[170] = 34'h33d05a6ce; memory[171] = 34'h34c41a652; end
    initial begin memory[172] = 34'h10581aec7; memory[173] = 34'h35f400000; memory[174] = 34'h368c08041; memory[175] = 34'h35cf9f4d7; end
    initial begin memory[176] = 34'h33cf59e29; memory[177] = 34'h35c05aede; memory[178] = 34'h419ec6; memory[179] = 34'h31840e8d6; end
    initial begin memory[180] = 34'hf0688e46; memory[181] = 34'hec8188d5; memory[182] = 34'h35842283c; memory[183] = 34'h1184076eb; end
    initial begin memory[184] = 34'h2b80da6c6; memory[185] = 34'hb1f43b; memory[186] = 34'h31128ead6; memory[187] = 34'h318a4eec9; end
    initial begin memory[188] = 34'h310a8ecc8; memory[189] = 34'h35899aed1; memory[190] = 34'h324818cc4; memory[191] = 34'h32065b824; end
    initial begin memory[192] = 34'h2e890f0c9; memory[193] = 34'h310a59ac7; memory[194] = 34'h31c8590d6; memory[195] = 34'h324407e3e; end
    initial begin memory[196] = 34'h2e4023eba; memory[197] = 34'h41bac1; memory[198] = 34'h305063eb9; memory[199] = 34'h320415ceb; end
    initial begin memory[200] = 34'h2b0c40000; memory[201] = 34'h334419cc8; memory[202] = 34'h31cc192c7; memory[203] = 34'h325d558ae; end
    initial begin memory[204] = 34'h314818a7e; memory[205] = 34'h338d98eae; memory[206] = 34'h314818a03; memory[207] = 34'h320d99cc8; end
    initial begin memory[208] = 34'h338800052; memory[209] = 34'h31cc18eac; memory[210] = 34'h33c400000; memory[211] = 34'h344c192c8; end
    initial begin memory[212] = 34'h34e0158ac; memory[213] = 34'h354c08cf1; memory[214] = 34'h326bd92d1; memory[215] = 34'h358c19ad1; end
    initial begin memory[216] = 34'h310c18cc4; memory[217] = 34'h319b19ac8; memory[218] = 34'h320c18e36; memory[219] = 34'h334c604d3; end
    initial begin memory[220] = 34'h32041f4c8; memory[221] = 34'h254f62ed5; memory[222] = 34'h34c006ac7; memory[223] = 34'hc5fec5; end
    initial begin memory[224] = 34'h314412aca; memory[225] = 34'h250cd58d3; memory[226] = 34'h3088000c2; memory[227] = 34'h329055cd3; end
    initial begin memory[228] = 34'h3404128d0; memory[229] = 34'h354cd58cd; memory[230] = 34'h35c819437; memory[231] = 34'h370d158c8; end
    initial begin memory[232] = 34'h37481fc2d; memory[233] = 34'h378c20ad1; memory[234] = 34'h3284194dc; memory[235] = 34'hb4cd5ccd; end
    initial begin memory[236] = 34'h3588182d6; memory[237] = 34'h37cc558c4; memory[238] = 34'h354414cd5; memory[239] = 34'h164c55cc4; end
    initial begin memory[240] = 34'h3244192ce; memory[241] = 34'h338c55cc8; memory[242] = 34'h38040b243; memory[243] = 34'h2d0d99cce; end
    initial begin memory[244] = 34'h318819ec6; memory[245] = 34'h338c00000; memory[246] = 34'h33c4168c4; memory[247] = 34'h2c8c00000; end
    initial begin memory[248] = 34'h385c00000; memory[249] = 34'h158168d3; memory[250] = 34'h388c164cd; memory[251] = 34'h38e0168cd; end
    initial begin memory[252] = 34'h72407ae2; memory[253] = 34'h6cc232ce; memory[254] = 34'h388c164c4; memory[255] = 34'h390c164c8; end
    initial begin memory[256] = 34'h394c168c8; memory[257] = 34'h398c164d3; memory[258] = 34'h31cc22cc7; memory[259] = 34'h338c234ce; end
    initial begin memory[260] = 34'h39cc00000; memory[261] = 34'h3a0c00000; memory[262] = 34'h3a4c22ae6; memory[263] = 34'h3a8e642eb; end
    initial begin memory[264] = 34'h3708dbcdc; memory[265] = 34'h3988d8a23; memory[266] = 34'h314860aa5; memory[267] = 34'hdc41a025; end
    initial begin memory[268] = 34'h8c41c0ca; memory[269] = 34'h32045a6c8; memory[270] = 34'h9445fcdb; memory[271] = 34'h32855f42d; end
    initial begin memory[272] = 34'h340a61edf; memory[273] = 34'h34c9e30c2; memory[274] = 34'hb4a5aed6; memory[275] = 34'hb485c29b; end
    initial begin memory[276] = 34'h308422037; memory[277] = 34'h3585c8a44; memory[278] = 34'h26c820623; memory[279] = 34'h31469aa28; end
    initial begin memory[280] = 34'h1108228e6; memory[281] = 34'h8c4240c8; memory[282] = 34'ha0040000; memory[283] = 34'h419ce4; end
    initial begin memory[284] = 34'h33905c6e5; memory[285] = 34'h354460025; memory[286] = 34'h35c6870da; memory[287] = 34'h35499aa3a; end
    initial begin memory[288] = 34'h949d8a2d; memory[289] = 34'h3149d8cc9; memory[290] = 34'h3a885d2e7; memory[291] = 34'h31445c4e8; end
    initial begin memory[292] = 34'h31845b251; memory[293] = 34'h32469a0b8; memory[294] = 34'h33c81bacf; memory[295] = 34'h14445a6d1; end
    initial begin memory[296] = 34'h2e04e0823; memory[297] = 34'h304a58ec1; memory[298] = 34'h31c8190ce; memory[299] = 34'h8c5588cd; end
    initial begin memory[300] = 34'hf885aeb1; memory[301] = 34'h29441dc9b; memory[302] = 34'h310647ceb; memory[303] = 34'h2c48dd4eb; end
    initial begin memory[304] = 34'h26c8d88b7; memory[305] = 34'h308088eb; memory[306] = 34'h284c4e4c; memory[307] = 34'h2dc8e0225; end
    initial begin memory[308] = 34'h50a59c7e; memory[309] = 34'h13089aab3; memory[310] = 34'h948192b5; memory[311] = 34'h1f84184eb; end
    initial begin memory[312] = 34'h2cc4d8cad; memory[313] = 34'h2d4819eb6; memory[314] = 34'h384056eb; memory[315] = 34'h2b44d8aeb; end
    initial begin memory[316] = 34'h2d88d8eeb; memory[317] = 34'h4ac50ec; memory[318] = 34'h242c0a03; memory[319] = 34'h1806c3; end
    initial begin memory[320] = 34'h9182b0; memory[321] = 34'h1c8006d8; memory[322] = 34'h2c51b83f; memory[323] = 34'h2c08194ab; end
    initial begin memory[324] = 34'h1841acaf; memory[325] = 34'hfc41a8cc; memory[326] = 34'h2ac41a4cb; memory[327] = 34'h2bc440000; end
    initial begin memory[328] = 34'h298400000; memory[329] = 34'h2fc000000; memory[330] = 34'h0; memory[331] = 34'h0; end
    initial begin memory[332] = 34'h22eb; memory[333] = 34'he6611; memory[334] = 34'ha958ab; memory[335] = 34'h304815cad; end
    initial begin memory[336] = 34'h3040158af; memory[337] = 34'h15cb0; memory[338] = 34'hc164b1; memory[339] = 34'h308c168b3; end
    initial begin memory[340] = 34'h30cc164b5; memory[341] = 34'h310c168b6; memory[342] = 34'h314c23c7c; memory[343] = 34'h318c278b7; end
    initial begin memory[344] = 34'h31cc278b8; memory[345] = 34'h320c24e79; memory[346] = 34'h32502627c; memory[347] = 34'h328c158ad; end
    initial begin memory[348] = 34'h32cc15cab; memory[349] = 34'h330c158b0; memory[350] = 34'h334c15caf; memory[351] = 34'h338c164b3; end
    initial begin memory[352] = 34'h33cc168b1; memory[353] = 34'h340c164b6; memory[354] = 34'h344c168b5; memory[355] = 34'h348c27cb7; end
    initial begin memory[356] = 34'h34cc27cb8; memory[357] = 34'h350c21081; memory[358] = 34'h354c26ab7; memory[359] = 34'h358c26ab8; end
    initial begin memory[360] = 34'h35cc00000; memory[361] = 34'h360c00000; memory[362] = 34'h308c186c2; memory[363] = 34'h30cc18ac4; end
    initial begin memory[364] = 34'h310418ec6; memory[365] = 34'h3144192c8; memory[366] = 34'h31841947d; memory[367] = 34'h31c4268c1; end
    initial begin memory[368] = 34'h32065eec5; memory[369] = 34'h1f4827ac7; memory[370] = 34'h30401eec6; memory[371] = 34'hfaf1; end
    initial begin memory[372] = 34'hfe7ac8; memory[373] = 34'h324c090c1; memory[374] = 34'h364c610c5; memory[375] = 34'h36840dc6f; end
    initial begin memory[376] = 34'h36cd210c6; memory[377] = 34'h32481b2c9; memory[378] = 34'h314c26cc5; memory[379] = 34'h3244192da; end
    initial begin memory[380] = 34'h31cc270c7; memory[381] = 34'h36441b6eb; memory[382] = 34'h318c66cc6; memory[383] = 34'h31c418ecb; end
    initial begin memory[384] = 34'h320c270c8; memory[385] = 34'h318418ccc; memory[386] = 34'h230c00000; memory[387] = 34'h32c41b6db; end
    initial begin memory[388] = 34'h238e118eb; memory[389] = 34'h33085188c; memory[390] = 34'h320611ceb; memory[391] = 34'h368851c8e; end
    initial begin memory[392] = 34'h36860fec5; memory[393] = 34'h3209590f2; memory[394] = 34'h3208404f3; memory[395] = 34'h36c524479; end
    initial begin memory[396] = 34'h3208590da; memory[397] = 34'h37069fc49; memory[398] = 34'h36c81fcdb; memory[399] = 34'h36841b8c8; end
    initial begin memory[400] = 34'h1244df4db; memory[401] = 34'h1fcaa7eda; memory[402] = 34'h320aa607d; memory[403] = 34'h36c89f449; end
    initial begin memory[404] = 34'h368a4fef5; memory[405] = 34'h374b1e8c8; memory[406] = 34'h1241cf4eb; memory[407] = 34'h8e50db; end
    initial begin memory[408] = 34'h1248210db; memory[409] = 34'h36e000000; memory[410] = 34'h37a400000; memory[411] = 34'h328c194dd; end
    initial begin memory[412] = 34'h37cc6467a; memory[413] = 34'h3806492f3; memory[414] = 34'h384914e28; memory[415] = 34'h36c85becd; end
    initial begin memory[416] = 34'h33441bae1; memory[417] = 34'h338559c60; memory[418] = 34'h33c81a0cf; memory[419] = 34'h34045a4d1; end
    initial begin memory[420] = 34'h34445a8d3; memory[421] = 34'h34845acd5; memory[422] = 34'h34c45c0db; memory[423] = 34'h334419a12; end
    initial begin memory[424] = 34'h33c4e52cf; memory[425] = 34'h34481a27d; memory[426] = 34'h35041fc4a; memory[427] = 34'h354407439; end
    initial begin memory[428] = 34'h3444e48d1; memory[429] = 34'h12885b8d4; memory[430] = 34'h3144d00c5; memory[431] = 34'h344948cd1; end
    initial begin memory[432] = 34'h3248592d7; memory[433] = 34'h35841b2d8; memory[434] = 34'h35c41f44a; memory[435] = 34'h3286594ce; end
    initial begin memory[436] = 34'h36081b4f4; memory[437] = 34'h129b1bcce; memory[438] = 34'h1c401f4d1; memory[439] = 34'he950d0; end
    initial begin memory[440] = 34'h3148254c5; memory[441] = 34'h344da6ed3; memory[442] = 34'h33882567b; memory[443] = 34'h33d1672cf; end
    initial begin memory[444] = 34'h340818aa9; memory[445] = 34'h348c274d2; memory[446] = 34'h34c419caa; memory[447] = 34'h2a4c276cd; end
    initial begin memory[448] = 34'h32441eac9; memory[449] = 34'h2a8de5ad5; memory[450] = 34'h31c81a6c7; memory[451] = 34'h128c1a0c5; end
    initial begin memory[452] = 34'h3144192c6; memory[453] = 34'h318c1a0ce; memory[454] = 34'hc4418ecb; memory[455] = 34'h31cc264d7; end
    initial begin memory[456] = 34'h314418acc; memory[457] = 34'h324c172ca; memory[458] = 34'h32c4102d6; memory[459] = 34'h330c174d8; end
    initial begin memory[460] = 34'h334424ad1; memory[461] = 34'h200c172d8; memory[462] = 34'h338424c7b; memory[463] = 34'hb8d574ca; end
    initial begin memory[464] = 34'h32881a4cf; memory[465] = 34'h340e80000; memory[466] = 34'h3448258d5; memory[467] = 34'h33cc00000; end
    initial begin memory[468] = 34'h348425c31; memory[469] = 34'hd1aa5e7b; memory[470] = 34'h234958aa9; memory[471] = 34'hc48596aa; end
    initial begin memory[472] = 34'h34c4494f3; memory[473] = 34'h318518ec6; memory[474] = 34'h31c8198c9; memory[475] = 34'h308418480; end
    initial begin memory[476] = 34'h32441a02e; memory[477] = 34'h330699e34; memory[478] = 34'h33ca9a631; memory[479] = 34'hb8a98ce1; end
    initial begin memory[480] = 34'hd09d8ae1; memory[481] = 34'hc49d8ee1; memory[482] = 34'h2109d96e1; memory[483] = 34'h2a49dc28a; end
    initial begin memory[484] = 34'h2188d9a7c; memory[485] = 34'h2a88182c8; memory[486] = 34'h2285d84d4; memory[487] = 34'h11c8d92c3; end
    initial begin memory[488] = 34'h1208198c4; memory[489] = 34'h644194ce; memory[490] = 34'h23c41a4d1; memory[491] = 34'h24044fcf3; end
    initial begin memory[492] = 34'h264519ef6; memory[493] = 34'h2688422eb; memory[494] = 34'h1a84c24eb; memory[495] = 34'h1b88c50eb; end
    initial begin memory[496] = 34'h608c0000; memory[497] = 34'h68800000; memory[498] = 34'h29c000000; memory[499] = 34'h0; end
    initial begin memory[500] = 34'h0; memory[501] = 34'h1fc4d; memory[502] = 34'h23c4f; memory[503] = 34'h411a8e; end
    initial begin memory[504] = 34'h304411a8c; memory[505] = 34'h13c024e83; memory[506] = 34'h182f5; memory[507] = 34'h131ee50; end
    initial begin memory[508] = 34'h30900564f; memory[509] = 34'h30cc68c50; memory[510] = 34'h310418490; memory[511] = 34'h314c1868f; end
    initial begin memory[512] = 34'h30801848e; memory[513] = 34'hc1868c; memory[514] = 34'h140c2927a; memory[515] = 34'h30cc00000; end
    initial begin memory[516] = 34'h318c00000; memory[517] = 34'h31cc18af7; memory[518] = 34'h30cc586c6; memory[519] = 34'h1e841d623; end
    initial begin memory[520] = 34'h30c458ec3; memory[521] = 34'h318410a84; memory[522] = 34'h31c418ac3; memory[523] = 34'h3205df6c5; end
    initial begin memory[524] = 34'h324a9f4c6; memory[525] = 34'h13ca9fcc8; memory[526] = 34'h314a98e4e; memory[527] = 34'h318810e86; end
    initial begin memory[528] = 34'h32041fac5; memory[529] = 34'h31c4a82c5; memory[530] = 34'h3288284c5; memory[531] = 34'h3140280c5; end
    initial begin memory[532] = 34'h14194c9; memory[533] = 34'h3257990c6; memory[534] = 34'h32965f6c5; memory[535] = 34'h32c84a4eb; end
    initial begin memory[536] = 34'h3184594c9; memory[537] = 34'h328440000; memory[538] = 34'h3244192cb; memory[539] = 34'h3298594c5; end
    initial begin memory[540] = 34'h3184190c6; memory[541] = 34'h320300000; memory[542] = 34'h18cc7; memory[543] = 34'h10194c8; end
    initial begin memory[544] = 34'h314058ac8; memory[545] = 34'h40a452; memory[546] = 34'h314e210c5; memory[547] = 34'h31881fc4b; end
    initial begin memory[548] = 34'h325000000; memory[549] = 34'h31841d6c6; memory[550] = 34'h328c09802; memory[551] = 34'h318518ccb; end
    initial begin memory[552] = 34'h32c84a652; memory[553] = 34'h314458cc5; memory[554] = 34'h3184056cb; memory[555] = 34'h330040000; end
    initial begin memory[556] = 34'h419250; memory[557] = 34'h3352a9a8b; memory[558] = 34'h338960aca; memory[559] = 34'h140a59ac8; end
    initial begin memory[560] = 34'h318819cc6; memory[561] = 34'h328000000; memory[562] = 34'h429818; memory[563] = 34'h3150594c5; end
    initial begin memory[564] = 34'h3205598eb; memory[565] = 34'h3288504c5; memory[566] = 34'h12c4598cc; memory[567] = 34'h318629cc6; end
    initial begin memory[568] = 34'h330800000; memory[569] = 34'h3184194eb; memory[570] = 34'h33a040000; memory[571] = 34'h33c400000; end
    initial begin memory[572] = 34'h3228190cc; memory[573] = 34'h18581161a; memory[574] = 34'h3184d8cf9; memory[575] = 34'h3288594ca; end
    initial begin memory[576] = 34'h31861f4c6; memory[577] = 34'h330b6a0eb; memory[578] = 34'h3200e8e50; memory[579] = 34'ha97623; end
    initial begin memory[580] = 34'h320859cc8; memory[581] = 34'h1404496c1; memory[582] = 34'h33844bccf; memory[583] = 34'h34045fc55; end
    initial begin memory[584] = 34'h344429688; memory[585] = 34'h3185d8cd0; memory[586] = 34'h1548988ca; memory[587] = 34'h320819ceb; end
    initial begin memory[588] = 34'h310069050; memory[589] = 34'h419cce; memory[590] = 34'h32121905e; memory[591] = 34'h308818451; end
    initial begin memory[592] = 34'h320c694ce; memory[593] = 34'h32840c8c2; memory[594] = 34'h338c40000; memory[595] = 34'h3404000c2; end
    initial begin memory[596] = 34'h344c5a2c3; memory[597] = 34'h348498ceb; memory[598] = 34'h310858819; memory[599] = 34'h34c5d9aeb; end
    initial begin memory[600] = 34'h35084a8f3; memory[601] = 34'h22c50a8cc; memory[602] = 34'h3448a10d1; memory[603] = 34'h318818cc6; end
    initial begin memory[604] = 34'h321e194c8; memory[605] = 34'h328819cd3; memory[606] = 34'h350c80000; memory[607] = 34'h334819acd; end
    initial begin memory[608] = 34'h3392188eb; memory[609] = 34'h34c8686cd; memory[610] = 34'h3446988c4; memory[611] = 34'h310a1f455; end
    initial begin memory[612] = 34'h334a68ac8; memory[613] = 34'h3109e7ed1; memory[614] = 34'h1548688cd; memory[615] = 34'h15464acfa; end
    initial begin memory[616] = 34'h32085fc56; memory[617] = 34'h3344188f8; memory[618] = 34'h3104592f9; memory[619] = 34'h15845eed3; end
    initial begin memory[620] = 34'h3246606cb; memory[621] = 34'h344a944c3; memory[622] = 34'h34c9df456; memory[623] = 34'h32ca590ce; end
    initial begin memory[624] = 34'h28c8942c3; memory[625] = 34'h1589d9a64; memory[626] = 34'h3208140c3; memory[627] = 34'h2885caad1; end
    initial begin memory[628] = 34'h33491088a; memory[629] = 34'h2849d0c8a; memory[630] = 34'h3449d1608; memory[631] = 34'h21488aaeb; end
    initial begin memory[632] = 34'h21c8d8404; memory[633] = 34'h308a18ccc; memory[634] = 34'h88da0d4; memory[635] = 34'h3348608cb; end
    initial begin memory[636] = 34'h3106588d1; memory[637] = 34'h318891489; memory[638] = 34'h32c8914eb; memory[639] = 34'hc8d8c8a; end
    initial begin memory[640] = 34'h3309d9004; memory[641] = 34'h18c8cacf3; memory[642] = 34'h224919e8a; memory[643] = 34'h109de4eb; end
    initial begin memory[644] = 34'h908df4eb; memory[645] = 34'h1788d9c9d; memory[646] = 34'h1508d98c6; memory[647] = 34'h2288992c3; end
    initial begin memory[648] = 34'h2749d8ac3; memory[649] = 34'h17c9dfcc2; memory[650] = 34'h160959ac8; memory[651] = 34'h2089ca2c3; end
    initial begin memory[652] = 34'he09ca2c3; memory[653] = 34'h19098a4c4; memory[654] = 34'h2809da67a; memory[655] = 34'h144a9a4bb; end
    initial begin memory[656] = 34'h14c829eca; memory[657] = 34'h1e841f4eb; memory[658] = 34'h2ec4d96ce; memory[659] = 34'h1a49d82c3; end
    initial begin memory[660] = 34'h130998ec3; memory[661] = 34'hac980000; memory[662] = 34'h134800000; memory[663] = 34'h138000000; end
    initial begin memory[664] = 34'h0; memory[665] = 34'h0; memory[666] = 34'h0; memory[667] = 34'h0; end
    initial begin memory[668] = 34'h0; memory[669] = 34'h0; memory[670] = 34'h1366f; memory[671] = 34'h15386f; end
    initial begin memory[672] = 34'h94d2eb; memory[673] = 34'h3048ec269; memory[674] = 34'h308a926eb; memory[675] = 34'h30c8edcc1; end
    initial begin memory[676] = 34'h30c8122eb; memory[677] = 34'h3100ee071; memory[678] = 34'h82c0c3; memory[679] = 34'h314e5ee59; end
    initial begin memory[680] = 34'h318812491; memory[681] = 34'h30ce63c5a; memory[682] = 34'h308818cc2; memory[683] = 34'h314c2be07; end
    initial begin memory[684] = 34'h30c42c4c3; memory[685] = 34'h31906b25a; memory[686] = 34'h31c400e93; memory[687] = 34'h320e6b05a; end
    initial begin memory[688] = 34'h32481dcc6; memory[689] = 34'h310e6c6c8; memory[690] = 34'h3208026eb; memory[691] = 34'h3190c0000; end
    initial begin memory[692] = 34'h348188c5; memory[693] = 34'h3112586eb; memory[694] = 34'h32884b45b; memory[695] = 34'h31446e213; end
    initial begin memory[696] = 34'h32c6986c3; memory[697] = 34'h330a2a2c5; memory[698] = 34'h310a984c6; memory[699] = 34'h32c8198eb; end
    initial begin memory[700] = 34'h3140594ca; memory[701] = 34'h41fcc4; memory[702] = 34'h309058afb; memory[703] = 34'h3147196fe; end
    initial begin memory[704] = 34'h32cc598cc; memory[705] = 34'h31461f4c5; memory[706] = 34'h334b6ba60; memory[707] = 34'h30804b8eb; end
    initial begin memory[708] = 34'h468e0e; memory[709] = 34'h3384420cd; memory[710] = 34'h3084984ff; memory[711] = 34'h33c84b85c; end
    initial begin memory[712] = 34'h338619c61; memory[713] = 34'h34084b243; memory[714] = 34'h30855fc43; memory[715] = 34'h34481fc57; end
    initial begin memory[716] = 34'h338419ccf; memory[717] = 34'h10c4da0cd; memory[718] = 34'h15c8d8500; memory[719] = 34'h3088660d1; end
    initial begin memory[720] = 34'h33449f443; memory[721] = 34'h33ca5f457; memory[722] = 34'h340a5e2c2; memory[723] = 34'h10c9d9ecd; end
    initial begin memory[724] = 34'h15c8ebcd0; memory[725] = 34'h10c86aa3f; memory[726] = 34'h31c698e96; memory[727] = 34'h33481fc5d; end
    initial begin memory[728] = 34'hfc40b057; memory[729] = 34'h31c4886c7; memory[730] = 34'h1748cbd01; memory[731] = 34'h33c840000; end
    initial begin memory[732] = 34'h33441a2cd; memory[733] = 34'h341d18b04; memory[734] = 34'h338819c3e; memory[735] = 34'h345818b06; end
    initial begin memory[736] = 34'h34842ac3f; memory[737] = 34'hf8e62cce; memory[738] = 34'h338818e43; memory[739] = 34'hfcdd8b05; end
    initial begin memory[740] = 34'h33882c8ce; memory[741] = 34'hf8c18b07; memory[742] = 34'h33842d2ce; memory[743] = 34'h348c2a4d2; end
    initial begin memory[744] = 34'h32c4196ce; memory[745] = 34'h348e58ad2; memory[746] = 34'h32c82cecb; memory[747] = 34'h338c18ad2; end
    initial begin memory[748] = 34'hc042d8cb; memory[749] = 34'h310c188ce; memory[750] = 34'h32c70b443; memory[751] = 34'h338ddf45d; end
    initial begin memory[752] = 34'h32ca6cacb; memory[753] = 34'hfc8004cf; memory[754] = 34'h1744ad4cb; memory[755] = 34'h32c80aefc; end
    initial begin memory[756] = 34'h33446b8cd; memory[757] = 34'h33c5da05f; memory[758] = 34'h34489a0d1; memory[759] = 34'h174889702; end
    initial begin memory[760] = 34'h348858e3e; memory[761] = 34'h330459843; memory[762] = 34'h34c58b63f; memory[763] = 34'h30c84b8c3; end
    initial begin memory[764] = 34'h334459ad1; memory[765] = 34'h34452a694; memory[766] = 34'h35096a695; memory[767] = 34'h35494baf3; end
    initial begin memory[768] = 34'h33090c4cc; memory[769] = 34'h35889a41d; memory[770] = 34'h3408da0f3; memory[771] = 34'h34c912ed3; end
    initial begin memory[772] = 34'h35c91fc88; memory[773] = 34'h35481aa08; memory[774] = 34'h3304ea8cc; memory[775] = 34'h22081acfd; end
    initial begin memory[776] = 34'h2045a010; memory[777] = 34'h3404daed3; memory[778] = 34'h34c89aad2; memory[779] = 34'h3248c26c9; end
    initial begin memory[780] = 34'h310858ac4; memory[781] = 34'h3544130cc; memory[782] = 34'h3398d8ace; memory[783] = 34'h1c880d303; end
    initial begin memory[784] = 34'h32cc58acb; memory[785] = 34'h35842c069; memory[786] = 34'h314c58acf; memory[787] = 34'h33c42d0d6; end
    initial begin memory[788] = 34'h30cc2aec3; memory[789] = 34'h33c42dacf; memory[790] = 34'h334c2b6cd; memory[791] = 34'h33c42cccf; end
    initial begin memory[792] = 34'h334c194cd; memory[793] = 34'h33c42d6cf; memory[794] = 34'h328c194cd; memory[795] = 34'h33441f488; end
    initial begin memory[796] = 34'h344e6b6d1; memory[797] = 34'h34081a008; memory[798] = 34'h220deb6d4; memory[799] = 34'h32881a0ca; end
    initial begin memory[800] = 34'hd4c00000; memory[801] = 34'h3284194d1; memory[802] = 34'h340c1a608; memory[803] = 34'h31c5d9ec7; end
    initial begin memory[804] = 34'h32082b4c8; memory[805] = 34'hd8419a5a; memory[806] = 34'h25841945b; memory[807] = 34'h108418e5c; end
    initial begin memory[808] = 34'h1684184c9; memory[809] = 34'h16c518863; memory[810] = 34'h1709cc2d2; memory[811] = 34'h409decd5; end
    initial begin memory[812] = 34'h749d9ccb; memory[813] = 34'h180899804; memory[814] = 34'h2208986c5; memory[815] = 34'h1b08adec1; end
    initial begin memory[816] = 34'h1b4898c6e; memory[817] = 34'h1ac9930eb; memory[818] = 34'h26c8da099; memory[819] = 34'h27081909a; end
    initial begin memory[820] = 34'h1cc000000; memory[821] = 34'h0; memory[822] = 34'hc00000; memory[823] = 34'h19cc00000; end
    initial begin memory[824] = 34'h1a0000000; memory[825] = 34'h0; memory[826] = 34'h0; memory[827] = 34'h0; end
    initial begin memory[828] = 34'h0; memory[829] = 34'h0; memory[830] = 34'h0; memory[831] = 34'h0; end
    initial begin memory[832] = 34'h0; memory[833] = 34'h0; memory[834] = 34'h0; memory[835] = 34'h0; end
    initial begin memory[836] = 34'h0; memory[837] = 34'h0; memory[838] = 34'h0; memory[839] = 34'hd067; end
    initial begin memory[840] = 34'h3944eb; memory[841] = 34'hd40eb; memory[842] = 34'h8d42a0; memory[843] = 34'h304a546a2; end
    initial begin memory[844] = 34'h308a6f879; memory[845] = 34'h30880cc65; memory[846] = 34'h3044526eb; memory[847] = 34'h1e44d22eb; end
    initial begin memory[848] = 34'h3048d82c2; memory[849] = 34'h30ca52491; memory[850] = 34'h310a80e93; memory[851] = 34'h308a982eb; end
    initial begin memory[852] = 34'h310845a08; memory[853] = 34'h30c51eec2; memory[854] = 34'h314a582c1; memory[855] = 34'h30ca186c4; end
    initial begin memory[856] = 34'h308a9fc97; memory[857] = 34'h3148186f3; memory[858] = 34'h310518479; memory[859] = 34'h25ca58404; end
    initial begin memory[860] = 34'h30ca18b0c; memory[861] = 34'h1e484a0f9; memory[862] = 34'h1e472a2c4; memory[863] = 34'h31429f497; end
    initial begin memory[864] = 34'ha4f2c2; memory[865] = 34'h3108586c5; memory[866] = 34'h25c4c9702; memory[867] = 34'h30c8432f3; end
    initial begin memory[868] = 34'h3145030eb; memory[869] = 34'h30c8d870b; memory[870] = 34'h318866618; memory[871] = 34'h31c68d66a; end
    initial begin memory[872] = 34'h32089fca4; memory[873] = 34'h31c818c1a; memory[874] = 34'h3184dd8c8; memory[875] = 34'h2909c0000; end
    initial begin memory[876] = 34'h3208268c7; memory[877] = 34'h25e2706c1; memory[878] = 34'h30480d8c6; memory[879] = 34'h31e8ae82b; end
    initial begin memory[880] = 34'h30c812ec3; memory[881] = 34'h304d30ec1; memory[882] = 34'h31881f4a4; memory[883] = 34'h31ce702c7; end
    initial begin memory[884] = 34'h318818c66; memory[885] = 34'h290c31269; memory[886] = 34'h32440cac5; memory[887] = 34'h198df1069; end
    initial begin memory[888] = 34'h32881f4c9; memory[889] = 34'h198eb0c69; memory[890] = 34'h1148308c7; memory[891] = 34'h324d9f6ca; end
    initial begin memory[892] = 34'h19482f6c2; memory[893] = 34'h3090188fb; memory[894] = 34'h311b31445; memory[895] = 34'h31d022ac9; end
    initial begin memory[896] = 34'h329271845; memory[897] = 34'h32c80e065; memory[898] = 34'h324c58ec7; memory[899] = 34'h31c41dac8; end
    initial begin memory[900] = 34'h320de28c9; memory[901] = 34'h30881fcc2; memory[902] = 34'h290c4e2c8; memory[903] = 34'h32040f62c; end
    initial begin memory[904] = 34'h3250e2c93; memory[905] = 34'h4c8148f3; memory[906] = 34'h320d2ecc8; memory[907] = 34'h3308026f9; end
    initial begin memory[908] = 34'h334c6ee50; memory[909] = 34'hf440970a; memory[910] = 34'h330c71ccc; memory[911] = 34'h1d8423c9f; end
    initial begin memory[912] = 34'h338c2f050; memory[913] = 34'h1d04198c1; memory[914] = 34'h3050af250; memory[915] = 34'h330812a94; end
    initial begin memory[916] = 34'h48cef450; memory[917] = 34'h1d48192bd; memory[918] = 34'h324c22867; memory[919] = 34'h1dc40da12; end
    initial begin memory[920] = 34'h33cca2868; memory[921] = 34'h1e0819a1a; memory[922] = 34'h3350c0000; memory[923] = 34'h298812709; end
    initial begin memory[924] = 34'h341061045; memory[925] = 34'h2fc4056f7; memory[926] = 34'h345b00000; memory[927] = 34'h34802e693; end
    initial begin memory[928] = 34'hc59cc8; memory[929] = 34'h2044df4c1; memory[930] = 34'h318a58cc9; memory[931] = 34'h3209efa64; end
    initial begin memory[932] = 34'h30481f4cf; memory[933] = 34'h304699a6e; memory[934] = 34'h3248994d0; memory[935] = 34'h33c9d8cd1; end
    initial begin memory[936] = 34'h31889909d; memory[937] = 34'h1f089fc9e; memory[938] = 34'h32081829f; memory[939] = 34'h32852fcc9; end
    initial begin memory[940] = 34'h338ab0acf; memory[941] = 34'h318a4dec6; memory[942] = 34'h3248b1ecc; memory[943] = 34'h33ca8def3; end
    initial begin memory[944] = 34'h34491fcbc; memory[945] = 34'h3308190ca; memory[946] = 34'h32049fc7b; memory[947] = 34'h32881f4ce; end
    initial begin memory[948] = 34'h34c64caeb; memory[949] = 34'h1ec8c9708; memory[950] = 34'h3388526fb; memory[951] = 34'h350453ac6; end
    initial begin memory[952] = 34'h35449d82d; memory[953] = 34'h3589efec9; memory[954] = 34'h314a59ec5; memory[955] = 34'h33899dcc4; end
    initial begin memory[956] = 34'h32481ea7c; memory[957] = 34'h2f44320cc; memory[958] = 34'h311a6e4d2; memory[959] = 34'h20c8190d1; end
    initial begin memory[960] = 34'h3310c0000; memory[961] = 34'h32081a216; memory[962] = 34'h33ccccc73; memory[963] = 34'hbc9d24ca; end
    initial begin memory[964] = 34'h348a122ca; memory[965] = 34'h350a194eb; memory[966] = 34'h24c8d3cd3; memory[967] = 34'h24891f47b; end
    initial begin memory[968] = 34'h2f0a5f4ca; memory[969] = 34'hb0a40eca; memory[970] = 34'h1eca1acd5; memory[971] = 34'h2f08856c5; end
    initial begin memory[972] = 34'h2449c56c5; memory[973] = 34'he49c4ac5; memory[974] = 34'h8c9a22c6; memory[975] = 34'h2ec9d9cc6; end
    initial begin memory[976] = 34'h949aeaca; memory[977] = 34'h1eca00ec6; memory[978] = 34'h2789c0ec6; memory[979] = 34'h2f09c0ec6; end
    initial begin memory[980] = 34'h2449e44cb; memory[981] = 34'h2488300c9; memory[982] = 34'h24c4b04c8; memory[983] = 34'h9881a062; end
    initial begin memory[984] = 34'h4d7b0d; memory[985] = 34'h2a08586c4; memory[986] = 34'h1884716c7; memory[987] = 34'h260431ac2; end
    initial begin memory[988] = 34'h11040e4d1; memory[989] = 34'h2f85d98d1; memory[990] = 34'h3009ccacf; memory[991] = 34'h549d9ad2; end
    initial begin memory[992] = 34'h5c8982eb; memory[993] = 34'h1c08d9aeb; memory[994] = 34'h588da8eb; memory[995] = 34'h27c8c0000; end
    initial begin memory[996] = 34'h1bc800000; memory[997] = 34'h44000000; memory[998] = 34'h0; memory[999] = 34'h0; end
    initial begin memory[1000] = 34'h0; memory[1001] = 34'h0; memory[1002] = 34'h0; memory[1003] = 34'h0; end
    initial begin memory[1004] = 34'h0; memory[1005] = 34'h0; memory[1006] = 34'h0; memory[1007] = 34'h0; end
    wire unused_address = &{1'b0, address[12:10]};
    always @(posedge clock) word <= memory[address[9:0]];
endmodule

module gridsense__estimators__datapath__sequencer__decoder (
    input  wire [43:0] word,
    input  wire [1:0] channel,
    input  wire variant,
    output wire [11:0] registers_0,
    output wire [11:0] registers_1,
    output wire [11:0] registers_2,
    output wire [3:0] execute,
    output wire [3:0] source
);
    localparam [11:0] masks_0 = 12'd511;
    localparam [11:0] masks_1 = 12'd511;
    localparam [11:0] masks_2 = 12'd255;
    localparam [3:0] stride_bits = 4'd0;

    wire [11:0] base;
    wire [11:0] fields_0;
    wire [11:0] fields_1;
    wire [11:0] fields_2;

    assign base = {10'd0, channel} << stride_bits;
    assign execute = word[21:18];
    assign fields_0 = word[11:0];
    assign fields_1 = word[20:9];
    assign fields_2 = word[37:26];
    assign registers_0 = (~(|((fields_0 & masks_0) >> stride_bits))) ? ((fields_0 & masks_0) | base) : fields_0 & masks_0;
    assign registers_1 = (~(|((fields_1 & masks_1) >> stride_bits))) ? ((fields_1 & masks_1) | base) : fields_1 & masks_1;
    assign registers_2 = (~(|((fields_2 & masks_2) >> stride_bits))) ? ((fields_2 & masks_2) | base) : fields_2 & masks_2;
    assign source = word[25:22];

    wire unused = &{1'b0, variant, word[43:38]};
endmodule

module gridsense__estimators__datapath__bank_a (
    input  wire clock,
    input  wire write,
    input  wire [11:0] write_address,
    input  wire [31:0] write_data,
    input  wire [11:0] read_address,
    output wire [31:0] read_data
);
    // memory[0] is judge.tracker.offset
    // memory[1] is judge.tracker.shown_period
    // memory[2] is judge.tracker.signal
    // memory[3] is judge.tracker.stuck
    // memory[4] is judge.tracker.settled
    // memory[5] is true_rms
    // memory[6] is true_rms_valid
    // memory[7] is judge.cycle_rms
    // memory[8] is judge.judging
    // memory[9] is judge.flags
    // memory[10] is judge.peak
    // memory[11] is judge.peak_valid
    // memory[12] is pll.phase
    // memory[13] is pll.hertz
    // memory[14] is pll.amplitude
    // memory[15] is dq_outside
    // memory[16] is pll.locked
    // memory[17] is hertz
    // memory[18] is dft.valid
    // memory[19] is dft.fundamental.amplitude
    // memory[20] is dft.fundamental.phase
    // memory[21] is dft.quality.thd
    // memory[22] is dft.quality.valid
    // memory[23] is dft.quality.rocof
    // memory[24] is trip.hertz
    // memory[25] is trip.known
    // memory[26] is trip.steady
    // memory[27] is cos_sin[1]
    // memory[28] is cos_sin[0]
    // memory[29] is synchroniser.locked
    // memory[30] is compared[0]
    // memory[31] is compared[1]
    // memory[32] is compared[2]
    // memory[33] is compared[3]
    // memory[34] is compared[4]
    // memory[35] is judge.tracker.delay
    // memory[36] is judge.tracker.filled
    // memory[37] is judge.tracker.growth
    // memory[38] is judge.tracker.step_threshold
    // memory[39] is judge.tracker.was_novel
    // memory[40] is judge.tracker.running_sum
    // memory[41] is judge.squares.total
    // memory[42] is judge.squares.seen
    // memory[43] is judge.tracker.period
    // memory[44] is judge.armed
    // memory[45] is judge.holding
    // memory[46] is judge.evidence.allowance
    // memory[47] is judge.ratios[0]
    // memory[48] is judge.ratios[1]
    // memory[49] is judge.evidence.most_from_one
    // memory[50] is judge.evidence.sums[0]
    // memory[51] is judge.evidence.sums[1]
    // memory[52] is judge.evidence.enough
    // memory[53] is judge.rms_levels[0]
    // memory[54] is judge.rms_levels[1]
    // memory[55] is judge.is_sag
    // memory[56] is judge.healthy_flags
    // memory[57] is judge.can_fit
    // memory[58] is judge.fitting
    // memory[59] is judge.correlation
    // memory[60] is judge.energy
    // memory[61] is judge.peak_before
    // memory[62] is pll.oscillator
    // memory[63] is pll.frequency
    // memory[64] is pll.previous
    // memory[65] is pll.cosine
    // memory[66] is pll.coefficient
    // memory[67] is pll.coasting
    // memory[68] is dft.fundamental.oscillator
    // memory[69] is dft.advance
    // memory[70] is synchroniser.phase
    // memory[71] is synchroniser.speed
    // memory[72] is trip.anchor
    // memory[73] is trip.moving
    // memory[74] is trip.waiting
    // memory[75] is judge.tracker.quiet
    // memory[76] is judge.tracker.stepped
    // memory[77] is judge.tracker.rounds
    // memory[78] is judge.tracker.delay_sum
    // memory[79] is judge.tracker.elapsed
    // memory[80] is judge.tracker.level
    // memory[81] is judge.tracker.largest_residual
    // memory[82] is judge.tracker.latest
    // memory[83] is judge.tracker.anchor
    // memory[84] is judge.tracker.has_anchor
    // memory[85] is judge.tracker.moving
    // memory[86] is judge.tracker.filling
    // memory[87] is judge.starting
    // memory[88] is judge.tracker.off_centre
    // memory[89] is pll.error
    // memory[90] is pll.held
    // memory[91] is pll.smoothed
    // memory[92] is pll.mean_error
    // memory[93] is pll.settling
    // memory[94] is synchroniser.size
    // memory[95] is synchroniser.confirmed
    // memory[96] is synchroniser.lead
    // memory[97] is synchroniser.angle
    // memory[98] is synchroniser.has_frequency
    // memory[99] is synchroniser.fresh
    // memory[100] is judge.tracker.fine_offset
    // memory[101] is dft.hertz
    // memory[102] is flicker.mean
    // memory[103] is dft.phasor[0]
    // memory[104] is dft.phasor[1]
    // memory[105] is dft.solution.ratio
    // memory[106] is dft.was_full
    // memory[107] is dft.solution.in_range
    // memory[108] is dft.steady
    // memory[109] is dft.clean
    // memory[110] is dft.quality.is_last_round
    // memory[111] is dft.quality.in_block
    // memory[112] is dft.quality.hertz_at_start
    // memory[113] is dft.quality.reciprocal
    // memory[114] is dft.quality.measured
    // memory[115] is averaging
    // memory[116] is judge.tracker.error_limits[0]
    // memory[117] is judge.tracker.error_limits[1]
    // memory[118] is judge.tracker.gain
    // memory[119] is judge.tracker.slope_limits[0]
    // memory[120] is judge.tracker.slope_limits[1]
    // memory[121] is judge.tracker.noise
    // memory[122] is judge.tracker.lag
    // memory[123] is judge.wary
    // memory[124] is synchroniser.advance
    // memory[125] is synchroniser.reference
    // memory[126] is dft.twiddles.first_window
    // memory[127] is dft.quality.rounds
    // memory[128] is dft.quality.progress
    // memory[129] is dft.quality.stride
    // memory[130] is judge.tracker.sum_at_start
    // memory[131] is judge.tracker.period_reciprocal
    // memory[132] is synchroniser.closed[0]
    // memory[133] is synchroniser.earlier[0]
    // memory[134] is synchroniser.closed[1]
    // memory[135] is synchroniser.earlier[1]
    // memory[136] is synchroniser.since_taken
    // memory[137] is synchroniser.agreed
    // memory[138] is synchroniser.has_closed
    // memory[139] is judge.on_frequency
    // memory[140] is dft.bins.denominator[0]
    // memory[141] is dft.bins.normaliser
    // memory[142] is dft.bins.denominator[1]
    // memory[143] is dft.bins.numerator[0]
    // memory[144] is dft.bins.numerator[1]
    // memory[145] is judge.earlier_rms[0]
    // memory[146] is judge.earlier_rms[1]
    // memory[147] is judge.earlier_rms[2]
    // memory[148] is judge.rms_low
    // memory[149] is judge.rms_high
    // memory[150] is pll.shadow
    // memory[151] is judge.tracker.restless
    // memory[152] is flicker.averaging
    // memory[153] is dft.bins.centre_bin[0]
    // memory[154] is dft.bins.centre_bin[1]
    // memory[155] is dft.quality.recent
    // memory[156] is dft.quality.energy
    // memory[157] is judge.tracker.has_period
    // memory[158] is judge.resting
    // memory[159] is judge.since_fault
    // memory[160] is judge.tracker.largest_residuals[0]
    // memory[161] is judge.tracker.largest_residuals[1]
    // memory[162] is judge.tracker.largest_residuals[2]
    // memory[163] is judge.tracker.largest_residuals[3]
    // memory[164] is synchroniser.since_steady
    // memory[165] is dft.twiddles.position
    // memory[166] is dft.quality.phasor[0]
    // memory[167] is mixed_until
    // memory[168] is synchroniser.per_step
    // memory[169] is synchroniser.open[0]
    // memory[170] is synchroniser.open[1]
    // memory[171] is dft.bins.side_sums[0][0][0]
    // memory[172] is dft.twiddles.sides[0][0]
    // memory[173] is dft.bins.side_sums[0][0][1]
    // memory[174] is dft.twiddles.sides[0][1]
    // memory[175] is dft.bins.side_sums[0][1][0]
    // memory[176] is dft.bins.side_sums[0][1][1]
    // memory[177] is dft.bins.side_sums[1][0][0]
    // memory[178] is dft.twiddles.sides[1][0]
    // memory[179] is dft.bins.side_sums[1][0][1]
    // memory[180] is dft.twiddles.sides[1][1]
    // memory[181] is dft.bins.side_sums[1][1][0]
    // memory[182] is dft.bins.side_sums[1][1][1]
    // memory[183] is dft.bins.centre_sum[0]
    // memory[184] is dft.bins.centre_sum[1]
    // memory[185] is dft.twiddles.carrier[0]
    // memory[186] is dft.twiddles.carrier[1]
    // memory[187] is judge.tracker.trailing_delay
    // memory[188] is judge.half_cycle
    // memory[189] is flicker.unrest
    // memory[190] is dft.quality.rotation[0]
    // memory[191] is dft.quality.phasor[1]
    // memory[192] is dft.quality.rotation[1]
    (* no_rw_check *)
    reg [31:0] memory [0:511];
    reg [31:0] word;
    assign read_data = word;
    initial begin memory[0] = 32'h0; memory[1] = 32'h0; memory[2] = 32'h0; memory[3] = 32'h0; end
    initial begin memory[4] = 32'h0; memory[5] = 32'h0; memory[6] = 32'h0; memory[7] = 32'h0; end
    initial begin memory[8] = 32'h0; memory[9] = 32'h0; memory[10] = 32'h0; memory[11] = 32'h0; end
    initial begin memory[12] = 32'h0; memory[13] = 32'h0; memory[14] = 32'h0; memory[15] = 32'h0; end
    initial begin memory[16] = 32'h0; memory[17] = 32'h0; memory[18] = 32'h0; memory[19] = 32'h0; end
    initial begin memory[20] = 32'h0; memory[21] = 32'h0; memory[22] = 32'h0; memory[23] = 32'h0; end
    initial begin memory[24] = 32'h0; memory[25] = 32'h0; memory[26] = 32'h0; memory[27] = 32'h0; end
    initial begin memory[28] = 32'h0; memory[29] = 32'h0; memory[30] = 32'h0; memory[31] = 32'h0; end
    initial begin memory[32] = 32'h0; memory[33] = 32'h0; memory[34] = 32'h0; memory[35] = 32'h0; end
    initial begin memory[36] = 32'h0; memory[37] = 32'h0; memory[38] = 32'h0; memory[39] = 32'h0; end
    initial begin memory[40] = 32'h0; memory[41] = 32'h0; memory[42] = 32'h0; memory[43] = 32'h0; end
    initial begin memory[44] = 32'h0; memory[45] = 32'h0; memory[46] = 32'h0; memory[47] = 32'h0; end
    initial begin memory[48] = 32'h0; memory[49] = 32'h0; memory[50] = 32'h0; memory[51] = 32'h0; end
    initial begin memory[52] = 32'h0; memory[53] = 32'h0; memory[54] = 32'h0; memory[55] = 32'h0; end
    initial begin memory[56] = 32'h0; memory[57] = 32'h0; memory[58] = 32'h0; memory[59] = 32'h0; end
    initial begin memory[60] = 32'h0; memory[61] = 32'h0; memory[62] = 32'h0; memory[63] = 32'h0; end
    initial begin memory[64] = 32'h0; memory[65] = 32'h0; memory[66] = 32'h0; memory[67] = 32'h0; end
    initial begin memory[68] = 32'h0; memory[69] = 32'h0; memory[70] = 32'h0; memory[71] = 32'h0; end
    initial begin memory[72] = 32'h0; memory[73] = 32'h0; memory[74] = 32'h0; memory[75] = 32'h0; end
    initial begin memory[76] = 32'h0; memory[77] = 32'h0; memory[78] = 32'h0; memory[79] = 32'h0; end
    initial begin memory[80] = 32'h0; memory[81] = 32'h0; memory[82] = 32'h0; memory[83] = 32'h0; end
    initial begin memory[84] = 32'h0; memory[85] = 32'h0; memory[86] = 32'h0; memory[87] = 32'h0; end
    initial begin memory[88] = 32'h0; memory[89] = 32'h0; memory[90] = 32'h0; memory[91] = 32'h0; end
    initial begin memory[92] = 32'h0; memory[93] = 32'h0; memory[94] = 32'h0; memory[95] = 32'h0; end
    initial begin memory[96] = 32'h0; memory[97] = 32'h0; memory[98] = 32'h0; memory[99] = 32'h0; end
    initial begin memory[100] = 32'h0; memory[101] = 32'h0; memory[102] = 32'h0; memory[103] = 32'h0; end
    initial begin memory[104] = 32'h0; memory[105] = 32'h0; memory[106] = 32'h0; memory[107] = 32'h0; end
    initial begin memory[108] = 32'h0; memory[109] = 32'h0; memory[110] = 32'h0; memory[111] = 32'h0; end
    initial begin memory[112] = 32'h0; memory[113] = 32'h0; memory[114] = 32'h0; memory[115] = 32'h0; end
    initial begin memory[116] = 32'h0; memory[117] = 32'h0; memory[118] = 32'h0; memory[119] = 32'h0; end
    initial begin memory[120] = 32'h0; memory[121] = 32'h0; memory[122] = 32'h0; memory[123] = 32'h0; end
    initial begin memory[124] = 32'h0; memory[125] = 32'h0; memory[126] = 32'h0; memory[127] = 32'h0; end
    initial begin memory[128] = 32'h0; memory[129] = 32'h0; memory[130] = 32'h0; memory[131] = 32'h0; end
    initial begin memory[132] = 32'h0; memory[133] = 32'h0; memory[134] = 32'h0; memory[135] = 32'h0; end
    initial begin memory[136] = 32'h0; memory[137] = 32'h0; memory[138] = 32'h0; memory[139] = 32'h0; end
    initial begin memory[140] = 32'h0; memory[141] = 32'h0; memory[142] = 32'h0; memory[143] = 32'h0; end
    initial begin memory[144] = 32'h0; memory[145] = 32'h0; memory[146] = 32'h0; memory[147] = 32'h0; end
    initial begin memory[148] = 32'h0; memory[149] = 32'h0; memory[150] = 32'h0; memory[151] = 32'h0; end
    initial begin memory[152] = 32'h0; memory[153] = 32'h0; memory[154] = 32'h0; memory[155] = 32'h0; end
    initial begin memory[156] = 32'h0; memory[157] = 32'h0; memory[158] = 32'h0; memory[159] = 32'h0; end
    initial begin memory[160] = 32'h0; memory[161] = 32'h0; memory[162] = 32'h0; memory[163] = 32'h0; end
    initial begin memory[164] = 32'h0; memory[165] = 32'h0; memory[166] = 32'h0; memory[167] = 32'h0; end
    initial begin memory[168] = 32'h0; memory[169] = 32'h0; memory[170] = 32'h0; memory[171] = 32'h0; end
    initial begin memory[172] = 32'h0; memory[173] = 32'h0; memory[174] = 32'h0; memory[175] = 32'h0; end
    initial begin memory[176] = 32'h0; memory[177] = 32'h0; memory[178] = 32'h0; memory[179] = 32'h0; end
    initial begin memory[180] = 32'h0; memory[181] = 32'h0; memory[182] = 32'h0; memory[183] = 32'h0; end
    initial begin memory[184] = 32'h0; memory[185] = 32'h0; memory[186] = 32'h0; memory[187] = 32'h0; end
    initial begin memory[188] = 32'h0; memory[189] = 32'h0; memory[190] = 32'h0; memory[191] = 32'h0; end
    initial begin memory[192] = 32'h0; memory[193] = 32'h0; memory[194] = 32'h0; memory[195] = 32'h0; end
    initial begin memory[196] = 32'h0; memory[197] = 32'h0; memory[198] = 32'h0; memory[199] = 32'h0; end
    initial begin memory[200] = 32'h0; memory[201] = 32'h0; memory[202] = 32'h0; memory[203] = 32'h0; end
    initial begin memory[204] = 32'h0; memory[205] = 32'h0; memory[206] = 32'h0; memory[207] = 32'h0; end
    initial begin memory[208] = 32'h0; memory[209] = 32'h0; memory[210] = 32'h0; memory[211] = 32'h0; end
    initial begin memory[212] = 32'h0; memory[213] = 32'h0; memory[214] = 32'h0; memory[215] = 32'h0; end
    initial begin memory[216] = 32'h0; memory[217] = 32'h0; memory[218] = 32'h0; memory[219] = 32'h0; end
    initial begin memory[220] = 32'h0; memory[221] = 32'h0; memory[222] = 32'h0; memory[223] = 32'h0; end
    initial begin memory[224] = 32'h0; memory[225] = 32'h0; memory[226] = 32'h0; memory[227] = 32'h0; end
    initial begin memory[228] = 32'h0; memory[229] = 32'h0; memory[230] = 32'h0; memory[231] = 32'h0; end
    initial begin memory[232] = 32'h0; memory[233] = 32'h0; memory[234] = 32'h0; memory[235] = 32'h0; end
    initial begin memory[236] = 32'h2590000; memory[237] = 32'h2610000; memory[238] = 32'h136e9db5; memory[239] = 32'h2580000; end
    initial begin memory[240] = 32'h1300000; memory[241] = 32'h136e843c; memory[242] = 32'h19999; memory[243] = 32'hffffffff; end
    initial begin memory[244] = 32'h8000; memory[245] = 32'h1; memory[246] = 32'h40000000; memory[247] = 32'h10000; end
    initial begin memory[248] = 32'ha3d70a; memory[249] = 32'h1111111; memory[250] = 32'hffffffce; memory[251] = 32'h1e2b7de; end
    initial begin memory[252] = 32'hfffffe10; memory[253] = 32'h10980000; memory[254] = 32'h5555555; memory[255] = 32'h14f8b; end
    initial begin memory[256] = 32'h5b05b0; memory[257] = 32'h57d3c4; memory[258] = 32'h74; memory[259] = 32'hcc8b439; end
    initial begin memory[260] = 32'h117d79; memory[261] = 32'hb64b7; memory[262] = 32'h113cd7; memory[263] = 32'hcc188; end
    initial begin memory[264] = 32'h3f; memory[265] = 32'hd938000; memory[266] = 32'hc; memory[267] = 32'h51eb85; end
    initial begin memory[268] = 32'h66666; memory[269] = 32'h15e0; memory[270] = 32'h0; memory[271] = 32'h0; end
    initial begin memory[272] = 32'h0; memory[273] = 32'h0; memory[274] = 32'h0; memory[275] = 32'h0; end
    initial begin memory[276] = 32'h0; memory[277] = 32'h0; memory[278] = 32'h0; memory[279] = 32'h0; end
    initial begin memory[280] = 32'h0; memory[281] = 32'h0; memory[282] = 32'h0; memory[283] = 32'h0; end
    initial begin memory[284] = 32'h0; memory[285] = 32'h0; memory[286] = 32'h0; memory[287] = 32'h0; end
    initial begin memory[288] = 32'h0; memory[289] = 32'h0; memory[290] = 32'h0; memory[291] = 32'h0; end
    initial begin memory[292] = 32'h0; memory[293] = 32'h0; memory[294] = 32'h0; memory[295] = 32'h0; end
    initial begin memory[296] = 32'h0; memory[297] = 32'h0; memory[298] = 32'h0; memory[299] = 32'h0; end
    initial begin memory[300] = 32'h0; memory[301] = 32'h0; memory[302] = 32'h0; memory[303] = 32'h0; end
    initial begin memory[304] = 32'h0; memory[305] = 32'h0; memory[306] = 32'h0; memory[307] = 32'h0; end
    initial begin memory[308] = 32'h0; memory[309] = 32'h0; memory[310] = 32'h0; memory[311] = 32'h0; end
    initial begin memory[312] = 32'h0; memory[313] = 32'h0; memory[314] = 32'h0; memory[315] = 32'h0; end
    initial begin memory[316] = 32'h0; memory[317] = 32'h0; memory[318] = 32'h0; memory[319] = 32'h0; end
    initial begin memory[320] = 32'h0; memory[321] = 32'h0; memory[322] = 32'h0; memory[323] = 32'h0; end
    initial begin memory[324] = 32'h0; memory[325] = 32'h0; memory[326] = 32'h0; memory[327] = 32'h0; end
    initial begin memory[328] = 32'h0; memory[329] = 32'h0; memory[330] = 32'h0; memory[331] = 32'h0; end
    initial begin memory[332] = 32'h0; memory[333] = 32'h0; memory[334] = 32'h0; memory[335] = 32'h0; end
    initial begin memory[336] = 32'h0; memory[337] = 32'h0; memory[338] = 32'h0; memory[339] = 32'h0; end
    initial begin memory[340] = 32'h0; memory[341] = 32'h0; memory[342] = 32'h0; memory[343] = 32'h0; end
    initial begin memory[344] = 32'h0; memory[345] = 32'h0; memory[346] = 32'h0; memory[347] = 32'h0; end
    initial begin memory[348] = 32'h0; memory[349] = 32'h0; memory[350] = 32'h0; memory[351] = 32'h0; end
    initial begin memory[352] = 32'h0; memory[353] = 32'h0; memory[354] = 32'h0; memory[355] = 32'h0; end
    initial begin memory[356] = 32'h0; memory[357] = 32'h0; memory[358] = 32'h0; memory[359] = 32'h0; end
    initial begin memory[360] = 32'h0; memory[361] = 32'h0; memory[362] = 32'h0; memory[363] = 32'h0; end
    initial begin memory[364] = 32'h0; memory[365] = 32'h0; memory[366] = 32'h0; memory[367] = 32'h0; end
    initial begin memory[368] = 32'h0; memory[369] = 32'h0; memory[370] = 32'h0; memory[371] = 32'h0; end
    initial begin memory[372] = 32'h0; memory[373] = 32'h0; memory[374] = 32'h0; memory[375] = 32'h0; end
    initial begin memory[376] = 32'h0; memory[377] = 32'h0; memory[378] = 32'h0; memory[379] = 32'h0; end
    initial begin memory[380] = 32'h0; memory[381] = 32'h0; memory[382] = 32'h0; memory[383] = 32'h0; end
    initial begin memory[384] = 32'h0; memory[385] = 32'h0; memory[386] = 32'h0; memory[387] = 32'h0; end
    initial begin memory[388] = 32'h0; memory[389] = 32'h0; memory[390] = 32'h0; memory[391] = 32'h0; end
    initial begin memory[392] = 32'h0; memory[393] = 32'h0; memory[394] = 32'h0; memory[395] = 32'h0; end
    initial begin memory[396] = 32'h0; memory[397] = 32'h0; memory[398] = 32'h0; memory[399] = 32'h0; end
    initial begin memory[400] = 32'h0; memory[401] = 32'h0; memory[402] = 32'h0; memory[403] = 32'h0; end
    initial begin memory[404] = 32'h0; memory[405] = 32'h0; memory[406] = 32'h0; memory[407] = 32'h0; end
    initial begin memory[408] = 32'h0; memory[409] = 32'h0; memory[410] = 32'h0; memory[411] = 32'h0; end
    initial begin memory[412] = 32'h0; memory[413] = 32'h0; memory[414] = 32'h0; memory[415] = 32'h0; end
    initial begin memory[416] = 32'h0; memory[417] = 32'h0; memory[418] = 32'h0; memory[419] = 32'h0; end
    initial begin memory[420] = 32'h0; memory[421] = 32'h0; memory[422] = 32'h0; memory[423] = 32'h0; end
    initial begin memory[424] = 32'h0; memory[425] = 32'h0; memory[426] = 32'h0; memory[427] = 32'h0; end
    initial begin memory[428] = 32'h0; memory[429] = 32'h0; memory[430] = 32'h0; memory[431] = 32'h0; end
    initial begin memory[432] = 32'h0; memory[433] = 32'h0; memory[434] = 32'h0; memory[435] = 32'h0; end
    initial begin memory[436] = 32'h0; memory[437] = 32'h0; memory[438] = 32'h0; memory[439] = 32'h0; end
    initial begin memory[440] = 32'h0; memory[441] = 32'h0; memory[442] = 32'h0; memory[443] = 32'h0; end
    initial begin memory[444] = 32'h0; memory[445] = 32'h0; memory[446] = 32'h0; memory[447] = 32'h0; end
    initial begin memory[448] = 32'h0; memory[449] = 32'h0; memory[450] = 32'h0; memory[451] = 32'h0; end
    initial begin memory[452] = 32'h0; memory[453] = 32'h0; memory[454] = 32'h0; memory[455] = 32'h0; end
    initial begin memory[456] = 32'h0; memory[457] = 32'h0; memory[458] = 32'h0; memory[459] = 32'h0; end
    initial begin memory[460] = 32'h0; memory[461] = 32'h0; memory[462] = 32'h0; memory[463] = 32'h0; end
    initial begin memory[464] = 32'h0; memory[465] = 32'h0; memory[466] = 32'h0; memory[467] = 32'h0; end
    initial begin memory[468] = 32'h0; memory[469] = 32'h0; memory[470] = 32'h0; memory[471] = 32'h0; end
    initial begin memory[472] = 32'h0; memory[473] = 32'h0; memory[474] = 32'h0; memory[475] = 32'h0; end
    initial begin memory[476] = 32'h0; memory[477] = 32'h0; memory[478] = 32'h0; memory[479] = 32'h0; end
    initial begin memory[480] = 32'h0; memory[481] = 32'h0; memory[482] = 32'h0; memory[483] = 32'h0; end
    initial begin memory[484] = 32'h0; memory[485] = 32'h0; memory[486] = 32'h0; memory[487] = 32'h0; end
    initial begin memory[488] = 32'h0; memory[489] = 32'h0; memory[490] = 32'h0; memory[491] = 32'h0; end
    initial begin memory[492] = 32'h0; memory[493] = 32'h0; memory[494] = 32'h0; memory[495] = 32'h0; end
    initial begin memory[496] = 32'h0; memory[497] = 32'h0; memory[498] = 32'h0; memory[499] = 32'h0; end
    initial begin memory[500] = 32'h0; memory[501] = 32'h0; memory[502] = 32'h0; memory[503] = 32'h0; end
    initial begin memory[504] = 32'h0; memory[505] = 32'h0; memory[506] = 32'h0; memory[507] = 32'h0; end
    initial begin memory[508] = 32'h0; memory[509] = 32'h0; memory[510] = 32'h0; memory[511] = 32'h0; end
    wire unused_write_address = &{1'b0, write_address[11:9]};
    wire unused_read_address = &{1'b0, read_address[11:9]};
    always @(posedge clock) begin
        if (write) memory[write_address[8:0]] <= write_data;
        word <= memory[read_address[8:0]];
    end
endmodule

module gridsense__estimators__datapath__bank_b (
    input  wire clock,
    input  wire write,
    input  wire [11:0] write_address,
    input  wire [31:0] write_data,
    input  wire [11:0] read_address,
    output wire [31:0] read_data
);
    (* no_rw_check *)
    reg [31:0] memory [0:511];
    reg [31:0] word;
    assign read_data = word;
    initial begin memory[0] = 32'h0; memory[1] = 32'h0; memory[2] = 32'h0; memory[3] = 32'h0; end
    initial begin memory[4] = 32'h0; memory[5] = 32'h0; memory[6] = 32'h0; memory[7] = 32'h0; end
    initial begin memory[8] = 32'h0; memory[9] = 32'h0; memory[10] = 32'h0; memory[11] = 32'h0; end
    initial begin memory[12] = 32'h0; memory[13] = 32'h0; memory[14] = 32'h0; memory[15] = 32'h0; end
    initial begin memory[16] = 32'h0; memory[17] = 32'h0; memory[18] = 32'h0; memory[19] = 32'h0; end
    initial begin memory[20] = 32'h0; memory[21] = 32'h0; memory[22] = 32'h0; memory[23] = 32'h0; end
    initial begin memory[24] = 32'h0; memory[25] = 32'h0; memory[26] = 32'h0; memory[27] = 32'h0; end
    initial begin memory[28] = 32'h0; memory[29] = 32'h0; memory[30] = 32'h0; memory[31] = 32'h0; end
    initial begin memory[32] = 32'h0; memory[33] = 32'h0; memory[34] = 32'h0; memory[35] = 32'h0; end
    initial begin memory[36] = 32'h0; memory[37] = 32'h0; memory[38] = 32'h0; memory[39] = 32'h0; end
    initial begin memory[40] = 32'h0; memory[41] = 32'h0; memory[42] = 32'h0; memory[43] = 32'h0; end
    initial begin memory[44] = 32'h0; memory[45] = 32'h0; memory[46] = 32'h0; memory[47] = 32'h0; end
    initial begin memory[48] = 32'h0; memory[49] = 32'h0; memory[50] = 32'h0; memory[51] = 32'h0; end
    initial begin memory[52] = 32'h0; memory[53] = 32'h0; memory[54] = 32'h0; memory[55] = 32'h0; end
    initial begin memory[56] = 32'h0; memory[57] = 32'h0; memory[58] = 32'h0; memory[59] = 32'h0; end
    initial begin memory[60] = 32'h0; memory[61] = 32'h0; memory[62] = 32'h0; memory[63] = 32'h0; end
    initial begin memory[64] = 32'h0; memory[65] = 32'h0; memory[66] = 32'h0; memory[67] = 32'h0; end
    initial begin memory[68] = 32'h0; memory[69] = 32'h0; memory[70] = 32'h0; memory[71] = 32'h0; end
    initial begin memory[72] = 32'h0; memory[73] = 32'h0; memory[74] = 32'h0; memory[75] = 32'h0; end
    initial begin memory[76] = 32'h0; memory[77] = 32'h0; memory[78] = 32'h0; memory[79] = 32'h0; end
    initial begin memory[80] = 32'h0; memory[81] = 32'h0; memory[82] = 32'h0; memory[83] = 32'h0; end
    initial begin memory[84] = 32'h0; memory[85] = 32'h0; memory[86] = 32'h0; memory[87] = 32'h0; end
    initial begin memory[88] = 32'h0; memory[89] = 32'h0; memory[90] = 32'h0; memory[91] = 32'h0; end
    initial begin memory[92] = 32'h0; memory[93] = 32'h0; memory[94] = 32'h0; memory[95] = 32'h0; end
    initial begin memory[96] = 32'h0; memory[97] = 32'h0; memory[98] = 32'h0; memory[99] = 32'h0; end
    initial begin memory[100] = 32'h0; memory[101] = 32'h0; memory[102] = 32'h0; memory[103] = 32'h0; end
    initial begin memory[104] = 32'h0; memory[105] = 32'h0; memory[106] = 32'h0; memory[107] = 32'h0; end
    initial begin memory[108] = 32'h0; memory[109] = 32'h0; memory[110] = 32'h0; memory[111] = 32'h0; end
    initial begin memory[112] = 32'h0; memory[113] = 32'h0; memory[114] = 32'h0; memory[115] = 32'h0; end
    initial begin memory[116] = 32'h0; memory[117] = 32'h0; memory[118] = 32'h0; memory[119] = 32'h0; end
    initial begin memory[120] = 32'h0; memory[121] = 32'h0; memory[122] = 32'h0; memory[123] = 32'h0; end
    initial begin memory[124] = 32'h0; memory[125] = 32'h0; memory[126] = 32'h0; memory[127] = 32'h0; end
    initial begin memory[128] = 32'h0; memory[129] = 32'h0; memory[130] = 32'h0; memory[131] = 32'h0; end
    initial begin memory[132] = 32'h0; memory[133] = 32'h0; memory[134] = 32'h0; memory[135] = 32'h0; end
    initial begin memory[136] = 32'h0; memory[137] = 32'h0; memory[138] = 32'h0; memory[139] = 32'h0; end
    initial begin memory[140] = 32'h0; memory[141] = 32'h0; memory[142] = 32'h0; memory[143] = 32'h0; end
    initial begin memory[144] = 32'h0; memory[145] = 32'h0; memory[146] = 32'h0; memory[147] = 32'h0; end
    initial begin memory[148] = 32'h0; memory[149] = 32'h0; memory[150] = 32'h0; memory[151] = 32'h0; end
    initial begin memory[152] = 32'h0; memory[153] = 32'h0; memory[154] = 32'h0; memory[155] = 32'h0; end
    initial begin memory[156] = 32'h0; memory[157] = 32'h0; memory[158] = 32'h0; memory[159] = 32'h0; end
    initial begin memory[160] = 32'h0; memory[161] = 32'h0; memory[162] = 32'h0; memory[163] = 32'h0; end
    initial begin memory[164] = 32'h0; memory[165] = 32'h0; memory[166] = 32'h0; memory[167] = 32'h0; end
    initial begin memory[168] = 32'h0; memory[169] = 32'h0; memory[170] = 32'h0; memory[171] = 32'h0; end
    initial begin memory[172] = 32'h0; memory[173] = 32'h0; memory[174] = 32'h0; memory[175] = 32'h0; end
    initial begin memory[176] = 32'h0; memory[177] = 32'h0; memory[178] = 32'h0; memory[179] = 32'h0; end
    initial begin memory[180] = 32'h0; memory[181] = 32'h0; memory[182] = 32'h0; memory[183] = 32'h0; end
    initial begin memory[184] = 32'h0; memory[185] = 32'h0; memory[186] = 32'h0; memory[187] = 32'h0; end
    initial begin memory[188] = 32'h0; memory[189] = 32'h0; memory[190] = 32'h0; memory[191] = 32'h0; end
    initial begin memory[192] = 32'h0; memory[193] = 32'h0; memory[194] = 32'h0; memory[195] = 32'h0; end
    initial begin memory[196] = 32'h0; memory[197] = 32'h0; memory[198] = 32'h0; memory[199] = 32'h0; end
    initial begin memory[200] = 32'h0; memory[201] = 32'h0; memory[202] = 32'h0; memory[203] = 32'h0; end
    initial begin memory[204] = 32'h0; memory[205] = 32'h0; memory[206] = 32'h0; memory[207] = 32'h0; end
    initial begin memory[208] = 32'h0; memory[209] = 32'h0; memory[210] = 32'h0; memory[211] = 32'h0; end
    initial begin memory[212] = 32'h0; memory[213] = 32'h0; memory[214] = 32'h0; memory[215] = 32'h0; end
    initial begin memory[216] = 32'h0; memory[217] = 32'h0; memory[218] = 32'h0; memory[219] = 32'h0; end
    initial begin memory[220] = 32'h0; memory[221] = 32'h0; memory[222] = 32'h0; memory[223] = 32'h0; end
    initial begin memory[224] = 32'h0; memory[225] = 32'h0; memory[226] = 32'h0; memory[227] = 32'h0; end
    initial begin memory[228] = 32'h0; memory[229] = 32'h0; memory[230] = 32'h0; memory[231] = 32'h0; end
    initial begin memory[232] = 32'h0; memory[233] = 32'h0; memory[234] = 32'h0; memory[235] = 32'hc80000; end
    initial begin memory[236] = 32'hffffffbf; memory[237] = 32'hfffffda8; memory[238] = 32'h40000000; memory[239] = 32'hc1facca7; end
    initial begin memory[240] = 32'h147ae14; memory[241] = 32'hffffffda; memory[242] = 32'hffffffff; memory[243] = 32'h12c; end
    initial begin memory[244] = 32'hffffffb5; memory[245] = 32'hfffff63c; memory[246] = 32'hfffffed4; memory[247] = 32'h10000000; end
    initial begin memory[248] = 32'hff7fe000; memory[249] = 32'hfffd0000; memory[250] = 32'h0; memory[251] = 32'h10000; end
    initial begin memory[252] = 32'h30000; memory[253] = 32'hffff; memory[254] = 32'h1; memory[255] = 32'h19000; end
    initial begin memory[256] = 32'hc0000000; memory[257] = 32'h3999999a; memory[258] = 32'h1083f8f; memory[259] = 32'ha00000; end
    initial begin memory[260] = 32'hfa0000; memory[261] = 32'h100000; memory[262] = 32'h1000000; memory[263] = 32'hfc0000; end
    initial begin memory[264] = 32'h20000000; memory[265] = 32'h2610000; memory[266] = 32'h2620000; memory[267] = 32'h400000; end
    initial begin memory[268] = 32'h28cd; memory[269] = 32'h4e81b45; memory[270] = 32'hd0b2; memory[271] = 32'hffffff74; end
    initial begin memory[272] = 32'h4; memory[273] = 32'hffffff83; memory[274] = 32'h83127; memory[275] = 32'h19; end
    initial begin memory[276] = 32'h80000; memory[277] = 32'h7fff800; memory[278] = 32'h5a82799a; memory[279] = 32'h4dba76d4; end
    initial begin memory[280] = 32'h3fffc000; memory[281] = 32'h1287a56; memory[282] = 32'h1a7e5; memory[283] = 32'h6d3a06d4; end
    initial begin memory[284] = 32'hc0000; memory[285] = 32'h6487ed51; memory[286] = 32'h40000; memory[287] = 32'h7fb610; end
    initial begin memory[288] = 32'h25800000; memory[289] = 32'h2; memory[290] = 32'h51eb85; memory[291] = 32'h57619f; end
    initial begin memory[292] = 32'hda740d; memory[293] = 32'h369d03; memory[294] = 32'h6d3a08; memory[295] = 32'h4000000; end
    initial begin memory[296] = 32'h80000cd; memory[297] = 32'h101010; memory[298] = 32'hfefefc; memory[299] = 32'hcccccd; end
    initial begin memory[300] = 32'hbf258a; memory[301] = 32'h23333333; memory[302] = 32'h4a00f0; memory[303] = 32'h444444; end
    initial begin memory[304] = 32'h7fffffff; memory[305] = 32'h60000000; memory[306] = 32'h38a0830; memory[307] = 32'h2800000; end
    initial begin memory[308] = 32'h3e80000; memory[309] = 32'hfd000000; memory[310] = 32'h471c71c; memory[311] = 32'hfd555555; end
    initial begin memory[312] = 32'hfe8e38e4; memory[313] = 32'h1555555; memory[314] = 32'h2aaaaab; memory[315] = 32'hfeaaaaab; end
    initial begin memory[316] = 32'hf4000000; memory[317] = 32'hfc000000; memory[318] = 32'he0000000; memory[319] = 32'h8000; end
    initial begin memory[320] = 32'h2590000; memory[321] = 32'h25a0000; memory[322] = 32'h25b0000; memory[323] = 32'hfffdd0c2; end
    initial begin memory[324] = 32'h22f3e; memory[325] = 32'hffffffde; memory[326] = 32'h3f92c5f9; memory[327] = 32'h1111111; end
    initial begin memory[328] = 32'h1684d90; memory[329] = 32'h3f258bf2; memory[330] = 32'h6baf3e0; memory[331] = 32'h83126f; end
    initial begin memory[332] = 32'h3200000; memory[333] = 32'h19999; memory[334] = 32'h266667; memory[335] = 32'h8; end
    initial begin memory[336] = 32'h3333333; memory[337] = 32'h1e2b7de; memory[338] = 32'h8ccd7; memory[339] = 32'h4d4000; end
    initial begin memory[340] = 32'hd938000; memory[341] = 32'hff9724; memory[342] = 32'h1a02752; memory[343] = 32'h18f874f; end
    initial begin memory[344] = 32'h27100; memory[345] = 32'h61782924; memory[346] = 32'hc007c198; memory[347] = 32'h31f0e9f; end
    initial begin memory[348] = 32'hffffffce; memory[349] = 32'h16c16c1; memory[350] = 32'h2d82d82; memory[351] = 32'h2ccccccd; end
    initial begin memory[352] = 32'h14041893; memory[353] = 32'hcc8b439; memory[354] = 32'h10666666; memory[355] = 32'h11b2f9; end
    initial begin memory[356] = 32'h5ca426; memory[357] = 32'h20c3ea9; memory[358] = 32'h6de8c5f; memory[359] = 32'h271eac; end
    initial begin memory[360] = 32'h78cc9a; memory[361] = 32'h5cc2b8; memory[362] = 32'h2107037; memory[363] = 32'h6dd58a3; end
    initial begin memory[364] = 32'h27baeb; memory[365] = 32'h6e6b01; memory[366] = 32'h2000000; memory[367] = 32'h1f; end
    initial begin memory[368] = 32'h200000; memory[369] = 32'h4000; memory[370] = 32'h73329; memory[371] = 32'h10980000; end
    initial begin memory[372] = 32'hc6666666; memory[373] = 32'hffffffe7; memory[374] = 32'h800000; memory[375] = 32'heccccccd; end
    initial begin memory[376] = 32'h13333333; memory[377] = 32'hf2bfe27a; memory[378] = 32'hd401d86; memory[379] = 32'h28000; end
    initial begin memory[380] = 32'h6fd9; memory[381] = 32'h2000; memory[382] = 32'hf8000000; memory[383] = 32'h8000000; end
    initial begin memory[384] = 32'hffffc000; memory[385] = 32'h1a36e2eb; memory[386] = 32'h190000; memory[387] = 32'h51b72e; end
    initial begin memory[388] = 32'h11; memory[389] = 32'h20d0; memory[390] = 32'h183d71; memory[391] = 32'h136e9db5; end
    initial begin memory[392] = 32'hc800000; memory[393] = 32'h51eb852; memory[394] = 32'hfcd79d70; memory[395] = 32'h4008154c; end
    initial begin memory[396] = 32'h647b3a57; memory[397] = 32'h2b58; memory[398] = 32'h9c4000; memory[399] = 32'hff80028f; end
    initial begin memory[400] = 32'h7ffd71; memory[401] = 32'h0; memory[402] = 32'h0; memory[403] = 32'h0; end
    initial begin memory[404] = 32'h0; memory[405] = 32'h0; memory[406] = 32'h0; memory[407] = 32'h0; end
    initial begin memory[408] = 32'h0; memory[409] = 32'h0; memory[410] = 32'h0; memory[411] = 32'h0; end
    initial begin memory[412] = 32'h0; memory[413] = 32'h0; memory[414] = 32'h0; memory[415] = 32'h0; end
    initial begin memory[416] = 32'h0; memory[417] = 32'h0; memory[418] = 32'h0; memory[419] = 32'h0; end
    initial begin memory[420] = 32'h0; memory[421] = 32'h0; memory[422] = 32'h0; memory[423] = 32'h0; end
    initial begin memory[424] = 32'h0; memory[425] = 32'h0; memory[426] = 32'h0; memory[427] = 32'h0; end
    initial begin memory[428] = 32'h0; memory[429] = 32'h0; memory[430] = 32'h0; memory[431] = 32'h0; end
    initial begin memory[432] = 32'h0; memory[433] = 32'h0; memory[434] = 32'h0; memory[435] = 32'h0; end
    initial begin memory[436] = 32'h0; memory[437] = 32'h0; memory[438] = 32'h0; memory[439] = 32'h0; end
    initial begin memory[440] = 32'h0; memory[441] = 32'h0; memory[442] = 32'h0; memory[443] = 32'h0; end
    initial begin memory[444] = 32'h0; memory[445] = 32'h0; memory[446] = 32'h0; memory[447] = 32'h0; end
    initial begin memory[448] = 32'h0; memory[449] = 32'h0; memory[450] = 32'h0; memory[451] = 32'h0; end
    initial begin memory[452] = 32'h0; memory[453] = 32'h0; memory[454] = 32'h0; memory[455] = 32'h0; end
    initial begin memory[456] = 32'h0; memory[457] = 32'h0; memory[458] = 32'h0; memory[459] = 32'h0; end
    initial begin memory[460] = 32'h0; memory[461] = 32'h0; memory[462] = 32'h0; memory[463] = 32'h0; end
    initial begin memory[464] = 32'h0; memory[465] = 32'h0; memory[466] = 32'h0; memory[467] = 32'h0; end
    initial begin memory[468] = 32'h0; memory[469] = 32'h0; memory[470] = 32'h0; memory[471] = 32'h0; end
    initial begin memory[472] = 32'h0; memory[473] = 32'h0; memory[474] = 32'h0; memory[475] = 32'h0; end
    initial begin memory[476] = 32'h0; memory[477] = 32'h0; memory[478] = 32'h0; memory[479] = 32'h0; end
    initial begin memory[480] = 32'h0; memory[481] = 32'h0; memory[482] = 32'h0; memory[483] = 32'h0; end
    initial begin memory[484] = 32'h0; memory[485] = 32'h0; memory[486] = 32'h0; memory[487] = 32'h0; end
    initial begin memory[488] = 32'h0; memory[489] = 32'h0; memory[490] = 32'h0; memory[491] = 32'h0; end
    initial begin memory[492] = 32'h0; memory[493] = 32'h0; memory[494] = 32'h0; memory[495] = 32'h0; end
    initial begin memory[496] = 32'h0; memory[497] = 32'h0; memory[498] = 32'h0; memory[499] = 32'h0; end
    initial begin memory[500] = 32'h0; memory[501] = 32'h0; memory[502] = 32'h0; memory[503] = 32'h0; end
    initial begin memory[504] = 32'h0; memory[505] = 32'h0; memory[506] = 32'h0; memory[507] = 32'h0; end
    initial begin memory[508] = 32'h0; memory[509] = 32'h0; memory[510] = 32'h0; memory[511] = 32'h0; end
    wire unused_write_address = &{1'b0, write_address[11:9]};
    wire unused_read_address = &{1'b0, read_address[11:9]};
    always @(posedge clock) begin
        if (write) memory[write_address[8:0]] <= write_data;
        word <= memory[read_address[8:0]];
    end
endmodule

module gridsense__estimators__datapath__alu (
    input  wire clock,
    input  wire [3:0] execute,
    input  wire passing_a,
    input  wire [31:0] a,
    input  wire [31:0] b,
    output wire [31:0] sum,
    output wire [31:0] bitwise,
    output wire cancel
);
    localparam [15:0] and_not_set = 16'd16;
    localparam [15:0] anding_set = 16'd4;
    localparam [15:0] gate_set = 16'd96;
    localparam [15:0] max_set = 16'd1024;
    localparam [15:0] min_set = 16'd512;
    localparam [15:0] needs_negative_set = 16'd160;
    localparam [15:0] needs_positive_set = 16'd320;
    localparam [15:0] oring_set = 16'd8;
    localparam [15:0] subtracting_set = 16'd1538;

    reg cancelled_q;
    initial cancelled_q = 1'b0;
    reg [31:0] combined_q;
    initial combined_q = 32'd0;
    reg function_high_q;
    initial function_high_q = 1'b0;
    reg function_low_q;
    initial function_low_q = 1'b0;
    reg gating_q;
    initial gating_q = 1'b0;
    reg needs_negative_q;
    initial needs_negative_q = 1'b0;
    reg needs_positive_q;
    initial needs_positive_q = 1'b0;
    reg subtracting_q;
    initial subtracting_q = 1'b0;
    reg [1:0] taking_max_q;
    initial taking_max_q = 2'd0;
    reg [1:0] taking_min_q;
    initial taking_min_q = 2'd0;
    reg [31:0] total_q;
    initial total_q = 32'd0;

    wire [31:0] addend;
    wire [15:0] decoded;
    wire unmet;

    assign addend = passing_a ? 32'd0 : subtracting_q ? ~b : b;
    assign bitwise = combined_q;
    assign cancel = cancelled_q | (taking_min_q[1] & total_q[31]) | (taking_max_q[1] & ~total_q[31]);
    assign decoded = 16'd1 << execute;
    assign sum = total_q;
    assign unmet = a[31] ? needs_positive_q : needs_negative_q;

    always @(posedge clock) begin
        subtracting_q <= |(decoded & subtracting_set);
        function_low_q <= |(decoded & (anding_set | and_not_set));
        function_high_q <= |(decoded & (oring_set | and_not_set));
        needs_negative_q <= |(decoded & needs_negative_set);
        needs_positive_q <= |(decoded & needs_positive_set);
        gating_q <= |(decoded & gate_set);
        taking_min_q <= (taking_min_q << 1) + {1'd0, |(decoded & min_set)};
        taking_max_q <= (taking_max_q << 1) + {1'd0, |(decoded & max_set)};
        total_q <= a + addend + {31'd0, subtracting_q};
        cancelled_q <= unmet & ~gating_q;
        if (unmet) begin
            combined_q <= 32'd0;
        end else if (function_low_q & function_high_q) begin
            combined_q <= a & ~b;
        end else if (function_high_q) begin
            combined_q <= a | b;
        end else if (function_low_q) begin
            combined_q <= a & b;
        end else begin
            combined_q <= b;
        end
    end
endmodule

module gridsense__estimators__datapath__product (
    input  wire clock,
    input  wire [31:0] early_a,
    input  wire [31:0] early_b,
    input  wire [31:0] a,
    input  wire [31:0] b,
    output wire [31:0] times,
    output wire [31:0] scaled
);
    reg lowest_q;
    initial lowest_q = 1'b0;
    reg [31:0] middle_q;
    initial middle_q = 32'd0;
    reg [44:0] total_q;
    initial total_q = 45'd0;

    wire [44:0] extended;
    wire [15:0] high_high_a;
    wire [15:0] high_high_b;
    wire [31:0] high_high_product;
    wire [15:0] high_low_a;
    wire [15:0] high_low_b;
    wire [31:0] high_low_product;
    wire [15:0] low_high_a;
    wire [15:0] low_high_b;
    wire [31:0] low_high_product;
    wire [15:0] low_low_a;
    wire [15:0] low_low_b;
    wire [31:0] low_low_product;
    wire [44:0] outer;
    wire [30:0] upper;

    gridsense__estimators__datapath__product__high_low high_low (
        .clock(clock),
        .a(high_low_a),
        .b(high_low_b),
        .product(high_low_product)
    );
    gridsense__estimators__datapath__product__low_high low_high (
        .clock(clock),
        .a(low_high_a),
        .b(low_high_b),
        .product(low_high_product)
    );
    gridsense__estimators__datapath__product__high_high high_high (
        .clock(clock),
        .a(high_high_a),
        .b(high_high_b),
        .product(high_high_product)
    );
    gridsense__estimators__datapath__product__low_low low_low (
        .clock(clock),
        .a(low_low_a),
        .b(low_low_b),
        .product(low_low_product)
    );

    assign extended = middle_q[31] ? ({13'd0, middle_q} | (45'd8191 << 32)) : {13'd0, middle_q};
    assign high_high_a = a[31:16];
    assign high_high_b = b[31:16];
    assign high_low_a = early_a[31:16];
    assign high_low_b = {1'd0, early_b[15:1]};
    assign low_high_a = {1'd0, early_a[15:1]};
    assign low_high_b = early_b[31:16];
    assign low_low_a = {1'd0, a[15:1]};
    assign low_low_b = {1'd0, b[15:1]};
    assign outer = ({15'd0, high_high_product[29:0]} << 15) | {30'd0, low_low_product[29:15]};
    assign scaled = ({1'd0, total_q[30:0]} << 1) | {31'd0, lowest_q};
    assign times = total_q[44:13];
    assign upper = high_low_product[31:1] + low_high_product[31:1] + {30'd0, high_low_product[0] & low_high_product[0]};

    always @(posedge clock) begin
        middle_q <= ({1'd0, upper} << 1) | {31'd0, high_low_product[0] ^ low_high_product[0]};
        total_q <= outer + extended;
        lowest_q <= low_low_product[14];
    end

    wire unused = &{1'b0, a[0], b[0], early_a[0], early_b[0], high_high_product[31:30], low_low_product[13:0], low_low_product[31:30]};
endmodule

module gridsense__estimators__datapath__product__high_low (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg signed [15:0] a_q;
    reg signed [15:0] b_q;
    reg signed [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__estimators__datapath__product__low_high (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg signed [15:0] a_q;
    reg signed [15:0] b_q;
    reg signed [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__estimators__datapath__product__high_high (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg signed [15:0] a_q;
    reg signed [15:0] b_q;
    reg signed [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__estimators__datapath__product__low_low (
    input  wire clock,
    input  wire [15:0] a,
    input  wire [15:0] b,
    output wire [31:0] product
);
    reg signed [15:0] a_q;
    reg signed [15:0] b_q;
    reg signed [31:0] product_q;
    initial {a_q, b_q, product_q} = 64'd0;
    assign product = product_q;
    always @(posedge clock) begin
        a_q <= a;
        b_q <= b;
        product_q <= a_q * b_q;
    end
endmodule

module gridsense__estimators__datapath__divider (
    input  wire clock,
    input  wire start,
    input  wire [31:0] dividend,
    input  wire [31:0] divisor,
    output wire [31:0] quotient
);
    reg [30:0] digits_q;
    initial digits_q = 31'd0;
    reg [31:0] not_divisor_q;
    initial not_divisor_q = 32'd0;
    reg [31:0] remainder_q;
    initial remainder_q = 32'd0;

    wire [32:0] trial;

    assign quotient = {1'd0, digits_q};
    assign trial = {1'd0, remainder_q} + {1'd0, not_divisor_q} + 33'd1;

    always @(posedge clock) begin
        digits_q <= (digits_q << 1) | {30'd0, trial[32]};
        if (start) begin
            remainder_q <= dividend;
            not_divisor_q <= ~divisor;
        end else if (trial[32]) begin
            remainder_q <= trial[31:0] << 1;
        end else begin
            remainder_q <= remainder_q << 1;
        end
    end
endmodule

module gridsense__estimators__datapath__root (
    input  wire clock,
    input  wire start,
    input  wire [31:0] radicand,
    output wire [31:0] result
);
    reg [25:0] not_digits_q;
    initial not_digits_q = 26'd0;
    reg [31:0] pending_q;
    initial pending_q = 32'd0;
    reg [25:0] remainder_q;
    initial remainder_q = 26'd0;

    wire [28:0] trial;
    wire [27:0] widened;

    assign result = ({6'd0, not_digits_q} ^ 32'h3ffffff) << 4;
    assign trial = {1'd0, widened} + (({3'd0, not_digits_q} << 2) | 29'd3);
    assign widened = ({2'd0, remainder_q} << 2) | {26'd0, pending_q[31:30]};

    always @(posedge clock) begin
        pending_q <= pending_q << 2;
        not_digits_q <= (not_digits_q << 1) | ({25'd0, trial[28]} ^ 26'd1);
        remainder_q <= widened[25:0];
        if (trial[28]) begin
            remainder_q <= trial[25:0];
        end
        if (start) begin
            pending_q <= radicand;
            remainder_q <= 26'd0;
            not_digits_q <= ~26'd0;
        end
    end

    wire unused = &{1'b0, trial[27:26]};
endmodule

module gridsense__estimators__datapath__cordic (
    input  wire clock,
    input  wire start_vector,
    input  wire start_rotate,
    input  wire [31:0] a,
    input  wire [31:0] b,
    output wire [31:0] x_out,
    output wire [31:0] y_out,
    output wire [31:0] angle_out
);
    localparam [25:0] angles_0 = 26'h800000;
    localparam [25:0] angles_1 = 26'h4b9014;
    localparam [25:0] angles_10 = 26'd10430;
    localparam [25:0] angles_11 = 26'd5215;
    localparam [25:0] angles_12 = 26'd2608;
    localparam [25:0] angles_13 = 26'd1304;
    localparam [25:0] angles_14 = 26'd652;
    localparam [25:0] angles_15 = 26'd326;
    localparam [25:0] angles_2 = 26'h27ece1;
    localparam [25:0] angles_3 = 26'h144447;
    localparam [25:0] angles_4 = 26'ha2c35;
    localparam [25:0] angles_5 = 26'h51760;
    localparam [25:0] angles_6 = 26'h28bd8;
    localparam [25:0] angles_7 = 26'h145f1;
    localparam [25:0] angles_8 = 26'd41721;
    localparam [25:0] angles_9 = 26'd20861;
    localparam [1:0] repeats = 2'd2;

    reg adding_q;
    initial adding_q = 1'b0;
    reg [25:0] angle_q;
    initial angle_q = 26'd0;
    reg [25:0] angle_term_q;
    initial angle_term_q = 26'd0;
    reg clockwise_q;
    initial clockwise_q = 1'b0;
    reg [1:0] repeats_left_q;
    initial repeats_left_q = 2'd0;
    reg [3:0] shift_q;
    initial shift_q = 4'd0;
    reg shifting_q;
    initial shifting_q = 1'b0;
    reg vectoring_q;
    initial vectoring_q = 1'b0;
    reg [25:0] x_q;
    initial x_q = 26'd0;
    reg [25:0] x_term_q;
    initial x_term_q = 26'd0;
    reg [25:0] y_q;
    initial y_q = 26'd0;
    reg [25:0] y_term_q;
    initial y_term_q = 26'd0;

    wire anticlockwise;
    wire [25:0] atan;
    wire turn_clockwise;
    wire [3:0] x_shifter_amount;
    wire [25:0] x_shifter_shifted;
    wire [25:0] x_shifter_value;
    wire [3:0] y_shifter_amount;
    wire [25:0] y_shifter_shifted;
    wire [25:0] y_shifter_value;

    gridsense__estimators__datapath__cordic__x_shifter x_shifter (
        .value(x_shifter_value),
        .amount(x_shifter_amount),
        .shifted(x_shifter_shifted)
    );
    gridsense__estimators__datapath__cordic__y_shifter y_shifter (
        .value(y_shifter_value),
        .amount(y_shifter_amount),
        .shifted(y_shifter_shifted)
    );

    assign angle_out = {6'd0, angle_q} << 6;
    assign anticlockwise = ~clockwise_q;
    assign atan = (shift_q == 4'd15) ? angles_15 : (shift_q == 4'd14) ? angles_14 : (shift_q == 4'd13) ? angles_13 : (shift_q == 4'd12) ? angles_12 : (shift_q == 4'd11) ? angles_11 : (shift_q == 4'd10) ? angles_10 : (shift_q == 4'd9) ? angles_9 : (shift_q == 4'd8) ? angles_8 : (shift_q == 4'd7) ? angles_7 : (shift_q == 4'd6) ? angles_6 : (shift_q == 4'd5) ? angles_5 : (shift_q == 4'd4) ? angles_4 : (shift_q == 4'd3) ? angles_3 : (shift_q == 4'd2) ? angles_2 : (shift_q == 4'd1) ? angles_1 : (shift_q == 4'd0) ? angles_0 : 26'd0;
    assign turn_clockwise = vectoring_q ? ~y_q[25] : angle_q[25];
    assign x_out = {6'd0, x_q} << 6;
    assign x_shifter_amount = shift_q;
    assign x_shifter_value = x_q;
    assign y_out = {6'd0, y_q} << 6;
    assign y_shifter_amount = shift_q;
    assign y_shifter_value = y_q;

    always @(posedge clock) begin
        clockwise_q <= turn_clockwise;
        if (turn_clockwise) begin
            x_term_q <= y_shifter_shifted;
            y_term_q <= ~x_shifter_shifted;
            angle_term_q <= atan;
        end else begin
            x_term_q <= ~y_shifter_shifted;
            y_term_q <= x_shifter_shifted;
            angle_term_q <= ~atan;
        end
        adding_q <= shifting_q;
        shifting_q <= adding_q & ~(&shift_q);
        if (adding_q) begin
            x_q <= x_q + x_term_q + {25'd0, anticlockwise};
            y_q <= y_q + y_term_q + {25'd0, clockwise_q};
            angle_q <= angle_q + angle_term_q + {25'd0, anticlockwise};
            if (|repeats_left_q) begin
                repeats_left_q <= repeats_left_q - 2'd1;
            end else begin
                shift_q <= shift_q + 4'd1;
            end
        end
        if (start_vector | start_rotate) begin
            x_q <= a[31:6];
            y_q <= b[31:6];
            angle_q <= b[31:6];
            vectoring_q <= start_vector;
            shifting_q <= 1'b1;
            adding_q <= 1'b0;
            repeats_left_q <= repeats;
            shift_q <= 4'd0;
        end
        if (start_vector) begin
            angle_q <= 26'd0;
        end
        if (start_rotate) begin
            y_q <= 26'd0;
        end
    end

    wire unused = &{1'b0, a[5:0], b[5:0]};
endmodule

module gridsense__estimators__datapath__cordic__x_shifter (
    input  wire [25:0] value,
    input  wire [3:0] amount,
    output wire [25:0] shifted
);
    assign shifted = $signed(value) >>> amount;
endmodule

module gridsense__estimators__datapath__cordic__y_shifter (
    input  wire [25:0] value,
    input  wire [3:0] amount,
    output wire [25:0] shifted
);
    assign shifted = $signed(value) >>> amount;
endmodule

module gridsense__estimators__datapath__history (
    input  wire clock,
    input  wire write,
    input  wire [14:0] address,
    input  wire [31:0] write_data,
    output wire [31:0] read_data
);
    `ifdef GRIDSENSE_ICE40_SPRAM
    (* ram_style = "huge" *)
    `endif
    reg [31:0] memory [0:1023];
    reg [31:0] word;
    assign read_data = word;
    `ifndef GRIDSENSE_ICE40_SPRAM
    integer i;
    initial for (i = 0; i < 128; i = i + 1) memory[i] = 32'd0;
    initial for (i = 128; i < 256; i = i + 1) memory[i] = 32'd0;
    initial for (i = 256; i < 384; i = i + 1) memory[i] = 32'd0;
    initial for (i = 384; i < 512; i = i + 1) memory[i] = 32'd0;
    initial for (i = 512; i < 640; i = i + 1) memory[i] = 32'd0;
    initial for (i = 640; i < 768; i = i + 1) memory[i] = 32'd0;
    initial for (i = 768; i < 896; i = i + 1) memory[i] = 32'd0;
    initial for (i = 896; i < 1024; i = i + 1) memory[i] = 32'd0;
    `endif
    wire unused_address = &{1'b0, address[14:10]};
    always @(posedge clock) begin
        if (write) memory[address[9:0]] <= write_data;
        else word <= memory[address[9:0]];
    end
endmodule

module gridsense__estimators__datapath__selector (
    input  wire clock,
    input  wire [3:0] code,
    input  wire [31:0] sources_0,
    input  wire [31:0] sources_1,
    input  wire [31:0] sources_2,
    input  wire [31:0] sources_3,
    input  wire [31:0] sources_4,
    input  wire [31:0] sources_5,
    input  wire [31:0] sources_6,
    input  wire [31:0] sources_7,
    input  wire [31:0] sources_8,
    input  wire [31:0] sources_9,
    input  wire [31:0] sources_10,
    input  wire [31:0] sources_11,
    input  wire [31:0] sources_12,
    input  wire [31:0] sources_13,
    input  wire [31:0] sources_14,
    input  wire [31:0] extra,
    output wire [31:0] result
);
    reg [31:0] chosen_q;
    initial chosen_q = 32'd0;
    reg [15:0] selected_q;
    initial selected_q = 16'd0;

    wire [31:0] gathered_0;
    wire [31:0] gathered_1;
    wire [31:0] gathered_10;
    wire [31:0] gathered_11;
    wire [31:0] gathered_12;
    wire [31:0] gathered_13;
    wire [31:0] gathered_14;
    wire [31:0] gathered_15;
    wire [31:0] gathered_2;
    wire [31:0] gathered_3;
    wire [31:0] gathered_4;
    wire [31:0] gathered_5;
    wire [31:0] gathered_6;
    wire [31:0] gathered_7;
    wire [31:0] gathered_8;
    wire [31:0] gathered_9;
    wire [31:0] offers_0;
    wire [31:0] offers_1;
    wire [31:0] offers_10;
    wire [31:0] offers_11;
    wire [31:0] offers_12;
    wire [31:0] offers_13;
    wire [31:0] offers_14;
    wire [31:0] offers_2;
    wire [31:0] offers_3;
    wire [31:0] offers_4;
    wire [31:0] offers_5;
    wire [31:0] offers_6;
    wire [31:0] offers_7;
    wire [31:0] offers_8;
    wire [31:0] offers_9;

    assign gathered_0 = extra;
    assign gathered_1 = gathered_0 | offers_0;
    assign gathered_10 = gathered_9 | offers_9;
    assign gathered_11 = gathered_10 | offers_10;
    assign gathered_12 = gathered_11 | offers_11;
    assign gathered_13 = gathered_12 | offers_12;
    assign gathered_14 = gathered_13 | offers_13;
    assign gathered_15 = gathered_14 | offers_14;
    assign gathered_2 = gathered_1 | offers_1;
    assign gathered_3 = gathered_2 | offers_2;
    assign gathered_4 = gathered_3 | offers_3;
    assign gathered_5 = gathered_4 | offers_4;
    assign gathered_6 = gathered_5 | offers_5;
    assign gathered_7 = gathered_6 | offers_6;
    assign gathered_8 = gathered_7 | offers_7;
    assign gathered_9 = gathered_8 | offers_8;
    assign offers_0 = selected_q[1] ? sources_0 : 32'd0;
    assign offers_1 = selected_q[2] ? sources_1 : 32'd0;
    assign offers_10 = selected_q[11] ? sources_10 : 32'd0;
    assign offers_11 = selected_q[12] ? sources_11 : 32'd0;
    assign offers_12 = selected_q[13] ? sources_12 : 32'd0;
    assign offers_13 = selected_q[14] ? sources_13 : 32'd0;
    assign offers_14 = selected_q[15] ? sources_14 : 32'd0;
    assign offers_2 = selected_q[3] ? sources_2 : 32'd0;
    assign offers_3 = selected_q[4] ? sources_3 : 32'd0;
    assign offers_4 = selected_q[5] ? sources_4 : 32'd0;
    assign offers_5 = selected_q[6] ? sources_5 : 32'd0;
    assign offers_6 = selected_q[7] ? sources_6 : 32'd0;
    assign offers_7 = selected_q[8] ? sources_7 : 32'd0;
    assign offers_8 = selected_q[9] ? sources_8 : 32'd0;
    assign offers_9 = selected_q[10] ? sources_9 : 32'd0;
    assign result = chosen_q;

    always @(posedge clock) begin
        selected_q <= 16'd1 << code;
        chosen_q <= gathered_1;
        chosen_q <= gathered_2;
        chosen_q <= gathered_3;
        chosen_q <= gathered_4;
        chosen_q <= gathered_5;
        chosen_q <= gathered_6;
        chosen_q <= gathered_7;
        chosen_q <= gathered_8;
        chosen_q <= gathered_9;
        chosen_q <= gathered_10;
        chosen_q <= gathered_11;
        chosen_q <= gathered_12;
        chosen_q <= gathered_13;
        chosen_q <= gathered_14;
        chosen_q <= gathered_15;
    end

    wire unused = &{1'b0, selected_q[0]};
endmodule

module gridsense__events (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] cycle_rms,
    input  wire second_half,
    input  wire judging,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [31:0] sample_count,
    output wire [15:0] urms_half,
    output wire event_active,
    output wire event_ended,
    output wire [1:0] event_kind,
    output wire [31:0] event_start,
    output wire [31:0] event_duration,
    output wire [15:0] event_extreme
);
    localparam [1:0] dip_code = 2'd1;
    localparam [1:0] interruption_code = 2'd3;
    localparam [8:0] patience_0 = 9'd130;
    localparam [1:0] swell_code = 2'd2;

    reg active_q;
    initial active_q = 1'b0;
    reg comparing_q;
    initial comparing_q = 1'b0;
    reg deciding_q;
    initial deciding_q = 1'b0;
    reg [31:0] duration_q;
    initial duration_q = 32'd0;
    reg ended_q;
    initial ended_q = 1'b0;
    reg [15:0] extreme_q;
    initial extreme_q = 16'd0;
    reg is_back_q;
    initial is_back_q = 1'b0;
    reg is_extreme_q;
    initial is_extreme_q = 1'b0;
    reg is_gone_q;
    initial is_gone_q = 1'b0;
    reg is_high_q;
    initial is_high_q = 1'b0;
    reg [1:0] kind_q;
    initial kind_q = 2'd0;
    reg last_half_q;
    initial last_half_q = 1'b0;
    reg [15:0] level_q;
    initial level_q = 16'd0;
    reg measured_q;
    initial measured_q = 1'b0;
    reg overdue_q;
    initial overdue_q = 1'b0;
    reg [31:0] samples_q;
    initial samples_q = 32'd0;
    reg saturated_q;
    initial saturated_q = 1'b0;
    reg [31:0] start_q;
    initial start_q = 32'd0;
    reg starts_q;
    initial starts_q = 1'b0;
    reg [8:0] waited_q;
    initial waited_q = 9'd0;

    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire is_swell;
    wire [32:0] longer;
    wire met_0;
    wire met_1;
    wire met_2;
    wire met_3;
    wire met_4;
    wire refreshing;
    wire thresholds_0_met;
    wire [15:0] thresholds_0_value;
    wire thresholds_1_met;
    wire [15:0] thresholds_1_value;
    wire thresholds_2_met;
    wire [15:0] thresholds_2_value;
    wire thresholds_3_met;
    wire [15:0] thresholds_3_value;
    wire thresholds_4_met;
    wire [15:0] thresholds_4_value;

    gridsense__events__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__events__thresholds_0 thresholds_0 (
        .value(thresholds_0_value),
        .met(thresholds_0_met)
    );
    gridsense__events__thresholds_1 thresholds_1 (
        .value(thresholds_1_value),
        .met(thresholds_1_met)
    );
    gridsense__events__thresholds_2 thresholds_2 (
        .value(thresholds_2_value),
        .met(thresholds_2_met)
    );
    gridsense__events__thresholds_3 thresholds_3 (
        .value(thresholds_3_value),
        .met(thresholds_3_met)
    );
    gridsense__events__thresholds_4 thresholds_4 (
        .value(thresholds_4_value),
        .met(thresholds_4_met)
    );

    assign event_active = active_q;
    assign event_duration = duration_q;
    assign event_ended = ended_q;
    assign event_extreme = extreme_q;
    assign event_kind = kind_q;
    assign event_start = start_q;
    assign gate_finish = deciding_q;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign is_swell = kind_q == swell_code;
    assign longer = {1'd0, duration_q} + 33'd1;
    assign met_0 = thresholds_0_met;
    assign met_1 = thresholds_1_met;
    assign met_2 = thresholds_2_met;
    assign met_3 = thresholds_3_met;
    assign met_4 = thresholds_4_met;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign refreshing = gate_accept ? (((second_half != last_half_q) | overdue_q) ? judging : 1'b0) : 1'b0;
    assign sample_count = samples_q;
    assign thresholds_0_value = level_q;
    assign thresholds_1_value = level_q;
    assign thresholds_2_value = level_q;
    assign thresholds_3_value = level_q;
    assign thresholds_4_value = level_q;
    assign urms_half = level_q;

    always @(posedge clock) begin
        comparing_q <= gate_accept;
        deciding_q <= comparing_q;
        overdue_q <= waited_q == patience_0;
        if (gate_accept) begin
            samples_q <= samples_q + 32'd1;
            last_half_q <= second_half;
            waited_q <= waited_q + 9'd1;
            if ((second_half != last_half_q) | overdue_q) begin
                waited_q <= 9'd0;
            end
        end
        if (refreshing) begin
            level_q <= cycle_rms;
            measured_q <= 1'b1;
        end
        starts_q <= comparing_q & measured_q & ~active_q & (met_0 | met_2);
        is_high_q <= met_2;
        is_gone_q <= met_4;
        is_back_q <= ~met_1;
        if (is_swell) begin
            is_back_q <= ~met_3;
        end
        is_extreme_q <= (level_q > extreme_q) == is_swell;
        saturated_q <= longer[32];
        if (deciding_q) begin
            ended_q <= active_q & is_back_q;
        end
        if (starts_q) begin
            active_q <= 1'b1;
            start_q <= samples_q;
            duration_q <= 32'd0;
            extreme_q <= level_q;
            if (is_high_q) begin
                kind_q <= swell_code;
            end else if (is_gone_q) begin
                kind_q <= interruption_code;
            end else begin
                kind_q <= dip_code;
            end
        end else if (deciding_q & active_q) begin
            active_q <= ~is_back_q;
            if (~saturated_q) begin
                duration_q <= longer[31:0];
            end
            if (is_extreme_q) begin
                extreme_q <= level_q;
            end
            if (is_gone_q & ~is_swell) begin
                kind_q <= interruption_code;
            end
        end
        if (reset) begin
            comparing_q <= 1'b0;
            deciding_q <= 1'b0;
            samples_q <= 32'd0;
            last_half_q <= 1'b0;
            waited_q <= 9'd0;
            overdue_q <= 1'b0;
            level_q <= 16'd0;
            measured_q <= 1'b0;
            starts_q <= 1'b0;
            active_q <= 1'b0;
            ended_q <= 1'b0;
            kind_q <= 2'd0;
            start_q <= 32'd0;
            duration_q <= 32'd0;
            extreme_q <= 16'd0;
        end
    end
endmodule

module gridsense__events__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__events__thresholds_0 (
    input  wire [15:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [15:0] level = 16'd13902;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__events__thresholds_1 (
    input  wire [15:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [15:0] level = 16'd14211;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__events__thresholds_2 (
    input  wire [15:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [15:0] level = 16'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__events__thresholds_3 (
    input  wire [15:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [15:0] level = 16'd16684;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__events__thresholds_4 (
    input  wire [15:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [15:0] level = 16'd1545;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [15:0] cycle_rms,
    input  wire judging,
    input  wire [27:0] trip_frequency,
    input  wire frequency_known,
    input  wire frequency_steady,
    input  wire fault,
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire trip,
    output wire [2:0] trip_cause,
    output wire permit,
    output wire permit_toggle,
    output wire cessation,
    output wire faulted
);
    localparam [3:0] causes_0 = 4'd1;
    localparam [3:0] causes_1 = 4'd1;
    localparam [3:0] causes_2 = 4'd2;
    localparam [3:0] causes_3 = 4'd2;
    localparam [3:0] causes_4 = 4'd3;
    localparam [3:0] causes_5 = 4'd4;
    localparam [15:0] delaying_rows = 16'd0;
    localparam [3:0] fault_code = 4'd5;
    localparam [15:0] frequency_rows = 16'd48;
    localparam [0:0] is_loaded = 1'b0;
    localparam [3:0] reconnect_slot = 4'd6;

    reg alarmed_q;
    initial alarmed_q = 1'b0;
    reg beyond_0_q;
    initial beyond_0_q = 1'b0;
    reg beyond_1_q;
    initial beyond_1_q = 1'b0;
    reg beyond_2_q;
    initial beyond_2_q = 1'b0;
    reg beyond_3_q;
    initial beyond_3_q = 1'b0;
    reg beyond_4_q;
    initial beyond_4_q = 1'b0;
    reg beyond_5_q;
    initial beyond_5_q = 1'b0;
    reg [3:0] cause_q;
    initial cause_q = 4'd0;
    reg ceasing_q;
    initial ceasing_q = 1'b0;
    reg counting_q;
    initial counting_q = 1'b0;
    reg deciding_q;
    initial deciding_q = 1'b0;
    reg faulty_q;
    initial faulty_q = 1'b0;
    reg [3:0] found_q;
    initial found_q = 4'd0;
    reg known_q;
    initial known_q = 1'b0;
    reg last_expired_q;
    initial last_expired_q = 1'b0;
    reg loaded_q;
    initial loaded_q = 1'b0;
    reg normal_q;
    initial normal_q = 1'b0;
    reg permitted_q;
    initial permitted_q = 1'b0;
    reg [3:0] slot_q;
    initial slot_q = 4'd0;
    reg suspected_0_q;
    initial suspected_0_q = 1'b0;
    reg suspected_1_q;
    initial suspected_1_q = 1'b0;
    reg suspected_2_q;
    initial suspected_2_q = 1'b0;
    reg suspected_3_q;
    initial suspected_3_q = 1'b0;
    reg suspected_4_q;
    initial suspected_4_q = 1'b0;
    reg suspected_5_q;
    initial suspected_5_q = 1'b0;
    reg [3:0] threat_q;
    initial threat_q = 4'd0;
    reg toggle_q;
    initial toggle_q = 1'b0;
    reg tripped_q;
    initial tripped_q = 1'b0;
    reg [3:0] updated_slot_q;
    initial updated_slot_q = 4'd0;
    reg updating_q;
    initial updating_q = 1'b0;
    reg waiting_q;
    initial waiting_q = 1'b0;
    reg walking_q;
    initial walking_q = 1'b0;

    wire alarm;
    wire blocked;
    wire [3:0] cessation_met;
    wire [28:0] change;
    wire [31:0] comparators_0_met;
    wire [17:0] comparators_0_readings_0;
    wire [17:0] comparators_0_readings_1;
    wire [17:0] comparators_0_readings_2;
    wire [17:0] comparators_0_readings_3;
    wire [17:0] comparators_0_readings_4;
    wire [17:0] comparators_0_readings_5;
    wire [17:0] comparators_0_readings_6;
    wire [17:0] comparators_0_readings_7;
    wire copying;
    wire [15:0] each_rms_0;
    wire [15:0] each_rms_1;
    wire [15:0] each_rms_2;
    wire expired;
    wire frequency_normal;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire [15:0] highest;
    wire [31:0] met;
    wire [17:0] readings_0;
    wire [17:0] readings_1;
    wire [17:0] readings_2;
    wire [17:0] readings_3;
    wire [17:0] readings_4;
    wire [17:0] readings_5;
    wire [17:0] readings_6;
    wire [17:0] readings_7;
    wire [1:0] rotation_reading;
    wire [15:0] rows_met;
    wire running;
    wire timed_out;
    wire [5:0] timers_read_address;
    wire [28:0] timers_read_data;
    wire timers_write;
    wire [5:0] timers_write_address;
    wire [28:0] timers_write_data;
    wire [15:0] unbalance_reading;

    gridsense__protection__gate gate (
        .clock(clock),
        .reset(gate_reset),
        .in_valid(gate_in_valid),
        .stall(gate_stall),
        .finish(gate_finish),
        .accept(gate_accept),
        .ready(gate_ready),
        .overrun(gate_overrun),
        .out_valid(gate_out_valid)
    );
    gridsense__protection__comparators_0 comparators_0 (
        .readings_0(comparators_0_readings_0),
        .readings_1(comparators_0_readings_1),
        .readings_2(comparators_0_readings_2),
        .readings_3(comparators_0_readings_3),
        .readings_4(comparators_0_readings_4),
        .readings_5(comparators_0_readings_5),
        .readings_6(comparators_0_readings_6),
        .readings_7(comparators_0_readings_7),
        .met(comparators_0_met)
    );
    gridsense__protection__timers timers (
        .clock(clock),
        .write(timers_write),
        .write_address(timers_write_address),
        .write_data(timers_write_data),
        .read_address(timers_read_address),
        .read_data(timers_read_data)
    );

    assign alarm = fault | timed_out;
    assign blocked = met[0];
    assign cessation = ceasing_q;
    assign cessation_met = met[15:12];
    assign change = 29'h1fffffff;
    assign comparators_0_readings_0 = readings_0;
    assign comparators_0_readings_1 = readings_1;
    assign comparators_0_readings_2 = readings_2;
    assign comparators_0_readings_3 = readings_3;
    assign comparators_0_readings_4 = readings_4;
    assign comparators_0_readings_5 = readings_5;
    assign comparators_0_readings_6 = readings_6;
    assign comparators_0_readings_7 = readings_7;
    assign copying = 1'b0;
    assign each_rms_0 = cycle_rms;
    assign each_rms_1 = cycle_rms;
    assign each_rms_2 = cycle_rms;
    assign expired = updating_q & timers_read_data[27];
    assign faulted = faulty_q;
    assign frequency_normal = frequency_known ? ~(|met[4:3]) : normal_q;
    assign gate_finish = deciding_q;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign highest = cycle_rms;
    assign met = comparators_0_met;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign permit = permitted_q;
    assign permit_toggle = toggle_q;
    assign readings_0 = {2'd0, cycle_rms};
    assign readings_1 = {2'd0, highest};
    assign readings_2 = trip_frequency[27:10];
    assign readings_3 = 18'd0;
    assign readings_4 = 18'd0;
    assign readings_5 = {2'd0, unbalance_reading};
    assign readings_6 = {17'd0, rotation_reading[1]};
    assign readings_7 = {16'd0, rotation_reading};
    assign ready = gate_ready;
    assign rotation_reading = 2'd1;
    assign rows_met = met[21:6];
    assign running = (slot_q == 4'd5) ? (beyond_5_q | suspected_5_q) : (slot_q == 4'd4) ? (beyond_4_q | suspected_4_q) : (slot_q == 4'd3) ? (beyond_3_q | suspected_3_q) : (slot_q == 4'd2) ? (beyond_2_q | suspected_2_q) : (slot_q == 4'd1) ? (beyond_1_q | suspected_1_q) : (slot_q == 4'd0) ? (beyond_0_q | suspected_0_q) : (beyond_5_q & is_loaded & (known_q | ~frequency_rows[5])) ? 1'b0 : (beyond_5_q & delaying_rows[5]) ? 1'b0 : (beyond_4_q & is_loaded & (known_q | ~frequency_rows[4])) ? 1'b0 : (beyond_4_q & delaying_rows[4]) ? 1'b0 : (beyond_3_q & is_loaded & (known_q | ~frequency_rows[3])) ? 1'b0 : (beyond_3_q & delaying_rows[3]) ? 1'b0 : (beyond_2_q & is_loaded & (known_q | ~frequency_rows[2])) ? 1'b0 : (beyond_2_q & delaying_rows[2]) ? 1'b0 : (beyond_1_q & is_loaded & (known_q | ~frequency_rows[1])) ? 1'b0 : (beyond_1_q & delaying_rows[1]) ? 1'b0 : (beyond_0_q & is_loaded & (known_q | ~frequency_rows[0])) ? 1'b0 : (beyond_0_q & delaying_rows[0]) ? 1'b0 : normal_q;
    assign timed_out = 1'b0;
    assign timers_read_address = (running & counting_q) ? ({2'd0, slot_q}) : {2'd0, slot_q} | 6'd16;
    assign timers_write = updating_q & ~expired & ~waiting_q;
    assign timers_write_address = {2'd0, updated_slot_q};
    assign timers_write_data = timers_read_data + change + {28'd0, copying};
    assign trip = tripped_q;
    assign trip_cause = cause_q[2:0];
    assign unbalance_reading = 16'd0;

    always @(posedge clock) begin
        alarmed_q <= (alarmed_q | alarm) & ~gate_accept;
        faulty_q <= alarm | alarmed_q | (faulty_q & ~gate_accept);
        if (gate_accept) begin
            beyond_0_q <= rows_met[0];
            if (frequency_rows[0] & blocked) begin
                beyond_0_q <= 1'b0;
                suspected_0_q <= 1'b0;
            end else if (frequency_known & (rows_met[0] | frequency_steady)) begin
                suspected_0_q <= rows_met[0];
            end
        end
        if (reset | ~frequency_rows[0]) begin
            suspected_0_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_1_q <= rows_met[1];
            if (frequency_rows[1] & blocked) begin
                beyond_1_q <= 1'b0;
                suspected_1_q <= 1'b0;
            end else if (frequency_known & (rows_met[1] | frequency_steady)) begin
                suspected_1_q <= rows_met[1];
            end
        end
        if (reset | ~frequency_rows[1]) begin
            suspected_1_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_2_q <= rows_met[2];
            if (frequency_rows[2] & blocked) begin
                beyond_2_q <= 1'b0;
                suspected_2_q <= 1'b0;
            end else if (frequency_known & (rows_met[2] | frequency_steady)) begin
                suspected_2_q <= rows_met[2];
            end
        end
        if (reset | ~frequency_rows[2]) begin
            suspected_2_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_3_q <= rows_met[3];
            if (frequency_rows[3] & blocked) begin
                beyond_3_q <= 1'b0;
                suspected_3_q <= 1'b0;
            end else if (frequency_known & (rows_met[3] | frequency_steady)) begin
                suspected_3_q <= rows_met[3];
            end
        end
        if (reset | ~frequency_rows[3]) begin
            suspected_3_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_4_q <= rows_met[4];
            if (frequency_rows[4] & blocked) begin
                beyond_4_q <= 1'b0;
                suspected_4_q <= 1'b0;
            end else if (frequency_known & (rows_met[4] | frequency_steady)) begin
                suspected_4_q <= rows_met[4];
            end
        end
        if (reset | ~frequency_rows[4]) begin
            suspected_4_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_5_q <= rows_met[5];
            if (frequency_rows[5] & blocked) begin
                beyond_5_q <= 1'b0;
                suspected_5_q <= 1'b0;
            end else if (frequency_known & (rows_met[5] | frequency_steady)) begin
                suspected_5_q <= rows_met[5];
            end
        end
        if (reset | ~frequency_rows[5]) begin
            suspected_5_q <= 1'b0;
        end
        if (gate_accept) begin
            normal_q <= judging & ~alarm & ~alarmed_q & frequency_normal & ~met[5] & ~(|met[2:1]);
            ceasing_q <= judging & (|cessation_met[1:0]);
            if (ceasing_q) begin
                ceasing_q <= judging & (|cessation_met[3:2]);
            end
            known_q <= frequency_known;
            counting_q <= judging & loaded_q;
            walking_q <= 1'b1;
            found_q <= 4'd0;
            if (alarmed_q) begin
                found_q <= fault_code;
            end
        end
        threat_q <= 4'd0;
        waiting_q <= 1'b0;
        if (slot_q == 4'd0) begin
            waiting_q <= suspected_0_q & ~beyond_0_q & counting_q;
            if (beyond_0_q & (known_q | ~frequency_rows[0])) begin
                threat_q <= causes_0;
            end
        end
        if (slot_q == 4'd1) begin
            waiting_q <= suspected_1_q & ~beyond_1_q & counting_q;
            if (beyond_1_q & (known_q | ~frequency_rows[1])) begin
                threat_q <= causes_1;
            end
        end
        if (slot_q == 4'd2) begin
            waiting_q <= suspected_2_q & ~beyond_2_q & counting_q;
            if (beyond_2_q & (known_q | ~frequency_rows[2])) begin
                threat_q <= causes_2;
            end
        end
        if (slot_q == 4'd3) begin
            waiting_q <= suspected_3_q & ~beyond_3_q & counting_q;
            if (beyond_3_q & (known_q | ~frequency_rows[3])) begin
                threat_q <= causes_3;
            end
        end
        if (slot_q == 4'd4) begin
            waiting_q <= suspected_4_q & ~beyond_4_q & counting_q;
            if (beyond_4_q & (known_q | ~frequency_rows[4])) begin
                threat_q <= causes_4;
            end
        end
        if (slot_q == 4'd5) begin
            waiting_q <= suspected_5_q & ~beyond_5_q & counting_q;
            if (beyond_5_q & (known_q | ~frequency_rows[5])) begin
                threat_q <= causes_5;
            end
        end
        updating_q <= walking_q;
        updated_slot_q <= slot_q;
        deciding_q <= 1'b0;
        if (walking_q) begin
            slot_q <= slot_q + 4'd1;
            if (slot_q == reconnect_slot) begin
                slot_q <= 4'd0;
                walking_q <= 1'b0;
                deciding_q <= 1'b1;
            end
        end
        last_expired_q <= expired | ~is_loaded;
        if (expired & ~(|found_q)) begin
            found_q <= threat_q;
        end
        if (updating_q & ~(|updated_slot_q) & timers_read_data[28]) begin
            loaded_q <= 1'b1;
        end
        if (deciding_q) begin
            toggle_q <= permitted_q & ~toggle_q;
        end
        if (alarm) begin
            found_q <= fault_code;
        end
        if (alarm | (deciding_q & (|found_q))) begin
            tripped_q <= 1'b1;
            permitted_q <= 1'b0;
            toggle_q <= 1'b0;
            if (~tripped_q) begin
                cause_q <= found_q;
                if (alarm) begin
                    cause_q <= fault_code;
                end
            end
        end else if (deciding_q & expired & last_expired_q & known_q) begin
            tripped_q <= 1'b0;
            permitted_q <= 1'b1;
            toggle_q <= ~toggle_q;
        end
        if (reset) begin
            normal_q <= 1'b0;
            loaded_q <= 1'b0;
            walking_q <= 1'b0;
            slot_q <= 4'd0;
            updating_q <= 1'b0;
            deciding_q <= 1'b0;
            tripped_q <= 1'b0;
            cause_q <= 4'd0;
            permitted_q <= 1'b0;
            toggle_q <= 1'b0;
            alarmed_q <= 1'b0;
            faulty_q <= 1'b0;
            ceasing_q <= 1'b0;
        end
    end

    wire unused = &{1'b0, cause_q[3], each_rms_0, each_rms_1, each_rms_2, met[31:22], rows_met[15:6], trip_frequency[9:0]};
endmodule

module gridsense__protection__gate (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire stall,
    input  wire finish,
    output wire accept,
    output wire ready,
    output wire overrun,
    output wire out_valid
);
    reg busy_q;
    initial busy_q = 1'b0;
    reg dropped_q;
    initial dropped_q = 1'b0;
    reg finished_q;
    initial finished_q = 1'b0;

    assign accept = in_valid & ready;
    assign out_valid = finished_q;
    assign overrun = dropped_q;
    assign ready = ~busy_q & ~stall;

    always @(posedge clock) begin
        busy_q <= (busy_q | accept) & ~finish;
        dropped_q <= dropped_q | (in_valid & ~ready);
        finished_q <= finish;
        if (reset) begin
            busy_q <= 1'b0;
            dropped_q <= 1'b0;
            finished_q <= 1'b0;
        end
    end
endmodule

module gridsense__protection__comparators_0 (
    input  wire [17:0] readings_0,
    input  wire [17:0] readings_1,
    input  wire [17:0] readings_2,
    input  wire [17:0] readings_3,
    input  wire [17:0] readings_4,
    input  wire [17:0] readings_5,
    input  wire [17:0] readings_6,
    input  wire [17:0] readings_7,
    output wire [31:0] met
);
    localparam [31:0] own_bits_0 = 32'd1;
    localparam [31:0] own_bits_1 = 32'd2;
    localparam [31:0] own_bits_10 = 32'd1024;
    localparam [31:0] own_bits_11 = 32'd2048;
    localparam [31:0] own_bits_2 = 32'd4;
    localparam [31:0] own_bits_3 = 32'd8;
    localparam [31:0] own_bits_4 = 32'd16;
    localparam [31:0] own_bits_5 = 32'd32;
    localparam [31:0] own_bits_6 = 32'd64;
    localparam [31:0] own_bits_7 = 32'd128;
    localparam [31:0] own_bits_8 = 32'd256;
    localparam [31:0] own_bits_9 = 32'd512;
    localparam [2:0] sources_0 = 3'd1;
    localparam [2:0] sources_1 = 3'd0;
    localparam [2:0] sources_10 = 3'd2;
    localparam [2:0] sources_11 = 3'd2;
    localparam [2:0] sources_2 = 3'd1;
    localparam [2:0] sources_3 = 3'd2;
    localparam [2:0] sources_4 = 3'd2;
    localparam [2:0] sources_5 = 3'd7;
    localparam [2:0] sources_6 = 3'd0;
    localparam [2:0] sources_7 = 3'd0;
    localparam [2:0] sources_8 = 3'd1;
    localparam [2:0] sources_9 = 3'd1;

    wire [31:0] so_far_0;
    wire [31:0] so_far_1;
    wire [31:0] so_far_10;
    wire [31:0] so_far_11;
    wire [31:0] so_far_12;
    wire [31:0] so_far_2;
    wire [31:0] so_far_3;
    wire [31:0] so_far_4;
    wire [31:0] so_far_5;
    wire [31:0] so_far_6;
    wire [31:0] so_far_7;
    wire [31:0] so_far_8;
    wire [31:0] so_far_9;
    wire thresholds_0_met;
    wire [17:0] thresholds_0_value;
    wire thresholds_10_met;
    wire [17:0] thresholds_10_value;
    wire thresholds_11_met;
    wire [17:0] thresholds_11_value;
    wire thresholds_1_met;
    wire [17:0] thresholds_1_value;
    wire thresholds_2_met;
    wire [17:0] thresholds_2_value;
    wire thresholds_3_met;
    wire [17:0] thresholds_3_value;
    wire thresholds_4_met;
    wire [17:0] thresholds_4_value;
    wire thresholds_5_met;
    wire [17:0] thresholds_5_value;
    wire thresholds_6_met;
    wire [17:0] thresholds_6_value;
    wire thresholds_7_met;
    wire [17:0] thresholds_7_value;
    wire thresholds_8_met;
    wire [17:0] thresholds_8_value;
    wire thresholds_9_met;
    wire [17:0] thresholds_9_value;

    gridsense__protection__comparators_0__thresholds_0 thresholds_0 (
        .value(thresholds_0_value),
        .met(thresholds_0_met)
    );
    gridsense__protection__comparators_0__thresholds_1 thresholds_1 (
        .value(thresholds_1_value),
        .met(thresholds_1_met)
    );
    gridsense__protection__comparators_0__thresholds_2 thresholds_2 (
        .value(thresholds_2_value),
        .met(thresholds_2_met)
    );
    gridsense__protection__comparators_0__thresholds_3 thresholds_3 (
        .value(thresholds_3_value),
        .met(thresholds_3_met)
    );
    gridsense__protection__comparators_0__thresholds_4 thresholds_4 (
        .value(thresholds_4_value),
        .met(thresholds_4_met)
    );
    gridsense__protection__comparators_0__thresholds_5 thresholds_5 (
        .value(thresholds_5_value),
        .met(thresholds_5_met)
    );
    gridsense__protection__comparators_0__thresholds_6 thresholds_6 (
        .value(thresholds_6_value),
        .met(thresholds_6_met)
    );
    gridsense__protection__comparators_0__thresholds_7 thresholds_7 (
        .value(thresholds_7_value),
        .met(thresholds_7_met)
    );
    gridsense__protection__comparators_0__thresholds_8 thresholds_8 (
        .value(thresholds_8_value),
        .met(thresholds_8_met)
    );
    gridsense__protection__comparators_0__thresholds_9 thresholds_9 (
        .value(thresholds_9_value),
        .met(thresholds_9_met)
    );
    gridsense__protection__comparators_0__thresholds_10 thresholds_10 (
        .value(thresholds_10_value),
        .met(thresholds_10_met)
    );
    gridsense__protection__comparators_0__thresholds_11 thresholds_11 (
        .value(thresholds_11_value),
        .met(thresholds_11_met)
    );

    assign met = so_far_12;
    assign so_far_0 = 32'd0;
    assign so_far_1 = thresholds_0_met ? (so_far_0 | own_bits_0) : so_far_0;
    assign so_far_10 = thresholds_9_met ? (so_far_9 | own_bits_9) : so_far_9;
    assign so_far_11 = thresholds_10_met ? (so_far_10 | own_bits_10) : so_far_10;
    assign so_far_12 = thresholds_11_met ? (so_far_11 | own_bits_11) : so_far_11;
    assign so_far_2 = thresholds_1_met ? (so_far_1 | own_bits_1) : so_far_1;
    assign so_far_3 = thresholds_2_met ? (so_far_2 | own_bits_2) : so_far_2;
    assign so_far_4 = thresholds_3_met ? (so_far_3 | own_bits_3) : so_far_3;
    assign so_far_5 = thresholds_4_met ? (so_far_4 | own_bits_4) : so_far_4;
    assign so_far_6 = thresholds_5_met ? (so_far_5 | own_bits_5) : so_far_5;
    assign so_far_7 = thresholds_6_met ? (so_far_6 | own_bits_6) : so_far_6;
    assign so_far_8 = thresholds_7_met ? (so_far_7 | own_bits_7) : so_far_7;
    assign so_far_9 = thresholds_8_met ? (so_far_8 | own_bits_8) : so_far_8;
    assign thresholds_0_value = (sources_0 == 3'd7) ? readings_7 : (sources_0 == 3'd6) ? readings_6 : (sources_0 == 3'd5) ? readings_5 : (sources_0 == 3'd4) ? readings_4 : (sources_0 == 3'd3) ? readings_3 : (sources_0 == 3'd2) ? readings_2 : (sources_0 == 3'd1) ? readings_1 : (sources_0 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_10_value = (sources_10 == 3'd7) ? readings_7 : (sources_10 == 3'd6) ? readings_6 : (sources_10 == 3'd5) ? readings_5 : (sources_10 == 3'd4) ? readings_4 : (sources_10 == 3'd3) ? readings_3 : (sources_10 == 3'd2) ? readings_2 : (sources_10 == 3'd1) ? readings_1 : (sources_10 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_11_value = (sources_11 == 3'd7) ? readings_7 : (sources_11 == 3'd6) ? readings_6 : (sources_11 == 3'd5) ? readings_5 : (sources_11 == 3'd4) ? readings_4 : (sources_11 == 3'd3) ? readings_3 : (sources_11 == 3'd2) ? readings_2 : (sources_11 == 3'd1) ? readings_1 : (sources_11 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_1_value = (sources_1 == 3'd7) ? readings_7 : (sources_1 == 3'd6) ? readings_6 : (sources_1 == 3'd5) ? readings_5 : (sources_1 == 3'd4) ? readings_4 : (sources_1 == 3'd3) ? readings_3 : (sources_1 == 3'd2) ? readings_2 : (sources_1 == 3'd1) ? readings_1 : (sources_1 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_2_value = (sources_2 == 3'd7) ? readings_7 : (sources_2 == 3'd6) ? readings_6 : (sources_2 == 3'd5) ? readings_5 : (sources_2 == 3'd4) ? readings_4 : (sources_2 == 3'd3) ? readings_3 : (sources_2 == 3'd2) ? readings_2 : (sources_2 == 3'd1) ? readings_1 : (sources_2 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_3_value = (sources_3 == 3'd7) ? readings_7 : (sources_3 == 3'd6) ? readings_6 : (sources_3 == 3'd5) ? readings_5 : (sources_3 == 3'd4) ? readings_4 : (sources_3 == 3'd3) ? readings_3 : (sources_3 == 3'd2) ? readings_2 : (sources_3 == 3'd1) ? readings_1 : (sources_3 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_4_value = (sources_4 == 3'd7) ? readings_7 : (sources_4 == 3'd6) ? readings_6 : (sources_4 == 3'd5) ? readings_5 : (sources_4 == 3'd4) ? readings_4 : (sources_4 == 3'd3) ? readings_3 : (sources_4 == 3'd2) ? readings_2 : (sources_4 == 3'd1) ? readings_1 : (sources_4 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_5_value = (sources_5 == 3'd7) ? readings_7 : (sources_5 == 3'd6) ? readings_6 : (sources_5 == 3'd5) ? readings_5 : (sources_5 == 3'd4) ? readings_4 : (sources_5 == 3'd3) ? readings_3 : (sources_5 == 3'd2) ? readings_2 : (sources_5 == 3'd1) ? readings_1 : (sources_5 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_6_value = (sources_6 == 3'd7) ? readings_7 : (sources_6 == 3'd6) ? readings_6 : (sources_6 == 3'd5) ? readings_5 : (sources_6 == 3'd4) ? readings_4 : (sources_6 == 3'd3) ? readings_3 : (sources_6 == 3'd2) ? readings_2 : (sources_6 == 3'd1) ? readings_1 : (sources_6 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_7_value = (sources_7 == 3'd7) ? readings_7 : (sources_7 == 3'd6) ? readings_6 : (sources_7 == 3'd5) ? readings_5 : (sources_7 == 3'd4) ? readings_4 : (sources_7 == 3'd3) ? readings_3 : (sources_7 == 3'd2) ? readings_2 : (sources_7 == 3'd1) ? readings_1 : (sources_7 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_8_value = (sources_8 == 3'd7) ? readings_7 : (sources_8 == 3'd6) ? readings_6 : (sources_8 == 3'd5) ? readings_5 : (sources_8 == 3'd4) ? readings_4 : (sources_8 == 3'd3) ? readings_3 : (sources_8 == 3'd2) ? readings_2 : (sources_8 == 3'd1) ? readings_1 : (sources_8 == 3'd0) ? readings_0 : 18'd0;
    assign thresholds_9_value = (sources_9 == 3'd7) ? readings_7 : (sources_9 == 3'd6) ? readings_6 : (sources_9 == 3'd5) ? readings_5 : (sources_9 == 3'd4) ? readings_4 : (sources_9 == 3'd3) ? readings_3 : (sources_9 == 3'd2) ? readings_2 : (sources_9 == 3'd1) ? readings_1 : (sources_9 == 3'd0) ? readings_0 : 18'd0;
endmodule

module gridsense__protection__comparators_0__thresholds_0 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd4634;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_1 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_2 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_3 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_4 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd52225;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_5 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b1;
    localparam [17:0] level = 18'd1;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_6 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd7723;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_7 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_8 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_9 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd20854;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_10 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators_0__thresholds_11 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd52225;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__timers (
    input  wire clock,
    input  wire write,
    input  wire [5:0] write_address,
    input  wire [28:0] write_data,
    input  wire [5:0] read_address,
    output wire [28:0] read_data
);
    (* no_rw_check *)
    reg [28:0] memory [0:31];
    reg [28:0] word;
    assign read_data = word;
    initial begin memory[0] = 29'h0; memory[1] = 29'h0; memory[2] = 29'h0; memory[3] = 29'h0; end
    initial begin memory[4] = 29'h0; memory[5] = 29'h0; memory[6] = 29'h0; memory[7] = 29'h0; end
    initial begin memory[8] = 29'h0; memory[9] = 29'h0; memory[10] = 29'h0; memory[11] = 29'h0; end
    initial begin memory[12] = 29'h0; memory[13] = 29'h0; memory[14] = 29'h0; memory[15] = 29'h0; end
    initial begin memory[16] = 29'h1000021b; memory[17] = 29'h10004c53; memory[18] = 29'h10004c53; memory[19] = 29'h10000027; end
    initial begin memory[20] = 29'h100004a3; memory[21] = 29'h100004a3; memory[22] = 29'h10030d40; memory[23] = 29'h0; end
    initial begin memory[24] = 29'h0; memory[25] = 29'h0; memory[26] = 29'h0; memory[27] = 29'h0; end
    initial begin memory[28] = 29'h0; memory[29] = 29'h0; memory[30] = 29'h0; memory[31] = 29'h0; end
    wire unused_write_address = &{1'b0, write_address[5:5]};
    wire unused_read_address = &{1'b0, read_address[5:5]};
    always @(posedge clock) begin
        if (write) memory[write_address[4:0]] <= write_data;
        word <= memory[read_address[4:0]];
    end
endmodule

/* verilator lint_on DECLFILENAME */
`default_nettype wire
