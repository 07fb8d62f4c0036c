// Made by gridsense 0.1.0 with: gridsense generate.
//
// Grid-voltage monitor core. 10000 samples/s, 467 clocks a sample, 67.16080 counts per volt.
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
    localparam [15:0] fixed_gain_0 = 16'd16384;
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
    assign scaler_b = fixed_gain_0;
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
    localparam [12:0] before_slots_0 = 13'd317;
    localparam [1:0] channel_mask = 2'd0;
    localparam [12:0] channel_slots_0 = 13'd319;
    localparam [12:0] channel_slots_1 = 13'd493;
    localparam [12:0] channel_slots_2 = 13'd667;
    localparam [12:0] channel_slots_3 = 13'd841;
    localparam [12:0] channel_start = 13'd35;
    localparam [11:0] destination_mask = 12'd255;
    localparam [0:0] has_channels = 1'b0;
    localparam [12:0] idle = 13'd34;
    localparam [1:0] last_channel = 2'd0;
    localparam [11:0] last_cleared = 12'd195;
    localparam [12:0] last_of_start_up = 13'd33;
    localparam [12:0] lead_slots_0 = 13'd319;
    localparam [12:0] lead_slots_1 = 13'd493;
    localparam [12:0] lead_slots_2 = 13'd667;
    localparam [12:0] lead_slots_3 = 13'd841;
    localparam [12:0] retune_start = 13'd34;
    localparam [12:0] slot_ends_0 = 13'd491;
    localparam [12:0] slot_ends_1 = 13'd665;
    localparam [12:0] slot_ends_2 = 13'd839;
    localparam [12:0] slot_ends_3 = 13'd1013;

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
    reg [32:0] memory [0:1014];
    reg [32:0] word;
    assign read_data = {11'd0, word};
    initial begin memory[0] = 33'h1; memory[1] = 33'hd7d7; memory[2] = 33'h6d8d7; memory[3] = 33'h46d7d7; end
    initial begin memory[4] = 33'h4846d7d7; memory[5] = 33'h4a46d9d7; memory[6] = 33'h17646dad7; memory[7] = 33'h5846dbd7; end
    initial begin memory[8] = 33'hac46dcd7; memory[9] = 33'h6e46dcd7; memory[10] = 33'h8046dcd7; memory[11] = 33'h8446ddd7; end
    initial begin memory[12] = 33'hb446ded7; memory[13] = 33'hb246dfd7; memory[14] = 33'h8646dfd7; memory[15] = 33'hfc46dfd7; end
    initial begin memory[16] = 33'h16e46dfd7; memory[17] = 33'h17046dfd7; memory[18] = 33'h15646dfd7; memory[19] = 33'h15a46dfd7; end
    initial begin memory[20] = 33'h15e46dfd7; memory[21] = 33'h16046dfd7; memory[22] = 33'h16246dfd7; memory[23] = 33'h16646e0d7; end
    initial begin memory[24] = 33'h16a46e1d7; memory[25] = 33'h16c46dcd7; memory[26] = 33'h9446e2d7; memory[27] = 33'h9646d9d7; end
    initial begin memory[28] = 33'hf846dcd7; memory[29] = 33'h110460000; memory[30] = 33'h148400000; memory[31] = 33'h8e000000; end
    initial begin memory[32] = 33'h0; memory[33] = 33'h0; memory[34] = 33'h0; memory[35] = 33'he624; end
    initial begin memory[36] = 33'he724; memory[37] = 33'he524; memory[38] = 33'ha0e824; memory[39] = 33'ha6a0f62c; end
    initial begin memory[40] = 33'h15ca0f52c; memory[41] = 33'h158a0f42c; memory[42] = 33'h174a0e924; memory[43] = 33'h172a50ed7; end
    initial begin memory[44] = 33'h12c410dd7; memory[45] = 33'h12a6107a5; memory[46] = 33'hb0a053ae; memory[47] = 33'h168a2c0bf; end
    initial begin memory[48] = 33'h16420ae53; memory[49] = 33'h15c66f558; memory[50] = 33'h18240f658; memory[51] = 33'h15c6095ae; end
    initial begin memory[52] = 33'h12aa0baac; memory[53] = 33'h158a30ac1; memory[54] = 33'h15c20eaae; memory[55] = 33'h1748508c1; end
    initial begin memory[56] = 33'h182402e2d; memory[57] = 33'h18488c0a6; memory[58] = 33'ha640c153; memory[59] = 33'h18280bea6; end
    initial begin memory[60] = 33'h18620bad7; memory[61] = 33'ha66253da; memory[62] = 33'h1883ebaba; memory[63] = 33'ha6700053; end
    initial begin memory[64] = 33'h18442c2d7; memory[65] = 33'ha622e958; memory[66] = 33'h5624e72b; memory[67] = 33'h15c40aeac; end
    initial begin memory[68] = 33'h18a222b25; memory[69] = 33'h562c25ae; memory[70] = 33'h15c48e42e; memory[71] = 33'h18c46f32b; end
    initial begin memory[72] = 33'h18e52e92c; memory[73] = 33'h19044c6d7; memory[74] = 33'h5642c6c6; memory[75] = 33'h5030c728; end
    initial begin memory[76] = 33'h19246e72b; memory[77] = 33'h19242c83a; memory[78] = 33'h19024ea3a; memory[79] = 33'h17240b996; end
    initial begin memory[80] = 33'h194223ed7; memory[81] = 33'h7422b958; memory[82] = 33'h7c223bd7; memory[83] = 33'h7626e63a; end
    initial begin memory[84] = 33'h19652b92c; memory[85] = 33'h78423cd7; memory[86] = 33'h74262bcb; memory[87] = 33'h198502cd7; end
    initial begin memory[88] = 33'h19a4630c9; memory[89] = 33'hb0402bcc; memory[90] = 33'h173700000; memory[91] = 33'h19c4031c9; end
    initial begin memory[92] = 33'h17280f9c9; memory[93] = 33'h19f920000; memory[94] = 33'h19c40e3ce; memory[95] = 33'h192804746; end
    initial begin memory[96] = 33'h1a1a00000; memory[97] = 33'h1a2200000; memory[98] = 33'h8c60f853; memory[99] = 33'ha700fac9; end
    initial begin memory[100] = 33'h18720c3da; memory[101] = 33'h1935e26c6; memory[102] = 33'h1a48053d7; memory[103] = 33'h1a6825353; end
    initial begin memory[104] = 33'h1a82053c6; memory[105] = 33'h18a70c5ae; memory[106] = 33'h15c40d32f; memory[107] = 33'h18a60f758; end
    initial begin memory[108] = 33'hb020d4c7; memory[109] = 33'h1a68cfec6; memory[110] = 33'h19e40c5cf; memory[111] = 33'hb082f258; end
    initial begin memory[112] = 33'h1a020d0c5; memory[113] = 33'h7c62283e; memory[114] = 33'h1a820c653; memory[115] = 33'h5062e353; end
    initial begin memory[116] = 33'h1aa20d33e; memory[117] = 33'h7c82f7b9; memory[118] = 33'h5020d328; memory[119] = 33'h1726309d2; end
    initial begin memory[120] = 33'h7c20ae3e; memory[121] = 33'h15c8258b9; memory[122] = 33'h17220cfac; memory[123] = 33'hb06258ae; end
    initial begin memory[124] = 33'h15c20d52a; memory[125] = 33'h15860bebf; memory[126] = 33'h17e2058d7; memory[127] = 33'h5462aec9; end
    initial begin memory[128] = 33'h19e205858; memory[129] = 33'h1a4702ad9; memory[130] = 33'h1a65632cf; memory[131] = 33'h1a47232bf; end
    initial begin memory[132] = 33'h15852accb; memory[133] = 33'h19e4ad227; memory[134] = 33'h17e422896; memory[135] = 33'h6822cf34; end
    initial begin memory[136] = 33'h50200000; memory[137] = 33'h15c20aec3; memory[138] = 33'h12d000000; memory[139] = 33'h19f2046db; end
    initial begin memory[140] = 33'h17f5ebf33; memory[141] = 33'h1aa60e696; memory[142] = 33'h19034c828; memory[143] = 33'h6648342a; end
    initial begin memory[144] = 33'h12c423f3e; memory[145] = 33'h1ac20e633; memory[146] = 33'h683496c1; memory[147] = 33'h7e4ad6ce; end
    initial begin memory[148] = 33'h6646d034; memory[149] = 33'h6858aecc; memory[150] = 33'h660a33c1; memory[151] = 33'h4a3435; end
    initial begin memory[152] = 33'h15c423933; memory[153] = 33'h662476ba; memory[154] = 33'h18254ae2a; memory[155] = 33'h12c423335; end
    initial begin memory[156] = 33'h17422c7d6; memory[157] = 33'h19c267358; memory[158] = 33'h1a05477ba; memory[159] = 33'h15c52c8c9; end
    initial begin memory[160] = 33'hb040c1d0; memory[161] = 33'h1742675ae; memory[162] = 33'h15c4c7458; memory[163] = 33'h19052ca25; end
    initial begin memory[164] = 33'h18646acc3; memory[165] = 33'hb04296c8; memory[166] = 33'h12c26aed7; memory[167] = 33'h158424241; end
    initial begin memory[168] = 33'h17420ba96; memory[169] = 33'h822c0053; memory[170] = 33'h19240fdba; memory[171] = 33'h12c2e00b4; end
    initial begin memory[172] = 33'h19442b27e; memory[173] = 33'h742cf1a5; memory[174] = 33'h14a410fd7; memory[175] = 33'h16426403f; end
    initial begin memory[176] = 33'h1684109d5; memory[177] = 33'h1ab000000; memory[178] = 33'h3920c358; memory[179] = 33'h366041ae; end
    initial begin memory[180] = 33'h7e60b9ce; memory[181] = 33'h172d8acae; memory[182] = 33'h17480ba3a; memory[183] = 33'hb068b9bf; end
    initial begin memory[184] = 33'h186403f3b; memory[185] = 33'h17262b9cf; memory[186] = 33'h19c20e6ba; memory[187] = 33'h7e7a9658; end
    initial begin memory[188] = 33'h17400b9c8; memory[189] = 33'h663e3f; memory[190] = 33'h765cffb9; memory[191] = 33'h17270ffb9; end
    initial begin memory[192] = 33'h190503bbf; memory[193] = 33'h7840c7b9; memory[194] = 33'h19a28bacf; memory[195] = 33'h17442a6a5; end
    initial begin memory[196] = 33'h5c22ea2e; memory[197] = 33'h1722023d1; memory[198] = 33'h18e2cd42e; memory[199] = 33'h5c4aead6; end
    initial begin memory[200] = 33'h19e4b0cb4; memory[201] = 33'h7642e62e; memory[202] = 33'h88324544; memory[203] = 33'h17e4095c2; end
    initial begin memory[204] = 33'h5c2044ca; memory[205] = 33'h8826bf7e; memory[206] = 33'h14c44d252; memory[207] = 33'h14a54c4d3; end
    initial begin memory[208] = 33'hfc42c58b; memory[209] = 33'ha43203cb; memory[210] = 33'h17e48b4bf; memory[211] = 33'h1164aa5d7; end
    initial begin memory[212] = 33'h16563b53; memory[213] = 33'h14ac0284d; memory[214] = 33'h9ae63bc6; memory[215] = 33'h764003cc; end
    initial begin memory[216] = 33'h9a68e64d; memory[217] = 33'h765a3b03; memory[218] = 33'hc6c44d7; memory[219] = 33'h76463b3c; end
    initial begin memory[220] = 33'h184402cd7; memory[221] = 33'h28263bcd; memory[222] = 33'h7640c237; memory[223] = 33'h22236c2; end
    initial begin memory[224] = 33'h78223bd7; memory[225] = 33'h12c260000; memory[226] = 33'h12a40e63b; memory[227] = 33'h16915003c; end
    initial begin memory[228] = 33'h1824096c1; memory[229] = 33'h169470bb9; memory[230] = 33'h1884095d0; memory[231] = 33'h18a870bba; end
    initial begin memory[232] = 33'h18840c9c4; memory[233] = 33'h826241ac; memory[234] = 33'h19620c4b4; memory[235] = 33'hb072c658; end
    initial begin memory[236] = 33'h7040c538; memory[237] = 33'h16868acac; memory[238] = 33'h18a40c541; memory[239] = 33'h16866c4b4; end
    initial begin memory[240] = 33'h188585843; memory[241] = 33'h18a6cc5ce; memory[242] = 33'h18c4238ca; memory[243] = 33'h19820b441; end
    initial begin memory[244] = 33'h168e6cbca; memory[245] = 33'ha40c3c6; memory[246] = 33'h706038b2; memory[247] = 33'h8220fbc5; end
    initial begin memory[248] = 33'h1646ecbb2; memory[249] = 33'h18640fc38; memory[250] = 33'h5c6f03c1; memory[251] = 33'h182400503; end
    initial begin memory[252] = 33'h1aa6caec3; memory[253] = 33'h18a40c141; memory[254] = 33'he62b2c1; memory[255] = 33'h18c20d52e; end
    initial begin memory[256] = 33'h1966eb441; memory[257] = 33'h19a40c5c3; memory[258] = 33'h19e62ebc4; memory[259] = 33'h1882104c6; end
    initial begin memory[260] = 33'h19c72b2c3; memory[261] = 33'h19640cbb8; memory[262] = 33'h18c80acc1; memory[263] = 33'h19e20cfd7; end
    initial begin memory[264] = 33'h17066b4c1; memory[265] = 33'h19e40cf26; memory[266] = 33'h1260eec8; memory[267] = 33'h19020ceb7; end
    initial begin memory[268] = 33'h4c600000; memory[269] = 33'h18c20c6d7; memory[270] = 33'h16e66b2c5; memory[271] = 33'h18c40c6cb; end
    initial begin memory[272] = 33'h1cc2b4c3; memory[273] = 33'h4820c624; memory[274] = 33'h18262aec1; memory[275] = 33'h18c20ec26; end
    initial begin memory[276] = 33'h48743d24; memory[277] = 33'h18c40c6cf; memory[278] = 33'h4c62acc5; memory[279] = 33'h19620ef24; end
    initial begin memory[280] = 33'h19c74b4c5; memory[281] = 33'h18240c1b6; memory[282] = 33'h4860c7c7; memory[283] = 33'h18e2101c1; end
    initial begin memory[284] = 33'h16c72aec5; memory[285] = 33'h18a40f024; memory[286] = 33'h18272ac41; memory[287] = 33'h18a40c5c6; end
    initial begin memory[288] = 33'h486300c1; memory[289] = 33'h13820c59c; memory[290] = 33'h1826105cc; memory[291] = 33'h18a209ccd; end
    initial begin memory[292] = 33'h13882ae41; memory[293] = 33'h18a20c8c5; memory[294] = 33'h18c62f1ca; memory[295] = 33'h19020da9c; end
    initial begin memory[296] = 33'h18672acc3; memory[297] = 33'h19040c8c9; memory[298] = 33'h13860b241; memory[299] = 33'h19020cbc8; end
    initial begin memory[300] = 33'h826302c2; memory[301] = 33'h18420c829; memory[302] = 33'h1906106cc; memory[303] = 33'h18a20c53a; end
    initial begin memory[304] = 33'h526e0000; memory[305] = 33'h18440c7c2; memory[306] = 33'h18462c4c5; memory[307] = 33'h1882241d7; end
    initial begin memory[308] = 33'h16226ceb1; memory[309] = 33'h16040c8b0; memory[310] = 33'h1820b1ab; memory[311] = 33'h16220b0b5; end
    initial begin memory[312] = 33'h1602029d8; memory[313] = 33'h15636c1b3; memory[314] = 33'h16a00c6ad; memory[315] = 33'h20c2d7; end
    initial begin memory[316] = 33'h16626ed26; memory[317] = 33'h15a52c442; memory[318] = 33'h1440c3af; memory[319] = 33'h4c2011d7; end
    initial begin memory[320] = 33'h84272348; memory[321] = 33'h15e4e02de; memory[322] = 33'h11c486d6e; memory[323] = 33'h11c48ea4a; end
    initial begin memory[324] = 33'h6a411078; memory[325] = 33'he0228ed7; memory[326] = 33'h9427248e; memory[327] = 33'h5e547f70; end
    initial begin memory[328] = 33'h1344ae64a; memory[329] = 33'h13452e62f; memory[330] = 33'hfe5479d7; memory[331] = 33'h9447239a; end
    initial begin memory[332] = 33'h5e52ea7f; memory[333] = 33'hd2411179; memory[334] = 33'h13432a729; memory[335] = 33'hfe42aeb0; end
    initial begin memory[336] = 33'hd220499a; memory[337] = 33'hda027fe0; memory[338] = 33'h38b2b5; memory[339] = 33'h11e602cdc; end
    initial begin memory[340] = 33'h11a02acaf; memory[341] = 33'h208fd7; memory[342] = 33'h14e62b2b1; memory[343] = 33'h11e208f8f; end
    initial begin memory[344] = 33'h6470acab; memory[345] = 33'h9640ea4b; memory[346] = 33'h6460b4b6; memory[347] = 33'h11a208d4b; end
    initial begin memory[348] = 33'h96610a7c; memory[349] = 33'h642032dd; memory[350] = 33'h8e62b4b3; memory[351] = 33'h120211e2c; end
    initial begin memory[352] = 33'h13682aead; memory[353] = 33'h11e20908f; memory[354] = 33'h12060e347; memory[355] = 33'hfa208f7d; end
    initial begin memory[356] = 33'h122612cb8; memory[357] = 33'h11a207d8d; memory[358] = 33'hfa612d91; memory[359] = 33'h11a208d32; end
    initial begin memory[360] = 33'h64607ddb; memory[361] = 33'h1363e359b; memory[362] = 33'h18267207d; memory[363] = 33'h14e44a790; end
    initial begin memory[364] = 33'h184468070; memory[365] = 33'h11a4aa78d; memory[366] = 33'h10040e0c2; memory[367] = 33'h14e2e8f8d; end
    initial begin memory[368] = 33'he042e3c1; memory[369] = 33'h94203a39; memory[370] = 33'h186c72d32; memory[371] = 33'he040709b; end
    initial begin memory[372] = 33'h120612cb7; memory[373] = 33'h136204ade; memory[374] = 33'h11e68acb0; memory[375] = 33'h11a408dc3; end
    initial begin memory[376] = 33'h1886ab2b3; memory[377] = 33'h11a408d9b; memory[378] = 33'h13661162f; memory[379] = 33'h18a208fd7; end
    initial begin memory[380] = 33'h18c62acad; memory[381] = 33'h18e208f8f; memory[382] = 33'h190711578; memory[383] = 33'h18c40c68d; end
    initial begin memory[384] = 33'h19060b4b1; memory[385] = 33'h18820c412; memory[386] = 33'h11a67217c; memory[387] = 33'h10040807b; end
    initial begin memory[388] = 33'h19264aeab; memory[389] = 33'h194408dd7; memory[390] = 33'h19662b4b5; memory[391] = 33'h198208d8d; end
    initial begin memory[392] = 33'h19a70aeaf; memory[393] = 33'h19840cc5f; memory[394] = 33'h19a600000; memory[395] = 33'h18e20cac7; end
    initial begin memory[396] = 33'h19462b2b6; memory[397] = 33'h5e20f42f; memory[398] = 33'h19d012eb8; memory[399] = 33'h19f212647; end
    initial begin memory[400] = 33'h19c612bce; memory[401] = 33'h19e60cf6d; memory[402] = 33'hda60ce6d; memory[403] = 33'h8e60f447; end
    initial begin memory[404] = 33'h64612832; memory[405] = 33'h122612891; memory[406] = 33'h19c60f4c1; memory[407] = 33'h13660a89b; end
    initial begin memory[408] = 33'h1826126c1; memory[409] = 33'h1a0612eb7; memory[410] = 33'h1a260f481; memory[411] = 33'h1a48125b7; end
    initial begin memory[412] = 33'h1a66125b8; memory[413] = 33'h1a8600000; memory[414] = 33'h1aa60d39b; memory[415] = 33'h19060c8cd; end
    initial begin memory[416] = 33'h1a674d3ce; memory[417] = 33'h18e40c7cf; memory[418] = 33'h19a620000; memory[419] = 33'h18a202fc5; end
    initial begin memory[420] = 33'h19e632fcd; memory[421] = 33'h18834ccc4; memory[422] = 33'h18c42c680; memory[423] = 33'h19a20ca7d; end
    initial begin memory[424] = 33'hd2206d69; memory[425] = 33'h10020cddf; memory[426] = 33'h6a3835c9; memory[427] = 33'h100071780; end
    initial begin memory[428] = 33'h40c147; memory[429] = 33'h100211280; memory[430] = 33'hda22ceaa; memory[431] = 33'h8e20d2d5; end
    initial begin memory[432] = 33'h5e211890; memory[433] = 33'h1542c4635; memory[434] = 33'h12042e62f; memory[435] = 33'h18234e64b; end
    initial begin memory[436] = 33'h19452e180; memory[437] = 33'h5e4e91d1; memory[438] = 33'h9641147a; memory[439] = 33'h962b197a; end
    initial begin memory[440] = 33'h1224b1a6d; memory[441] = 33'h19840c4aa; memory[442] = 33'h100224bde; memory[443] = 33'h6a2881a7; end
    initial begin memory[444] = 33'h19a409ba9; memory[445] = 33'h13621132f; memory[446] = 33'h1002080c1; memory[447] = 33'h152351fcb; end
    initial begin memory[448] = 33'h5e4ac880; memory[449] = 33'h182411d7a; memory[450] = 33'h14e2ac5a9; memory[451] = 33'h18a42c5c3; end
    initial begin memory[452] = 33'h1902ea72e; memory[453] = 33'h196528ed7; memory[454] = 33'h15246c38a; memory[455] = 33'h5c46c4c3; end
    initial begin memory[456] = 33'h304f29cf; memory[457] = 33'h114407ede; memory[458] = 33'h154c927c6; memory[459] = 33'h11c40c5e1; end
    initial begin memory[460] = 33'hd2632a69; memory[461] = 33'h14e2029d7; memory[462] = 33'hda671b6d; memory[463] = 33'h18840a7d0; end
    initial begin memory[464] = 33'h14e60b990; memory[465] = 33'h18820c4d4; memory[466] = 33'h12060ba90; memory[467] = 33'h6420c432; end
    initial begin memory[468] = 33'h1886122ca; memory[469] = 33'h18a211c32; memory[470] = 33'h18c74ba47; memory[471] = 33'h1204090c4; end
    initial begin memory[472] = 33'h6460b947; memory[473] = 33'h8e2091c6; memory[474] = 33'h122600000; memory[475] = 33'h8e20477c; end
    initial begin memory[476] = 33'h18860c832; memory[477] = 33'h1223491d3; memory[478] = 33'h8e4047c5; memory[479] = 33'h64209091; end
    initial begin memory[480] = 33'h12022c135; memory[481] = 33'h134349ac2; memory[482] = 33'h1364e9bc9; memory[483] = 33'h6a46cbc3; end
    initial begin memory[484] = 33'h924ecc2f; memory[485] = 33'h3254cdc3; memory[486] = 33'h1084ec4c7; memory[487] = 33'h5e4012d7; end
    initial begin memory[488] = 33'h10c260000; memory[489] = 33'h122400000; memory[490] = 33'h34000000; memory[491] = 33'h0; end
    initial begin memory[492] = 33'h0; memory[493] = 33'h4c210a50; memory[494] = 33'h8420ea4e; memory[495] = 33'h15e20d724; end
    initial begin memory[496] = 33'ha0228786; memory[497] = 33'h9c208584; memory[498] = 33'hc0202c50; memory[499] = 33'hd0224ee0; end
    initial begin memory[500] = 33'hc038604f; memory[501] = 33'hc4005453; memory[502] = 33'h226860; memory[503] = 33'h463c62e2; end
    initial begin memory[504] = 33'hc002ea4c; memory[505] = 33'h2053d7; memory[506] = 33'h9e2260d7; memory[507] = 33'h98226060; end
    initial begin memory[508] = 33'hd030624f; memory[509] = 33'hc04ee762; memory[510] = 33'hc0553f18; memory[511] = 33'ha0428e8d; end
    initial begin memory[512] = 33'hc42060e4; memory[513] = 33'hbc028e8f; memory[514] = 33'h20e962; memory[515] = 33'h182853162; end
    initial begin memory[516] = 33'hc0413062; memory[517] = 33'hc4813262; memory[518] = 33'h184a06090; memory[519] = 33'h186a0e762; end
    initial begin memory[520] = 33'h188a2c28f; memory[521] = 33'h18a205ed7; memory[522] = 33'h18462c291; memory[523] = 33'h18a20c5c3; end
    initial begin memory[524] = 33'h18c62608d; memory[525] = 33'hc020c3c4; memory[526] = 33'h18462c262; memory[527] = 33'h9a204d02; end
    initial begin memory[528] = 33'h186680000; memory[529] = 33'h9a404dc5; memory[530] = 33'hc48062c3; memory[531] = 33'hc020604d; end
    initial begin memory[532] = 33'h9ac11583; memory[533] = 33'h18420c2c3; memory[534] = 33'h18a82f460; memory[535] = 33'hc020e64d; end
    initial begin memory[536] = 33'h18e740000; memory[537] = 33'h19040eac5; memory[538] = 33'h9a740000; memory[539] = 33'hc04060c4; end
    initial begin memory[540] = 33'h18b02c223; memory[541] = 33'h184213525; memory[542] = 33'h1894260c7; memory[543] = 33'hc020c54d; end
    initial begin memory[544] = 33'h18e72e351; memory[545] = 33'h192405353; memory[546] = 33'h9a913751; memory[547] = 33'ha240d7c9; end
    initial begin memory[548] = 33'hd060c54d; memory[549] = 33'h9a3851c4; memory[550] = 33'h18861408c; memory[551] = 33'ha22ac7c1; end
    initial begin memory[552] = 33'h18a482cc4; memory[553] = 33'haa42ea55; memory[554] = 33'h1922082c5; memory[555] = 33'h194226851; end
    initial begin memory[556] = 33'haa354155; memory[557] = 33'hbc405e5e; memory[558] = 33'ha230f14c; memory[559] = 33'h19652e655; end
    initial begin memory[560] = 33'h18c533851; memory[561] = 33'h98548c1a; memory[562] = 33'haa4736c9; memory[563] = 33'ha24ebb24; end
    initial begin memory[564] = 33'hc4424c62; memory[565] = 33'haa2a8b2e; memory[566] = 33'h18c4acbc6; memory[567] = 33'h98433d55; end
    initial begin memory[568] = 33'h1163143d7; memory[569] = 33'h192464c4e; memory[570] = 33'h116433c88; memory[571] = 33'hc42e62c9; end
    initial begin memory[572] = 33'h192453e8b; memory[573] = 33'hc4428cd7; memory[574] = 33'h11826cad7; memory[575] = 33'h19642c6d7; end
    initial begin memory[576] = 33'h19822c6c6; memory[577] = 33'h118308c19; memory[578] = 33'h9a4e4d52; memory[579] = 33'h9a42cac3; end
    initial begin memory[580] = 33'h19820efc4; memory[581] = 33'h186d53951; memory[582] = 33'hd04068e4; memory[583] = 33'h18882625d; end
    initial begin memory[584] = 33'hd020e668; memory[585] = 33'hc47b3bc6; memory[586] = 33'hd000685e; memory[587] = 33'h613a79; end
    initial begin memory[588] = 33'hbc205dc2; memory[589] = 33'hf262684d; memory[590] = 33'h9a20c94f; memory[591] = 33'hd064c879; end
    initial begin memory[592] = 33'hf240caca; memory[593] = 33'h18c900000; memory[594] = 33'h1904068d7; memory[595] = 33'h11882c3c6; end
    initial begin memory[596] = 33'hd0246868; memory[597] = 33'h118512f8c; memory[598] = 33'h186426368; memory[599] = 33'h118220068; end
    initial begin memory[600] = 33'h18222c7c1; memory[601] = 33'h18c268a89; memory[602] = 33'h18244c1c3; memory[603] = 33'h18e44cbcc; end
    initial begin memory[604] = 33'h19248c1d7; memory[605] = 33'h18242c1c1; memory[606] = 33'h118305e8c; memory[607] = 33'hbc42848a; end
    initial begin memory[608] = 33'hbc2e8c08; memory[609] = 33'h19444f0c4; memory[610] = 33'h10a52f4c6; memory[611] = 33'h18c40a24f; end
    initial begin memory[612] = 33'h188ee0000; memory[613] = 33'h19640a14f; memory[614] = 33'h1466e5562; memory[615] = 33'hc448e3c8; end
    initial begin memory[616] = 33'h14452c28a; memory[617] = 33'h1844f3362; memory[618] = 33'h190545ee3; memory[619] = 33'hba42a04f; end
    initial begin memory[620] = 33'hc42e524f; memory[621] = 33'hbc4e25e5; memory[622] = 33'h14242ea25; memory[623] = 33'h140213462; end
    initial begin memory[624] = 33'hbc325e4f; memory[625] = 33'h4a4ec4c3; memory[626] = 33'hc44f42cb; memory[627] = 33'hae4055d7; end
    initial begin memory[628] = 33'h58266263; memory[629] = 33'hd0406804; memory[630] = 33'h430c39e; memory[631] = 33'ha446524f; end
    initial begin memory[632] = 33'ha44c5ec2; memory[633] = 33'h13c44c879; memory[634] = 33'ha45452c1; memory[635] = 33'h64e868a; end
    initial begin memory[636] = 33'hf24ec104; memory[637] = 33'hc646c54f; memory[638] = 33'h10e4e4e4f; memory[639] = 33'h84ce625; end
    initial begin memory[640] = 33'h10452ca8a; memory[641] = 33'h9c4e8ad7; memory[642] = 33'h4a46e6d7; memory[643] = 33'h1124653c7; end
    initial begin memory[644] = 33'hc44e4dbb; memory[645] = 33'h11440eac6; memory[646] = 33'ha82a234f; memory[647] = 33'h1764cc9ca; end
    initial begin memory[648] = 33'h4644e6d7; memory[649] = 33'h9e460000; memory[650] = 33'hbc400000; memory[651] = 33'h9a000000; end
    initial begin memory[652] = 33'h0; memory[653] = 33'h0; memory[654] = 33'h0; memory[655] = 33'h0; end
    initial begin memory[656] = 33'h0; memory[657] = 33'h0; memory[658] = 33'h0; memory[659] = 33'h0; end
    initial begin memory[660] = 33'h0; memory[661] = 33'h0; memory[662] = 33'h0; memory[663] = 33'h0; end
    initial begin memory[664] = 33'h0; memory[665] = 33'h0; memory[666] = 33'h0; memory[667] = 33'h4c209c6e; end
    initial begin memory[668] = 33'h842a9d6e; memory[669] = 33'h15e4a68d7; memory[670] = 33'hd8475468; memory[671] = 33'h625494d7; end
    initial begin memory[672] = 33'h804692d7; memory[673] = 33'h80469392; memory[674] = 33'hd4520794; memory[675] = 33'he4535340; end
    initial begin memory[676] = 33'he45213d7; memory[677] = 33'hd4476813; memory[678] = 33'h8054595a; memory[679] = 33'hd4426a72; end
    initial begin memory[680] = 33'hd4335540; memory[681] = 33'h8043505f; memory[682] = 33'he423656c; memory[683] = 33'hd620ea6a; end
    initial begin memory[684] = 33'he2036770; memory[685] = 33'h214472; memory[686] = 33'hd675566b; memory[687] = 33'he2407160; end
    initial begin memory[688] = 33'he462e358; memory[689] = 33'h62207131; memory[690] = 33'he48072e6; memory[691] = 33'he239380e; end
    initial begin memory[692] = 33'h13a6240d7; memory[693] = 33'h138224040; memory[694] = 33'hce30da9d; memory[695] = 33'hcc529cd7; end
    initial begin memory[696] = 33'hcc429c9c; memory[697] = 33'h13a305843; memory[698] = 33'h1824a5bd7; memory[699] = 33'h182425b5b; end
    initial begin memory[700] = 33'h18430ea56; memory[701] = 33'h18240c1e9; memory[702] = 33'h1822266ea; memory[703] = 33'hac232072; end
    initial begin memory[704] = 33'h8624ea43; memory[705] = 33'hcc40c1eb; memory[706] = 33'h182221043; memory[707] = 33'h86246643; end
    initial begin memory[708] = 33'hcc46e656; memory[709] = 33'h186534842; memory[710] = 33'h18854e643; memory[711] = 33'hac52c367; end
    initial begin memory[712] = 33'h844666c4; memory[713] = 33'h86465756; memory[714] = 33'hce4551c1; memory[715] = 33'hcc42ea5c; end
    initial begin memory[716] = 33'h18220dd67; memory[717] = 33'h822ec241; memory[718] = 33'hb8405dec; memory[719] = 33'h86227241; end
    initial begin memory[720] = 33'h8228319d; memory[721] = 33'he4407171; memory[722] = 33'h184010a59; memory[723] = 33'hc15207; end
    initial begin memory[724] = 33'h62814b59; memory[725] = 33'h186614c59; memory[726] = 33'h188814531; memory[727] = 33'h6260e6c3; end
    initial begin memory[728] = 33'h1869b57c4; memory[729] = 33'h1a603197; memory[730] = 33'h12e615ec4; memory[731] = 33'h62204366; end
    initial begin memory[732] = 33'hcc6762c4; memory[733] = 33'h18a40e65c; memory[734] = 33'h18c735bc4; memory[735] = 33'h18a4158c5; end
    initial begin memory[736] = 33'hb8600000; memory[737] = 33'h18a215fc5; memory[738] = 33'h1826002c1; memory[739] = 33'h18a2563c5; end
    initial begin memory[740] = 33'h18e414942; memory[741] = 33'h18a335cc5; memory[742] = 33'h190405943; memory[743] = 33'h842f4fc6; end
    initial begin memory[744] = 33'h18c4e6643; memory[745] = 33'h844e725e; memory[746] = 33'hb84472c2; memory[747] = 33'h82445a42; end
    initial begin memory[748] = 33'h184425cde; memory[749] = 33'h192284ced; memory[750] = 33'h1944256e7; memory[751] = 33'h196234695; end
    initial begin memory[752] = 33'h1982a6641; memory[753] = 33'h18242c4c1; memory[754] = 33'h1922061c9; memory[755] = 33'h18ee4c4c7; end
    initial begin memory[756] = 33'h1984098cc; memory[757] = 33'h19068c4c8; memory[758] = 33'h18240c5c1; memory[759] = 33'h18a6902cc; end
    initial begin memory[760] = 33'h1824159c1; memory[761] = 33'h18c60c4c6; memory[762] = 33'h1822160c1; memory[763] = 33'h194614eca; end
    initial begin memory[764] = 33'h1822164c1; memory[765] = 33'h19460c4ca; memory[766] = 33'hd6206bc1; memory[767] = 33'h18872c4ca; end
    initial begin memory[768] = 33'hd6415d6b; memory[769] = 33'h1826071c4; memory[770] = 33'h138205b9c; memory[771] = 33'h182626ac1; end
    initial begin memory[772] = 33'hd4395a9c; memory[773] = 33'h138604043; memory[774] = 33'h802d616a; memory[775] = 33'h18840c21d; end
    initial begin memory[776] = 33'h1942672de; memory[777] = 33'hd4494696; memory[778] = 33'he44a13c3; memory[779] = 33'h1864268ee; end
    initial begin memory[780] = 33'he42272c8; memory[781] = 33'h18624c3c2; memory[782] = 33'he44672e8; memory[783] = 33'h19042ea88; end
    initial begin memory[784] = 33'h1922147c9; memory[785] = 33'h12e214d97; memory[786] = 33'h11020cb10; memory[787] = 33'h196275368; end
    initial begin memory[788] = 33'h8042406a; memory[789] = 33'h18c20c608; memory[790] = 33'hd42660c2; memory[791] = 33'h1844e6b5a; end
    initial begin memory[792] = 33'h104099c5; memory[793] = 33'hbe266a72; memory[794] = 33'hb444cb08; memory[795] = 33'he44ec862; end
    initial begin memory[796] = 33'hd44e99d7; memory[797] = 33'h6c46c372; memory[798] = 33'h3a449708; memory[799] = 33'he44ee688; end
    initial begin memory[800] = 33'hd652e2c9; memory[801] = 33'h6e4ec504; memory[802] = 33'h1104471c1; memory[803] = 33'h11041666c; end
    initial begin memory[804] = 33'hd8c54e9c; memory[805] = 33'he24067c6; memory[806] = 33'h138694ac7; memory[807] = 33'h13a409d6d; end
    initial begin memory[808] = 33'h206d4eca; memory[809] = 33'hce409dc4; memory[810] = 33'h13a60c29b; memory[811] = 33'hb620675b; end
    initial begin memory[812] = 33'hce600000; memory[813] = 33'h12e205b66; memory[814] = 33'hb660679a; memory[815] = 33'hce209759; end
    initial begin memory[816] = 33'h12e000000; memory[817] = 33'h200000; memory[818] = 33'hb2600000; memory[819] = 33'hcc000000; end
    initial begin memory[820] = 33'h0; memory[821] = 33'h0; memory[822] = 33'h0; memory[823] = 33'h0; end
    initial begin memory[824] = 33'h0; memory[825] = 33'h0; memory[826] = 33'h0; memory[827] = 33'h0; end
    initial begin memory[828] = 33'h0; memory[829] = 33'h0; memory[830] = 33'h0; memory[831] = 33'h0; end
    initial begin memory[832] = 33'h0; memory[833] = 33'h0; memory[834] = 33'h0; memory[835] = 33'h0; end
    initial begin memory[836] = 33'h0; memory[837] = 33'h0; memory[838] = 33'h0; memory[839] = 33'h0; end
    initial begin memory[840] = 33'h0; memory[841] = 33'h4c206766; memory[842] = 33'h843ca2d7; memory[843] = 33'h15e06a0d7; end
    initial begin memory[844] = 33'h46a1a0; memory[845] = 33'h8a52a3a2; memory[846] = 33'h7a537578; memory[847] = 33'h7a406564; end
    initial begin memory[848] = 33'h8a2294d7; memory[849] = 33'hf02692d7; memory[850] = 33'h8a46453d; memory[851] = 33'hea529392; end
    initial begin memory[852] = 33'he6540794; memory[853] = 33'h7a5445d7; memory[854] = 33'he6422e08; memory[855] = 33'hea28e33d; end
    initial begin memory[856] = 33'he8524545; memory[857] = 33'hea507573; memory[858] = 33'h7a54ea98; memory[859] = 33'he84075de; end
    initial begin memory[860] = 33'he6283d78; memory[861] = 33'h130523d04; memory[862] = 33'hea5074f2; memory[863] = 33'hf04251e4; end
    initial begin memory[864] = 33'hf0394473; memory[865] = 33'he814e698; memory[866] = 33'h52783d; memory[867] = 33'he6427574; end
    initial begin memory[868] = 33'h130264ced; memory[869] = 33'hea4219de; memory[870] = 33'h1062818d7; memory[871] = 33'hea4675f1; end
    initial begin memory[872] = 33'he8432418; memory[873] = 33'hec346a69; memory[874] = 33'hee458ad7; memory[875] = 33'hec476b7a; end
    initial begin memory[876] = 33'hee4ed877; memory[877] = 33'h14c4e0000; memory[878] = 33'h14c40eaa4; memory[879] = 33'h131017c45; end
    initial begin memory[880] = 33'h8a20741a; memory[881] = 33'h149476c2c; memory[882] = 33'h150409875; memory[883] = 33'hea698045; end
    initial begin memory[884] = 33'h8a412376; memory[885] = 33'he8738268; memory[886] = 33'h102404565; memory[887] = 33'hec617f68; end
    initial begin memory[888] = 33'h17e206483; memory[889] = 33'hca6f8168; memory[890] = 33'h8a40e6bf; memory[891] = 33'hca957a76; end
    initial begin memory[892] = 33'h60417d74; memory[893] = 33'h17e6d743d; memory[894] = 33'hc8418345; memory[895] = 33'he66073e6; end
    initial begin memory[896] = 33'h7ad98545; memory[897] = 33'he88101bf; memory[898] = 33'h4e72e73d; memory[899] = 33'h132406b77; end
    initial begin memory[900] = 33'h17e647474; memory[901] = 33'h88406f64; memory[902] = 33'he88300bf; memory[903] = 33'h72204ca6; end
    initial begin memory[904] = 33'h7a630294; memory[905] = 33'hec20e6a4; memory[906] = 33'hee92703d; memory[907] = 33'h2640d975; end
    initial begin memory[908] = 33'h1486f6f76; memory[909] = 33'h7a4013e4; memory[910] = 33'h148637051; memory[911] = 33'hec210a7b; end
    initial begin memory[912] = 33'h14c617151; memory[913] = 33'hea209695; memory[914] = 33'h90678776; memory[915] = 33'he640ea73; end
    initial begin memory[916] = 33'h17c637251; memory[917] = 33'he820a674; memory[918] = 33'h180857351; memory[919] = 33'h1824094f0; end
    initial begin memory[920] = 33'h24630066; memory[921] = 33'hec216a94; memory[922] = 33'h184630067; memory[923] = 33'hee20772d; end
    initial begin memory[924] = 33'h5a860000; memory[925] = 33'h14c40a4de; memory[926] = 33'h18688f445; memory[927] = 33'h17e402ce2; end
    initial begin memory[928] = 33'h188d80000; memory[929] = 33'h18a00e648; memory[930] = 33'h7281be; memory[931] = 33'h1024ec0bd; end
    initial begin memory[932] = 33'h90406c12; memory[933] = 33'h90242dc2; memory[934] = 33'h17a44c39e; memory[935] = 33'h18444c41a; end
    initial begin memory[936] = 33'h5a462e48; memory[937] = 33'h17c477663; memory[938] = 33'h18040e6bd; memory[939] = 33'h18634c26d; end
    initial begin memory[940] = 33'h17c442dbe; memory[941] = 33'h17a4439c0; memory[942] = 33'h5a4ec37b; memory[943] = 33'h724977be; end
    initial begin memory[944] = 33'hf8557ebd; memory[945] = 33'hf6526e2d; memory[946] = 33'h17c4588c1; memory[947] = 33'h17a546ede; end
    initial begin memory[948] = 33'hdc489f39; memory[949] = 33'h18248eabc; memory[950] = 33'h17840ea9f; memory[951] = 33'h5a20ea7a; end
    initial begin memory[952] = 33'h1862064d7; memory[953] = 33'h13e264cef; memory[954] = 33'hf44294e6; memory[955] = 33'h188229e7b; end
    initial begin memory[956] = 33'h722578be; memory[957] = 33'h18c52bd83; memory[958] = 33'h18e4ce17c; memory[959] = 33'h17c40da30; end
    initial begin memory[960] = 33'h17ac169c5; memory[961] = 33'h1062189c1; memory[962] = 33'h18a920000; memory[963] = 33'h19040bc6e; end
    initial begin memory[964] = 33'h182666e16; memory[965] = 33'h60466572; memory[966] = 33'h1924e93c3; memory[967] = 33'h19450e69f; end
    initial begin memory[968] = 33'h1885292c3; memory[969] = 33'h12850c3d7; memory[970] = 33'h13e46e67a; memory[971] = 33'h12652d82e; end
    initial begin memory[972] = 33'h1784ee6c3; memory[973] = 33'hf45207c3; memory[974] = 33'h13e50c639; memory[975] = 33'h178442cc7; end
    initial begin memory[976] = 33'h1244e2cc7; memory[977] = 33'h724e26c7; memory[978] = 33'h484cfd7b; memory[979] = 33'h1764f6d7b; end
    initial begin memory[980] = 33'h4c4f6ec3; memory[981] = 33'hf450077b; memory[982] = 33'h13e4e077b; memory[983] = 33'h1784e077b; end
    initial begin memory[984] = 33'h1244f1027; memory[985] = 33'h1264179be; memory[986] = 33'h128257bc8; memory[987] = 33'h4e40c061; end
    initial begin memory[988] = 33'h26bdf3; memory[989] = 33'h15042a8c5; memory[990] = 33'hc2238499; memory[991] = 33'h132218644; end
    initial begin memory[992] = 33'h8820716e; memory[993] = 33'h17c2ec16e; memory[994] = 33'h1804e64c9; memory[995] = 33'h2a4ec2ca; end
    initial begin memory[996] = 33'h2e446b6c; memory[997] = 33'hde4848d7; memory[998] = 33'h2c46c2d7; memory[999] = 33'h9046c4d7; end
    initial begin memory[1000] = 33'hf6460000; memory[1001] = 33'hdc400000; memory[1002] = 33'h22000000; memory[1003] = 33'h0; end
    initial begin memory[1004] = 33'h0; memory[1005] = 33'h0; memory[1006] = 33'h0; memory[1007] = 33'h0; end
    initial begin memory[1008] = 33'h0; memory[1009] = 33'h0; memory[1010] = 33'h0; memory[1011] = 33'h0; end
    initial begin memory[1012] = 33'h0; memory[1013] = 33'h0; memory[1014] = 33'h0; end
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
    localparam [11:0] masks_0 = 12'd255;
    localparam [11:0] masks_1 = 12'd511;
    localparam [11:0] masks_2 = 12'd255;
    localparam [3:0] stride_bits = 4'd0;

    wire [11:0] base;
    wire [11:0] fields_0;
    wire [11:0] fields_1;
    wire [11:0] fields_2;

    assign base = {10'd0, channel} << stride_bits;
    assign execute = word[20:17];
    assign fields_0 = word[11:0];
    assign fields_1 = word[19:8];
    assign fields_2 = word[36:25];
    assign registers_0 = (~(|((fields_0 & masks_0) >> stride_bits))) ? ((fields_0 & masks_0) | base) : fields_0 & masks_0;
    assign registers_1 = (~(|((fields_1 & masks_1) >> stride_bits))) ? ((fields_1 & masks_1) | base) : fields_1 & masks_1;
    assign registers_2 = (~(|((fields_2 & masks_2) >> stride_bits))) ? ((fields_2 & masks_2) | base) : fields_2 & masks_2;
    assign source = word[24:21];

    wire unused = &{1'b0, variant, word[43:37]};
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
    // memory[35] is bypass.healthy_flags
    // memory[36] is judge.tracker.delay
    // memory[37] is judge.tracker.filling
    // memory[38] is judge.tracker.growth
    // memory[39] is judge.tracker.step_threshold
    // memory[40] is judge.tracker.was_novel
    // memory[41] is judge.tracker.running_sum
    // memory[42] is judge.squares.total
    // memory[43] is judge.squares.seen
    // memory[44] is judge.tracker.period
    // memory[45] is judge.armed
    // memory[46] is judge.holding
    // memory[47] is judge.evidence.allowance
    // memory[48] is judge.ratios[0]
    // memory[49] is judge.ratios[1]
    // memory[50] is judge.evidence.most_from_one
    // memory[51] is judge.evidence.sums[0]
    // memory[52] is judge.evidence.sums[1]
    // memory[53] is judge.evidence.enough
    // memory[54] is judge.rms_levels[0]
    // memory[55] is judge.rms_levels[1]
    // memory[56] is judge.is_sag
    // memory[57] is judge.can_fit
    // memory[58] is judge.fitting
    // memory[59] is judge.correlation
    // memory[60] is judge.energy
    // memory[61] is judge.peak_before
    // memory[62] is pll.previous
    // memory[63] is pll.cosine
    // memory[64] is pll.coefficient
    // memory[65] is pll.oscillator
    // memory[66] is pll.frequency
    // memory[67] is pll.coasting
    // memory[68] is dft.fundamental.oscillator
    // memory[69] is dft.advance
    // memory[70] is synchroniser.phase
    // memory[71] is synchroniser.speed
    // memory[72] is is_harmonic
    // memory[73] is trip.anchor
    // memory[74] is trip.moving
    // memory[75] is trip.waiting
    // memory[76] is judge.tracker.quiet
    // memory[77] is judge.tracker.stepped
    // memory[78] is judge.tracker.rounds
    // memory[79] is judge.tracker.delay_sum
    // memory[80] is judge.tracker.elapsed
    // memory[81] is judge.tracker.level
    // memory[82] is judge.tracker.largest_residual
    // memory[83] is judge.tracker.latest
    // memory[84] is judge.tracker.anchor
    // memory[85] is judge.tracker.moving
    // memory[86] is judge.starting
    // memory[87] is judge.tracker.off_centre
    // memory[88] is pll.error
    // memory[89] is pll.held
    // memory[90] is pll.smoothed
    // memory[91] is pll.mean_error
    // memory[92] is pll.settling
    // memory[93] is synchroniser.size
    // memory[94] is synchroniser.confirmed
    // memory[95] is synchroniser.lead
    // memory[96] is synchroniser.angle
    // memory[97] is synchroniser.has_frequency
    // memory[98] is synchroniser.fresh
    // memory[99] is judge.tracker.fine_offset
    // memory[100] is dft.hertz
    // memory[101] is flicker.mean
    // memory[102] is dft.phasor[0]
    // memory[103] is dft.phasor[1]
    // memory[104] is dft.solution.ratio
    // memory[105] is dft.was_full
    // memory[106] is dft.solution.in_range
    // memory[107] is dft.steady
    // memory[108] is dft.clean
    // memory[109] is dft.quality.is_last_round
    // memory[110] is dft.quality.in_block
    // memory[111] is dft.quality.hertz_at_start
    // memory[112] is dft.quality.reciprocal
    // memory[113] is dft.quality.measured
    // memory[114] is averaging
    // memory[115] is judge.tracker.error_limits[0]
    // memory[116] is judge.tracker.error_limits[1]
    // memory[117] is judge.tracker.gain
    // memory[118] is judge.tracker.slope_limits[0]
    // memory[119] is judge.tracker.slope_limits[1]
    // memory[120] is judge.tracker.noise
    // memory[121] is judge.tracker.lag
    // memory[122] is judge.wary
    // memory[123] is judge.since_fault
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
    // memory[139] is judge.opposition
    // memory[140] is bypass.on_frequency
    // memory[141] is dft.bins.denominator[0]
    // memory[142] is dft.bins.normaliser
    // memory[143] is dft.bins.denominator[1]
    // memory[144] is dft.bins.numerator[0]
    // memory[145] is dft.bins.numerator[1]
    // memory[146] is judge.earlier_rms[0]
    // memory[147] is judge.earlier_rms[1]
    // memory[148] is judge.earlier_rms[2]
    // memory[149] is judge.rms_low
    // memory[150] is judge.rms_high
    // memory[151] is pll.shadow
    // memory[152] is judge.tracker.restless
    // memory[153] is flicker.averaging
    // memory[154] is dft.bins.centre_bin[0]
    // memory[155] is dft.bins.centre_bin[1]
    // memory[156] is dft.quality.recent
    // memory[157] is dft.quality.energy
    // memory[158] is judge.tracker.has_period
    // memory[159] is judge.resting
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
    reg [31:0] memory [0:255];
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
    initial begin memory[216] = 32'h2590000; memory[217] = 32'h2610000; memory[218] = 32'h136e9db5; memory[219] = 32'h136e843c; end
    initial begin memory[220] = 32'hce0000; memory[221] = 32'h19999; memory[222] = 32'hffffffff; memory[223] = 32'h8000; end
    initial begin memory[224] = 32'h1; memory[225] = 32'h40000000; memory[226] = 32'h10000; memory[227] = 32'ha3d70a; end
    initial begin memory[228] = 32'h1111111; memory[229] = 32'hffffffce; memory[230] = 32'h1e2b7de; memory[231] = 32'hfffffe10; end
    initial begin memory[232] = 32'h10980000; memory[233] = 32'h5555555; memory[234] = 32'h14f8b; memory[235] = 32'h5b05b0; end
    initial begin memory[236] = 32'h57d3c4; memory[237] = 32'h74; memory[238] = 32'hcc8b439; memory[239] = 32'h3f; end
    initial begin memory[240] = 32'hd938000; memory[241] = 32'h51eb85; memory[242] = 32'h66666; memory[243] = 32'h15e0; end
    initial begin memory[244] = 32'h0; memory[245] = 32'h0; memory[246] = 32'h0; memory[247] = 32'h0; end
    initial begin memory[248] = 32'h0; memory[249] = 32'h0; memory[250] = 32'h0; memory[251] = 32'h0; end
    initial begin memory[252] = 32'h0; memory[253] = 32'h0; memory[254] = 32'h0; memory[255] = 32'h0; end
    wire unused_write_address = &{1'b0, write_address[11:8]};
    wire unused_read_address = &{1'b0, read_address[11:8]};
    always @(posedge clock) begin
        if (write) memory[write_address[7:0]] <= write_data;
        word <= memory[read_address[7:0]];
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
    initial begin memory[212] = 32'h0; memory[213] = 32'h0; memory[214] = 32'h0; memory[215] = 32'hc80000; end
    initial begin memory[216] = 32'hffffffbf; memory[217] = 32'hfffffda8; memory[218] = 32'h40000000; memory[219] = 32'hc1facca7; end
    initial begin memory[220] = 32'h147ae14; memory[221] = 32'hffffffda; memory[222] = 32'hffffffff; memory[223] = 32'h12c; end
    initial begin memory[224] = 32'hffffffb5; memory[225] = 32'hfffff63c; memory[226] = 32'hfffffed4; memory[227] = 32'h10000000; end
    initial begin memory[228] = 32'hff7fe000; memory[229] = 32'hfffd0000; memory[230] = 32'h0; memory[231] = 32'h10000; end
    initial begin memory[232] = 32'h30000; memory[233] = 32'hffff; memory[234] = 32'h1; memory[235] = 32'h19000; end
    initial begin memory[236] = 32'hc0000000; memory[237] = 32'h3999999a; memory[238] = 32'h1083f8f; memory[239] = 32'ha00000; end
    initial begin memory[240] = 32'hfa0000; memory[241] = 32'h100000; memory[242] = 32'h1000000; memory[243] = 32'hfc0000; end
    initial begin memory[244] = 32'h20000000; memory[245] = 32'h2610000; memory[246] = 32'h2620000; memory[247] = 32'h400000; end
    initial begin memory[248] = 32'h28cd; memory[249] = 32'h4e81b45; memory[250] = 32'hd0b2; memory[251] = 32'hffffff74; end
    initial begin memory[252] = 32'h4; memory[253] = 32'hffffff83; memory[254] = 32'h83127; memory[255] = 32'h19; end
    initial begin memory[256] = 32'h80000; memory[257] = 32'h7fff800; memory[258] = 32'h5a82799a; memory[259] = 32'h4dba76d4; end
    initial begin memory[260] = 32'h3fffc000; memory[261] = 32'h1287a56; memory[262] = 32'h1a7e5; memory[263] = 32'h6d3a06d4; end
    initial begin memory[264] = 32'hc0000; memory[265] = 32'h6487ed51; memory[266] = 32'h40000; memory[267] = 32'h7fb610; end
    initial begin memory[268] = 32'h25800000; memory[269] = 32'h2580000; memory[270] = 32'h1300000; memory[271] = 32'h2; end
    initial begin memory[272] = 32'h51eb85; memory[273] = 32'h57619f; memory[274] = 32'hda740d; memory[275] = 32'h369d03; end
    initial begin memory[276] = 32'h6d3a08; memory[277] = 32'h4000000; memory[278] = 32'h80000cd; memory[279] = 32'h101010; end
    initial begin memory[280] = 32'hfefefc; memory[281] = 32'hcccccd; memory[282] = 32'hbf258a; memory[283] = 32'h23333333; end
    initial begin memory[284] = 32'h4a00f0; memory[285] = 32'h444444; memory[286] = 32'hc20000; memory[287] = 32'hffffffba; end
    initial begin memory[288] = 32'h7fffffff; memory[289] = 32'h60000000; memory[290] = 32'h38a0830; memory[291] = 32'h3e80000; end
    initial begin memory[292] = 32'h2800000; memory[293] = 32'hfd000000; memory[294] = 32'h471c71c; memory[295] = 32'hfd555555; end
    initial begin memory[296] = 32'hfe8e38e4; memory[297] = 32'h1555555; memory[298] = 32'h2aaaaab; memory[299] = 32'hfeaaaaab; end
    initial begin memory[300] = 32'hf4000000; memory[301] = 32'hfc000000; memory[302] = 32'he0000000; memory[303] = 32'h8000; end
    initial begin memory[304] = 32'h2590000; memory[305] = 32'h25a0000; memory[306] = 32'h25b0000; memory[307] = 32'hfffdd0c2; end
    initial begin memory[308] = 32'h22f3e; memory[309] = 32'hffffffc0; memory[310] = 32'hffffffde; memory[311] = 32'h3f92c5f9; end
    initial begin memory[312] = 32'h1111111; memory[313] = 32'h1684d90; memory[314] = 32'h3f258bf2; memory[315] = 32'h6baf3e0; end
    initial begin memory[316] = 32'h83126f; memory[317] = 32'hf4444443; memory[318] = 32'hf4444444; memory[319] = 32'h3200000; end
    initial begin memory[320] = 32'h19999; memory[321] = 32'h266667; memory[322] = 32'h8; memory[323] = 32'h3333333; end
    initial begin memory[324] = 32'h1e2b7de; memory[325] = 32'h8ccd7; memory[326] = 32'h4d4000; memory[327] = 32'hd938000; end
    initial begin memory[328] = 32'hff9724; memory[329] = 32'h1a02752; memory[330] = 32'h18f874f; memory[331] = 32'h27100; end
    initial begin memory[332] = 32'h61782924; memory[333] = 32'hc007c198; memory[334] = 32'h31f0e9f; memory[335] = 32'hffffffce; end
    initial begin memory[336] = 32'h16c16c1; memory[337] = 32'h2d82d82; memory[338] = 32'h2ccccccd; memory[339] = 32'h14041893; end
    initial begin memory[340] = 32'hcc8b439; memory[341] = 32'h10666666; memory[342] = 32'h11b2f9; memory[343] = 32'h117d79; end
    initial begin memory[344] = 32'h5ca426; memory[345] = 32'h20c3ea9; memory[346] = 32'h6de8c5f; memory[347] = 32'hb64b7; end
    initial begin memory[348] = 32'h271eac; memory[349] = 32'h78cc9a; memory[350] = 32'h113cd7; memory[351] = 32'h5cc2b8; end
    initial begin memory[352] = 32'h2107037; memory[353] = 32'h6dd58a3; memory[354] = 32'hcc188; memory[355] = 32'h27baeb; end
    initial begin memory[356] = 32'h6e6b01; memory[357] = 32'h2000000; memory[358] = 32'h1f; memory[359] = 32'h200000; end
    initial begin memory[360] = 32'h4000; memory[361] = 32'h73329; memory[362] = 32'h10980000; memory[363] = 32'h3; end
    initial begin memory[364] = 32'hc6666666; memory[365] = 32'hfffffffc; memory[366] = 32'hffffffe7; memory[367] = 32'h800000; end
    initial begin memory[368] = 32'heccccccd; memory[369] = 32'h13333333; memory[370] = 32'hf2bfe27a; memory[371] = 32'hd401d86; end
    initial begin memory[372] = 32'h28000; memory[373] = 32'h6fd9; memory[374] = 32'h2000; memory[375] = 32'hf8000000; end
    initial begin memory[376] = 32'h8000000; memory[377] = 32'hffffc000; memory[378] = 32'h1a36e2eb; memory[379] = 32'h190000; end
    initial begin memory[380] = 32'h51b72e; memory[381] = 32'h11; memory[382] = 32'h20d0; memory[383] = 32'h183d71; end
    initial begin memory[384] = 32'h136e9db5; memory[385] = 32'hc800000; memory[386] = 32'h51eb852; memory[387] = 32'hfcd79d70; end
    initial begin memory[388] = 32'h4008154c; memory[389] = 32'h647b3a57; memory[390] = 32'h2b58; memory[391] = 32'h9c4000; end
    initial begin memory[392] = 32'hff80028f; memory[393] = 32'h7ffd71; memory[394] = 32'hc; memory[395] = 32'h0; end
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
    wire [31:0] comparators_met;
    wire [17:0] comparators_readings_0;
    wire [17:0] comparators_readings_1;
    wire [17:0] comparators_readings_2;
    wire [17:0] comparators_readings_3;
    wire [17:0] comparators_readings_4;
    wire [17:0] comparators_readings_5;
    wire [17:0] comparators_readings_6;
    wire [17:0] comparators_readings_7;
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
    gridsense__protection__comparators comparators (
        .readings_0(comparators_readings_0),
        .readings_1(comparators_readings_1),
        .readings_2(comparators_readings_2),
        .readings_3(comparators_readings_3),
        .readings_4(comparators_readings_4),
        .readings_5(comparators_readings_5),
        .readings_6(comparators_readings_6),
        .readings_7(comparators_readings_7),
        .met(comparators_met)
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
    assign comparators_readings_0 = readings_0;
    assign comparators_readings_1 = readings_1;
    assign comparators_readings_2 = readings_2;
    assign comparators_readings_3 = readings_3;
    assign comparators_readings_4 = readings_4;
    assign comparators_readings_5 = readings_5;
    assign comparators_readings_6 = readings_6;
    assign comparators_readings_7 = readings_7;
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
    assign met = comparators_met;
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

module gridsense__protection__comparators (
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

    gridsense__protection__comparators__thresholds_0 thresholds_0 (
        .value(thresholds_0_value),
        .met(thresholds_0_met)
    );
    gridsense__protection__comparators__thresholds_1 thresholds_1 (
        .value(thresholds_1_value),
        .met(thresholds_1_met)
    );
    gridsense__protection__comparators__thresholds_2 thresholds_2 (
        .value(thresholds_2_value),
        .met(thresholds_2_met)
    );
    gridsense__protection__comparators__thresholds_3 thresholds_3 (
        .value(thresholds_3_value),
        .met(thresholds_3_met)
    );
    gridsense__protection__comparators__thresholds_4 thresholds_4 (
        .value(thresholds_4_value),
        .met(thresholds_4_met)
    );
    gridsense__protection__comparators__thresholds_5 thresholds_5 (
        .value(thresholds_5_value),
        .met(thresholds_5_met)
    );
    gridsense__protection__comparators__thresholds_6 thresholds_6 (
        .value(thresholds_6_value),
        .met(thresholds_6_met)
    );
    gridsense__protection__comparators__thresholds_7 thresholds_7 (
        .value(thresholds_7_value),
        .met(thresholds_7_met)
    );
    gridsense__protection__comparators__thresholds_8 thresholds_8 (
        .value(thresholds_8_value),
        .met(thresholds_8_met)
    );
    gridsense__protection__comparators__thresholds_9 thresholds_9 (
        .value(thresholds_9_value),
        .met(thresholds_9_met)
    );
    gridsense__protection__comparators__thresholds_10 thresholds_10 (
        .value(thresholds_10_value),
        .met(thresholds_10_met)
    );
    gridsense__protection__comparators__thresholds_11 thresholds_11 (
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

module gridsense__protection__comparators__thresholds_0 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd4634;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_1 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_2 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_3 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_4 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd52225;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_5 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b1;
    localparam [17:0] level = 18'd1;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_6 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd7723;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_7 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_8 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_9 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd20854;
    localparam [0:0] upward = 1'b1;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_10 (
    input  wire [17:0] value,
    output wire met
);
    localparam [0:0] always_reached = 1'b0;
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = ((value >= level) | always_reached) == upward;
endmodule

module gridsense__protection__comparators__thresholds_11 (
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
