// Made by gridsense 0.1.0 with: gridsense generate.
//
// Grid-voltage monitor core. 10000 samples/s, 447 clocks a sample, 67.16080 counts per volt.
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
    output wire cessation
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
    wire estimators_stuck;
    wire estimators_swell;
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
        .frequency_steady(estimators_frequency_steady)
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
    assign stuck = estimators_stuck;
    assign swell = estimators_swell & ~estimators_sag;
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

    wire unused = &{1'b0, conditioning_overrun, conditioning_ready, delta_square_armed, delta_square_out_valid, delta_square_overrun, delta_square_ready, estimators_overrun, estimators_period[0], events_overrun, events_ready, mean_abs_out_valid, mean_abs_overrun, mean_abs_ready, protection_out_valid, protection_overrun, protection_ready};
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
    localparam [9:0] hold = 10'd250;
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
    localparam [4:0] curvature_shift = 5'd13;
    localparam [9:0] last_position = 10'd399;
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
    assign curvature_amount = curvature_shift;
    assign curvature_value = learns ? ({3'd0, not_previous_q ^ 16'd32768} << 3) : 19'd0;
    assign disturbance = flag_q;
    assign gate_finish = stage_q[3];
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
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
    localparam [8:0] longest = 9'd125;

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
    output wire frequency_steady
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
        .outputs_29(datapath_outputs_29)
    );

    assign bypass = datapath_outputs_11[0];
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
    assign stuck = datapath_outputs_3[31];
    assign swell = datapath_outputs_10[1];
    assign thd = datapath_outputs_23[29:14];
    assign thd_valid = datapath_outputs_24[31];
    assign trip_frequency = datapath_outputs_27[27:0];
    assign true_rms = datapath_outputs_5[29:14];
    assign true_rms_valid = datapath_outputs_6[31];

    wire unused = &{1'b0, datapath_outputs_0[13:0], datapath_outputs_0[31:30], datapath_outputs_1[7:0], datapath_outputs_1[31:26], datapath_outputs_10[0], datapath_outputs_10[31:2], datapath_outputs_11[31:1], datapath_outputs_12[13:0], datapath_outputs_12[31:30], datapath_outputs_13[30:0], datapath_outputs_14[15:0], datapath_outputs_15[31:28], datapath_outputs_16[13:0], datapath_outputs_16[31:30], datapath_outputs_17[30:0], datapath_outputs_18[30:0], datapath_outputs_19[31:28], datapath_outputs_2[30:0], datapath_outputs_20[30:0], datapath_outputs_21[13:0], datapath_outputs_21[31:30], datapath_outputs_22[15:0], datapath_outputs_23[13:0], datapath_outputs_23[31:30], datapath_outputs_24[30:0], datapath_outputs_25[7:0], datapath_outputs_25[31:24], datapath_outputs_26[30:0], datapath_outputs_27[31:28], datapath_outputs_28[30:0], datapath_outputs_29[30:0], datapath_outputs_3[30:0], datapath_outputs_4[30:0], datapath_outputs_5[13:0], datapath_outputs_5[31:30], datapath_outputs_6[30:0], datapath_outputs_7[13:0], datapath_outputs_7[31:30], datapath_outputs_8[30:0], datapath_outputs_9[1:0], datapath_outputs_9[31:3]};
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
    output wire [31:0] outputs_29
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
    wire [3:0] sequencer_source;

    gridsense__estimators__datapath__sequencer sequencer (
        .clock(clock),
        .reset(sequencer_reset),
        .in_valid(sequencer_in_valid),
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
        end
    end
endmodule

module gridsense__estimators__datapath__sequencer (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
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
    localparam [12:0] before_slots_0 = 13'd320;
    localparam [1:0] channel_mask = 2'd0;
    localparam [12:0] channel_slots_0 = 13'd322;
    localparam [12:0] channel_slots_1 = 13'd469;
    localparam [12:0] channel_slots_2 = 13'd616;
    localparam [12:0] channel_slots_3 = 13'd763;
    localparam [12:0] channel_start = 13'd31;
    localparam [11:0] destination_mask = 12'd255;
    localparam [0:0] has_channels = 1'b0;
    localparam [12:0] idle = 13'd30;
    localparam [1:0] last_channel = 2'd0;
    localparam [11:0] last_cleared = 12'd163;
    localparam [12:0] last_of_start_up = 13'd29;
    localparam [12:0] lead_slots_0 = 13'd322;
    localparam [12:0] lead_slots_1 = 13'd469;
    localparam [12:0] lead_slots_2 = 13'd616;
    localparam [12:0] lead_slots_3 = 13'd763;
    localparam [12:0] slot_ends_0 = 13'd467;
    localparam [12:0] slot_ends_1 = 13'd614;
    localparam [12:0] slot_ends_2 = 13'd761;
    localparam [12:0] slot_ends_3 = 13'd908;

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
    reg [32:0] memory [0:909];
    reg [32:0] word;
    assign read_data = {11'd0, word};
    initial begin memory[0] = 33'h1; memory[1] = 33'hc5c5; memory[2] = 33'h6c6c5; memory[3] = 33'h46c5c5; end
    initial begin memory[4] = 33'h3646c5c5; memory[5] = 33'h9846c7c5; memory[6] = 33'h13a46c8c5; memory[7] = 33'h4646c9c5; end
    initial begin memory[8] = 33'h9a46cac5; memory[9] = 33'h5c46cac5; memory[10] = 33'h7046cac5; memory[11] = 33'h7446cbc5; end
    initial begin memory[12] = 33'ha246ccc5; memory[13] = 33'ha046cdc5; memory[14] = 33'h7646cdc5; memory[15] = 33'hd846cdc5; end
    initial begin memory[16] = 33'h13246cdc5; memory[17] = 33'h13446cdc5; memory[18] = 33'h11a46cdc5; memory[19] = 33'h11e46cdc5; end
    initial begin memory[20] = 33'h12246cdc5; memory[21] = 33'h12446cdc5; memory[22] = 33'h12646cdc5; memory[23] = 33'h12a46cec5; end
    initial begin memory[24] = 33'h12e46cfc5; memory[25] = 33'h130460000; memory[26] = 33'h7e400000; memory[27] = 33'h80000000; end
    initial begin memory[28] = 33'h0; memory[29] = 33'h0; memory[30] = 33'h0; memory[31] = 33'hd21b; end
    initial begin memory[32] = 33'hd31b; memory[33] = 33'hd41b; memory[34] = 33'ha0d11b; memory[35] = 33'h146a0e023; end
    initial begin memory[36] = 33'h148a0d51b; memory[37] = 33'h14aa4e223; memory[38] = 33'h14c40e123; memory[39] = 33'h14e60f38b; end
    initial begin memory[40] = 33'h150a0a3a4; memory[41] = 33'h152a2d2c9; memory[42] = 33'h15420e1a8; memory[43] = 33'h15660e2a8; end
    initial begin memory[44] = 33'h158a0d2ca; memory[45] = 33'h14ea0a7ab; memory[46] = 33'h14aa0a5a6; memory[47] = 33'h14ca2f6ac; end
    initial begin memory[48] = 33'h14820a4a3; memory[49] = 33'h15686f4ac; memory[50] = 33'h158402524; memory[51] = 33'h15a88a08c; end
    initial begin memory[52] = 33'h14640aca3; memory[53] = 33'h15880a2a1; memory[54] = 33'h15c20abc5; memory[55] = 33'h14662a3c8; end
    initial begin memory[56] = 33'h15e3eabab; memory[57] = 33'h1467000a3; memory[58] = 33'h15a42d6ad; memory[59] = 33'h14624d322; end
    initial begin memory[60] = 33'h14c40a6a5; memory[61] = 33'h16022d5a8; memory[62] = 33'h4424a61c; memory[63] = 33'h14c4ab0c5; end
    initial begin memory[64] = 33'h16042df22; memory[65] = 33'h14632e4a3; memory[66] = 33'h16240321c; memory[67] = 33'h45680000; end
    initial begin memory[68] = 33'h16440a3c5; memory[69] = 33'h16682a3a3; memory[70] = 33'h162301cb1; memory[71] = 33'h16444d0b2; end
    initial begin memory[72] = 33'h16440b126; memory[73] = 33'h163800000; memory[74] = 33'h1682027b2; memory[75] = 33'h16a60b11f; end
    initial begin memory[76] = 33'h900628b2; memory[77] = 33'h40e5b2; memory[78] = 33'h16c921da3; memory[79] = 33'h16e4048c5; end
    initial begin memory[80] = 33'h164824848; memory[81] = 33'h1702048a3; memory[82] = 33'h16470e6b2; memory[83] = 33'h17240a348; end
    initial begin memory[84] = 33'h16462b0a6; memory[85] = 33'h14c20d322; memory[86] = 33'h16082eaa3; memory[87] = 33'h16e20b2b7; end
    initial begin memory[88] = 33'h14c82dea6; memory[89] = 33'h16e20b7b1; memory[90] = 33'h1746c0000; memory[91] = 33'h176400000; end
    initial begin memory[92] = 33'h17860a0a1; memory[93] = 33'h17b00a28c; memory[94] = 33'h15d20aec8; memory[95] = 33'h17d5e0000; end
    initial begin memory[96] = 33'h16460b8b2; memory[97] = 33'h17062b5ba; memory[98] = 33'h16022b9b0; memory[99] = 33'h14a22b7a5; end
    initial begin memory[100] = 33'h16e22bd21; memory[101] = 33'h14a20b5a5; memory[102] = 33'h16a22a6a8; memory[103] = 33'h4222a5c5; end
    initial begin memory[104] = 33'h17222a5a5; memory[105] = 33'h17430d632; memory[106] = 33'h16e40bcb7; memory[107] = 33'h16e2022ba; end
    initial begin memory[108] = 33'h6410bcb9; memory[109] = 33'h40b71e; memory[110] = 33'h15062f5b2; memory[111] = 33'h16420d232; end
    initial begin memory[112] = 33'h3e72e3a8; memory[113] = 33'h1504029b2; memory[114] = 33'h647221c7; memory[115] = 33'h1725629a8; end
    initial begin memory[116] = 33'h16492b61f; memory[117] = 33'h16a48b5ba; memory[118] = 33'h1504ab22a; memory[119] = 33'h15240a9aa; end
    initial begin memory[120] = 33'h15022a82b; memory[121] = 33'h16420a9b4; memory[122] = 33'h15026a821; memory[123] = 33'h16842d2b2; end
    initial begin memory[124] = 33'h16c34d523; memory[125] = 33'h17844d2b4; memory[126] = 33'h1645431b6; memory[127] = 33'h16a44b5bc; end
    initial begin memory[128] = 33'h16858b2ac; memory[129] = 33'h1640a36c5; memory[130] = 33'h420000; memory[131] = 33'h5420b5a8; end
    initial begin memory[132] = 33'h15100d048; memory[133] = 33'h16b20b9ae; memory[134] = 33'h16d40b9be; memory[135] = 33'h172800000; end
    initial begin memory[136] = 33'h178600000; memory[137] = 33'h6c60b4ac; memory[138] = 33'h1586a2a2c; memory[139] = 33'h14c42a623; end
    initial begin memory[140] = 33'h56223736; memory[141] = 33'h15420bcaa; memory[142] = 33'h168222b2c; memory[143] = 33'h1782234c5; end
    initial begin memory[144] = 33'h17a2623c5; memory[145] = 33'h17e4633c5; memory[146] = 33'h1804622b4; memory[147] = 33'h18250bfaa; end
    initial begin memory[148] = 33'h17a46bdb4; memory[149] = 33'h1824ab1a9; memory[150] = 33'h1844664a5; memory[151] = 33'h1865467ab; end
    initial begin memory[152] = 33'h16454b2c2; memory[153] = 33'h14a46c321; memory[154] = 33'h1564266b2; memory[155] = 33'h1642c65a5; end
    initial begin memory[156] = 33'h1865268ab; memory[157] = 33'h18852e9b2; memory[158] = 33'h14a4ee3c1; memory[159] = 33'h15640acbe; end
    initial begin memory[160] = 33'h64c038bc; memory[161] = 33'h15620abb3; memory[162] = 33'h1208af5b9; memory[163] = 33'h15840b232; end
    initial begin memory[164] = 33'h15668d2ab; memory[165] = 33'h1585aacc3; memory[166] = 33'h164783a39; memory[167] = 33'h15000aca8; end
    initial begin memory[168] = 33'h22b2c2; memory[169] = 33'h15826ebb2; memory[170] = 33'h6e50ebb2; memory[171] = 33'h1645090c5; end
    initial begin memory[172] = 33'h180423637; memory[173] = 33'h17a3cb1b2; memory[174] = 33'h14c08a6ae; memory[175] = 33'h420048; end
    initial begin memory[176] = 33'h14e20a76c; memory[177] = 33'h11c2c00a4; memory[178] = 33'h14842bba7; memory[179] = 33'h14e2ad625; end
    initial begin memory[180] = 33'h15c40dd8b; memory[181] = 33'h16220f9c5; memory[182] = 33'h4a268cae; memory[183] = 33'h15c42b1a3; end
    initial begin memory[184] = 33'h16220b148; memory[185] = 33'h165a00000; memory[186] = 33'h16600a8b6; memory[187] = 33'h60d6a9; end
    initial begin memory[188] = 33'h1526a0000; memory[189] = 33'h17240d225; memory[190] = 33'h15072a8b5; memory[191] = 33'h17240b9bd; end
    initial begin memory[192] = 33'h4ae0c4a5; memory[193] = 33'h14a20a9c0; memory[194] = 33'h66600000; memory[195] = 33'h15220b9b5; end
    initial begin memory[196] = 33'h68828e8e; memory[197] = 33'h16a2033c5; memory[198] = 33'h136c6ec34; memory[199] = 33'h17240d233; end
    initial begin memory[200] = 33'h17674f79b; memory[201] = 33'h14a40a503; memory[202] = 33'h1768cd2b9; memory[203] = 33'h1525aa9b6; end
    initial begin memory[204] = 33'h1666030b3; memory[205] = 33'h16c2ca9bb; memory[206] = 33'h13852b32e; memory[207] = 33'h172422db3; end
    initial begin memory[208] = 33'h176220000; memory[209] = 33'hf820f8ae; memory[210] = 33'hf702a9bb; memory[211] = 33'h152387cbf; end
    initial begin memory[212] = 33'h155467baa; memory[213] = 33'h176463d3c; memory[214] = 33'h15a40adaf; memory[215] = 33'h15e20acbb; end
    initial begin memory[216] = 33'h7822ad2f; memory[217] = 33'h11828adaf; memory[218] = 33'h9e4603b4; memory[219] = 33'h15a4823c5; end
    initial begin memory[220] = 33'h168464f3b; memory[221] = 33'hc4cadaf; memory[222] = 33'h246e7b4; memory[223] = 33'h15a4eb747; end
    initial begin memory[224] = 33'h5e54a8a4; memory[225] = 33'h4a4603ba; memory[226] = 33'h8e48e82f; memory[227] = 33'h1504eb0b8; end
    initial begin memory[228] = 33'h1642f79c; memory[229] = 33'h162201f42; memory[230] = 33'h142e6a8c5; memory[231] = 33'ha56b125; end
    initial begin memory[232] = 33'h846eaeaa; memory[233] = 33'h1504aaa6c; memory[234] = 33'h172443cc5; memory[235] = 33'h116460503; end
    initial begin memory[236] = 33'hd84cb9c5; memory[237] = 33'h2846abb5; memory[238] = 33'he40a68e; memory[239] = 33'h12000000; end
    initial begin memory[240] = 33'hb6a7; memory[241] = 33'h60a3b5; memory[242] = 33'h14660a690; memory[243] = 33'h14cc08e90; end
    initial begin memory[244] = 33'h14660daa3; memory[245] = 33'h15460b6a4; memory[246] = 33'h1466035a3; memory[247] = 33'h14e60a8a7; end
    initial begin memory[248] = 33'h15060a8a4; memory[249] = 33'h14660d7a3; memory[250] = 33'h1566090aa; memory[251] = 33'h15260efa9; end
    initial begin memory[252] = 33'h15c6090ab; memory[253] = 33'h15e80b2b2; memory[254] = 33'h160608eae; memory[255] = 33'h162608eaf; end
    initial begin memory[256] = 33'h16460f1ad; memory[257] = 33'h168608eab; memory[258] = 33'h16a608eaa; memory[259] = 33'h16c6090af; end
    initial begin memory[260] = 33'h16e6090ae; memory[261] = 33'h15a60f2ad; memory[262] = 33'h16660eeb3; memory[263] = 33'h14860dda4; end
    initial begin memory[264] = 33'h170600000; memory[265] = 33'h172600000; memory[266] = 33'h14c60a6a8; memory[267] = 33'h15062eda9; end
    initial begin memory[268] = 33'h14a32a7a5; memory[269] = 33'h12c40a31b; memory[270] = 33'h15222f0b2; memory[271] = 33'h12832aaab; end
    initial begin memory[272] = 33'h3642b6b7; memory[273] = 33'h16422b01d; memory[274] = 33'h14620db1b; memory[275] = 33'h14e34adac; end
    initial begin memory[276] = 33'h3a40b1b4; memory[277] = 33'h3622aeaf; memory[278] = 33'h7222b582; memory[279] = 33'h15820d81d; end
    initial begin memory[280] = 33'h14634a399; memory[281] = 33'h10440a4b3; memory[282] = 33'h3a22b9b8; memory[283] = 33'h13222b2c5; end
    initial begin memory[284] = 33'h1482639c5; memory[285] = 33'h14c46a63a; memory[286] = 33'h1c40a791; memory[287] = 33'h1820a692; end
    initial begin memory[288] = 33'h7420a39a; memory[289] = 33'h12220c882; memory[290] = 33'h12432d91d; memory[291] = 33'h13452a520; end
    initial begin memory[292] = 33'h10440dc1b; memory[293] = 33'h3a32a48d; memory[294] = 33'h4040ac8f; memory[295] = 33'h362096aa; end
    initial begin memory[296] = 33'h11a2020c6; memory[297] = 33'h11e1694af; memory[298] = 33'h94aa; memory[299] = 33'h6096ab; end
    initial begin memory[300] = 33'h1460096ae; memory[301] = 33'h60eca9; memory[302] = 33'h1486094ab; memory[303] = 33'h14a6094ae; end
    initial begin memory[304] = 33'h14c6096af; memory[305] = 33'h14e800000; memory[306] = 33'h152600000; memory[307] = 33'h14660a3a6; end
    initial begin memory[308] = 33'h14c62a932; memory[309] = 33'h1462ea5a3; memory[310] = 33'h14842a6a4; memory[311] = 33'h15022a7a3; end
    initial begin memory[312] = 33'h14622a495; memory[313] = 33'h14820a8c5; memory[314] = 33'h14626a393; memory[315] = 33'h12a40a497; end
    initial begin memory[316] = 33'h1420a398; memory[317] = 33'h126200000; memory[318] = 33'h12e200000; memory[319] = 33'h130000000; end
    initial begin memory[320] = 33'h0; memory[321] = 33'h0; memory[322] = 33'h11c5; memory[323] = 33'h70811; end
    initial begin memory[324] = 33'h548e8d; memory[325] = 33'h14640908f; memory[326] = 33'h146008e91; memory[327] = 33'h9092; end
    initial begin memory[328] = 33'h609493; memory[329] = 33'h148609695; memory[330] = 33'h14a609497; memory[331] = 33'h14c609698; end
    initial begin memory[332] = 33'h14e611199; memory[333] = 33'h15061119a; memory[334] = 33'h15260ff69; memory[335] = 33'h154608e8f; end
    initial begin memory[336] = 33'h15660908d; memory[337] = 33'h158608e92; memory[338] = 33'h15a609091; memory[339] = 33'h15c609495; end
    initial begin memory[340] = 33'h15e609693; memory[341] = 33'h160609498; memory[342] = 33'h162609697; memory[343] = 33'h164611399; end
    initial begin memory[344] = 33'h16661139a; memory[345] = 33'h16860e06f; memory[346] = 33'h16a610a99; memory[347] = 33'h16c610a9a; end
    initial begin memory[348] = 33'h16e600000; memory[349] = 33'h170600000; memory[350] = 33'h14860a5a4; memory[351] = 33'h14a60a7a6; end
    initial begin memory[352] = 33'h14c20a9a8; memory[353] = 33'h14e20abaa; memory[354] = 33'h1502109a3; memory[355] = 33'h15232d0a7; end
    initial begin memory[356] = 33'h15440d0a8; memory[357] = 33'h1460112a9; memory[358] = 33'h112aa; memory[359] = 33'h60e0a7; end
    initial begin memory[360] = 33'h15660e0a8; memory[361] = 33'h14e610ba7; memory[362] = 33'h152610da9; memory[363] = 33'h150610ba8; end
    initial begin memory[364] = 33'h154610daa; memory[365] = 33'h172600000; memory[366] = 33'h174600000; memory[367] = 33'h15260a9ab; end
    initial begin memory[368] = 33'h14e60a8a7; memory[369] = 33'h150203ea3; memory[370] = 33'h156225e5f; memory[371] = 33'h1762802cc; end
    initial begin memory[372] = 33'h15648abac; memory[373] = 33'h15840bbad; memory[374] = 33'h15a20abc5; memory[375] = 33'he622abab; end
    initial begin memory[376] = 33'hea306dac; memory[377] = 33'h1564a73c5; memory[378] = 33'h1564275c5; memory[379] = 33'h176227373; end
    initial begin memory[380] = 33'h178307575; memory[381] = 33'h15650abcb; memory[382] = 33'h17842fa69; memory[383] = 33'h15622d63f; end
    initial begin memory[384] = 33'h17620d6bb; memory[385] = 33'h15620abbc; memory[386] = 33'h7e34adbb; memory[387] = 33'hda46d2ab; end
    initial begin memory[388] = 33'h17854d23f; memory[389] = 33'h176526dce; memory[390] = 33'h1565914bc; memory[391] = 33'h7e14cebb; end
    initial begin memory[392] = 33'h4e6ac5; memory[393] = 33'h17846fb6a; memory[394] = 33'h7e52b0af; memory[395] = 33'h15e42b2b1; end
    initial begin memory[396] = 33'h15e223fcc; memory[397] = 33'h16028b4b3; memory[398] = 33'h16242b6b5; memory[399] = 33'h16422d640; end
    initial begin memory[400] = 33'h166203231; memory[401] = 33'h16426b212; memory[402] = 33'h80466eac; memory[403] = 33'h1584b00ab; end
    initial begin memory[404] = 33'h15440aab7; memory[405] = 33'h15600e0ab; memory[406] = 33'h20adaa; memory[407] = 33'h15a670cb1; end
    initial begin memory[408] = 33'h16240b9b8; memory[409] = 33'h164610eb2; memory[410] = 33'h15c20b1ae; memory[411] = 33'h160610fb0; end
    initial begin memory[412] = 33'h15c20aeaf; memory[413] = 33'h15e6110b3; memory[414] = 33'h16220d240; memory[415] = 33'h166729bad; end
    initial begin memory[416] = 33'h15e4101af; memory[417] = 33'h80609cb0; memory[418] = 33'h16620fcb3; memory[419] = 33'h160629bb0; end
    initial begin memory[420] = 33'h15a209cad; memory[421] = 33'h16860bccd; memory[422] = 33'h16ad905b0; memory[423] = 33'hc260d2b4; end
    initial begin memory[424] = 33'h16c740000; memory[425] = 33'h1584102ac; memory[426] = 33'h1686d036b; memory[427] = 33'h524acfb2; end
    initial begin memory[428] = 33'h15c4eaeba; memory[429] = 33'h15240b1a9; memory[430] = 33'h8020afa7; memory[431] = 33'h14e20b3a8; end
    initial begin memory[432] = 33'h150206fab; memory[433] = 33'h15620fdb4; memory[434] = 33'h15e20fe6b; memory[435] = 33'hdc2aa9ae; end
    initial begin memory[436] = 33'h4c5504b0; memory[437] = 33'h152410629; memory[438] = 33'h15c35076b; memory[439] = 33'h584a40cc; end
    initial begin memory[440] = 33'h5248a8a7; memory[441] = 33'h14e40afab; memory[442] = 33'h14820a46e; memory[443] = 33'h15020a926; end
    initial begin memory[444] = 33'h15234ae2c; memory[445] = 33'h14e54a729; memory[446] = 33'h4c54a3bb; memory[447] = 33'h584ea4aa; end
    initial begin memory[448] = 33'h5246a8a5; memory[449] = 33'h7c40a9a6; memory[450] = 33'h3220b5ad; memory[451] = 33'hec20acb6; end
    initial begin memory[452] = 33'hee220000; memory[453] = 33'h100206ccc; memory[454] = 33'h102c8a7cf; memory[455] = 33'he84211c5; end
    initial begin memory[456] = 33'hb42612c5; memory[457] = 33'hbc460000; memory[458] = 33'h30400000; memory[459] = 33'h34000000; end
    initial begin memory[460] = 33'h0; memory[461] = 33'h0; memory[462] = 33'h0; memory[463] = 33'h0; end
    initial begin memory[464] = 33'h0; memory[465] = 33'h0; memory[466] = 33'h0; memory[467] = 33'h0; end
    initial begin memory[468] = 33'h0; memory[469] = 33'hd643; memory[470] = 33'hf645; memory[471] = 33'h207473; end
    initial begin memory[472] = 33'h146207475; memory[473] = 33'h8a00ff71; memory[474] = 33'ha3ce; memory[475] = 33'h98d046; end
    initial begin memory[476] = 33'h148802345; memory[477] = 33'h14a631b46; memory[478] = 33'h14c20c51b; memory[479] = 33'h14e62a476; end
    initial begin memory[480] = 33'h15020a577; memory[481] = 33'h14860a473; memory[482] = 33'h8c00a575; memory[483] = 33'h611e6a; end
    initial begin memory[484] = 33'h14a600000; memory[485] = 33'h152600000; memory[486] = 33'h15460a7d0; memory[487] = 33'h14a62a9a5; end
    initial begin memory[488] = 33'hd420a444; memory[489] = 33'h14820a5aa; memory[490] = 33'h14a20d641; memory[491] = 33'h15220a7a4; end
    initial begin memory[492] = 33'h1542ed3a7; memory[493] = 33'h15654d2a5; memory[494] = 33'h8a54d6aa; memory[495] = 33'h14e5448c5; end
    initial begin memory[496] = 33'h14a424848; memory[497] = 33'h15430d5a7; memory[498] = 33'h1584515a7; memory[499] = 33'h1584116a7; end
    initial begin memory[500] = 33'h14e0117a7; memory[501] = 33'ha00000; memory[502] = 33'h15aa0d3a7; memory[503] = 33'h15ca2aaa5; end
    initial begin memory[504] = 33'h15e324948; memory[505] = 33'h160420000; memory[506] = 33'h14a20aead; memory[507] = 33'h15cc2afae; end
    initial begin memory[508] = 33'h14a22aaa5; memory[509] = 33'h15438b0a7; memory[510] = 33'h14a00a5a9; memory[511] = 33'ha7aa; end
    initial begin memory[512] = 33'h0; memory[513] = 33'h800000; memory[514] = 33'h14a60a5aa; memory[515] = 33'h14e832218; end
    initial begin memory[516] = 33'h14a22e0a5; memory[517] = 33'h14e20c5a7; memory[518] = 33'h15e000000; memory[519] = 33'h20a5ad; end
    initial begin memory[520] = 33'h14a62ddab; memory[521] = 33'h15a324202; memory[522] = 33'h1604823a5; memory[523] = 33'h15642ada7; end
    initial begin memory[524] = 33'h14e212072; memory[525] = 33'h15a0a0000; memory[526] = 33'h40ac46; memory[527] = 33'h15494adaa; end
    initial begin memory[528] = 33'h16240aec5; memory[529] = 33'h8c020000; memory[530] = 33'h20b1b0; memory[531] = 33'h16080afc5; end
    initial begin memory[532] = 33'h14e22aba7; memory[533] = 33'h1562aaeae; memory[534] = 33'h1545121aa; memory[535] = 33'h824070ab; end
    initial begin memory[536] = 33'h16022afaf; memory[537] = 33'h15c311c46; memory[538] = 33'h15e549d1b; memory[539] = 33'h154420000; end
    initial begin memory[540] = 33'h8c20a7af; memory[541] = 33'h14ec041a3; memory[542] = 33'h15e22b0d2; memory[543] = 33'h15422aeaa; end
    initial begin memory[544] = 33'h15c22d2af; memory[545] = 33'h15e3a721a; memory[546] = 33'h14c06a6aa; memory[547] = 33'h40a7c5; end
    initial begin memory[548] = 33'h154031d46; memory[549] = 33'h20a7a7; memory[550] = 33'h14e911fa7; memory[551] = 33'h16040adc5; end
    initial begin memory[552] = 33'h14e620000; memory[553] = 33'h1622054b0; memory[554] = 33'h1646200b0; memory[555] = 33'h16622d64b; end
    initial begin memory[556] = 33'h15020a847; memory[557] = 33'h15c22aea4; memory[558] = 33'h9624adad; memory[559] = 33'h15a504aaf; end
    initial begin memory[560] = 33'h14c44aaa6; memory[561] = 33'h16444aec5; memory[562] = 33'h15442d24b; memory[563] = 33'h168324cd3; end
    initial begin memory[564] = 33'h14c42ada6; memory[565] = 33'h9624dba5; memory[566] = 33'h15a5514b2; memory[567] = 33'h15c42aeae; end
    initial begin memory[568] = 33'h14a304acc; memory[569] = 33'h154491aaa; memory[570] = 33'h14c4ee0a8; memory[571] = 33'h15040acd2; end
    initial begin memory[572] = 33'h96e2b1a7; memory[573] = 33'h14e20d64c; memory[574] = 33'h158600000; memory[575] = 33'h16220b419; end
    initial begin memory[576] = 33'h988edca5; memory[577] = 33'h1645318b1; memory[578] = 33'he454aaae; memory[579] = 33'h14a44a6d1; end
    initial begin memory[580] = 33'h16242a8af; memory[581] = 33'h14c264bac; memory[582] = 33'h1504919b1; memory[583] = 33'h15452d0b2; end
    initial begin memory[584] = 33'h15852d24c; memory[585] = 33'h162527208; memory[586] = 33'h1644489a4; memory[587] = 33'h984eb154; end
    initial begin memory[588] = 33'h15e40b004; memory[589] = 33'h1143088a4; memory[590] = 33'h1604e87a4; memory[591] = 33'h1604e47a4; end
    initial begin memory[592] = 33'h1124ea5ae; memory[593] = 33'h1104eae84; memory[594] = 33'h10e46b0a6; memory[595] = 33'h464ea604; end
    initial begin memory[596] = 33'h10846a8a4; memory[597] = 33'ha84eaba4; memory[598] = 33'h84ea3a4; memory[599] = 33'h9c4ca9a4; end
    initial begin memory[600] = 33'he04c47a4; memory[601] = 33'h864c48aa; memory[602] = 33'h884eadac; memory[603] = 33'h8e44b26a; end
    initial begin memory[604] = 33'h9254b39d; memory[605] = 33'h6404ccc; memory[606] = 33'hd428d6af; memory[607] = 33'h13a4b23a7; end
    initial begin memory[608] = 33'h3840d2c5; memory[609] = 33'h6026ccc5; memory[610] = 33'hb2464bc5; memory[611] = 33'h84460000; end
    initial begin memory[612] = 33'h94400000; memory[613] = 33'h4000000; memory[614] = 33'h0; memory[615] = 33'h0; end
    initial begin memory[616] = 33'h825f; memory[617] = 33'ha835f; memory[618] = 33'h4a59c5; memory[619] = 33'h146474161; end
    initial begin memory[620] = 33'h148413259; memory[621] = 33'h14a153fa3; memory[622] = 33'h4078c5; memory[623] = 33'h14a66d04f; end
    initial begin memory[624] = 33'h14c407ac5; memory[625] = 33'h14e66f650; memory[626] = 33'h1504131a5; memory[627] = 33'h152733007; end
    initial begin memory[628] = 33'h14840a8a4; memory[629] = 33'h14a812c50; memory[630] = 33'h15020077a; memory[631] = 33'h154732b50; end
    initial begin memory[632] = 33'h14a4133a5; memory[633] = 33'h152620000; memory[634] = 33'h15620c8aa; memory[635] = 33'h158927978; end
    initial begin memory[636] = 33'h1a52a4c5; memory[637] = 33'h1544213c5; memory[638] = 33'h14e274213; memory[639] = 33'h14c54a6aa; end
    initial begin memory[640] = 33'h15240a9a7; memory[641] = 33'h1521334ac; memory[642] = 33'h405051; memory[643] = 33'h14e820000; end
    initial begin memory[644] = 33'h15820d6a9; memory[645] = 33'h15a8324a7; memory[646] = 33'h15834d2ac; memory[647] = 33'h15c5aa4a4; end
    initial begin memory[648] = 33'h14e10adc5; memory[649] = 33'h42adad; memory[650] = 33'h14c30a7d4; memory[651] = 33'h14e584f3b; end
    initial begin memory[652] = 33'h14e0aa6d7; memory[653] = 33'h42d64d; memory[654] = 33'h14c20a7d8; memory[655] = 33'h14e231c0e; end
    initial begin memory[656] = 33'h9a22acac; memory[657] = 33'h15e2010a7; memory[658] = 33'h160040000; memory[659] = 33'h40afa7; end
    initial begin memory[660] = 33'h14e66d63b; memory[661] = 33'h15e4052c5; memory[662] = 33'h162225252; memory[663] = 33'h7630a7b0; end
    initial begin memory[664] = 33'h14e46afde; memory[665] = 33'h14e40d23b; memory[666] = 33'h16012afdc; memory[667] = 33'h40a7d9; end
    initial begin memory[668] = 33'h7662afdd; memory[669] = 33'h14e20cbb0; memory[670] = 33'h1646e0000; memory[671] = 33'h14e413aa7; end
    initial begin memory[672] = 33'h7660afdf; memory[673] = 33'h14e2135a7; memory[674] = 33'h166e00000; memory[675] = 33'h14e2138a7; end
    initial begin memory[676] = 33'h15060a87d; memory[677] = 33'h14e20eea7; memory[678] = 33'h16220b2b1; memory[679] = 33'h164060000; end
    initial begin memory[680] = 33'h413da7; memory[681] = 33'h14e60afb3; memory[682] = 33'h16620d653; memory[683] = 33'h150c0afa8; end
    initial begin memory[684] = 33'h15c20aeb3; memory[685] = 33'ha672afa8; memory[686] = 33'h15040d24d; memory[687] = 33'h16672afb1; end
    initial begin memory[688] = 33'h16241283a; memory[689] = 33'h9a74a9b3; memory[690] = 33'h1525936b1; memory[691] = 33'h74603ba7; end
    initial begin memory[692] = 33'h14e273ba8; memory[693] = 33'h15040d253; memory[694] = 33'h152333ea9; memory[695] = 33'h162404e4d; end
    initial begin memory[696] = 33'ha6252fa9; memory[697] = 33'h1524f293a; memory[698] = 33'h16652503b; memory[699] = 33'ha64f39a7; end
    initial begin memory[700] = 33'h7440a639; memory[701] = 33'h7420b23b; memory[702] = 33'h14c2e41da; memory[703] = 33'h724202b3; end
    initial begin memory[704] = 33'h7225267c; memory[705] = 33'h14e4a513a; memory[706] = 33'h16642b239; memory[707] = 33'h1482252a4; end
    initial begin memory[708] = 33'h168224dd5; memory[709] = 33'h14e227ea7; memory[710] = 33'h16a29267b; memory[711] = 33'h15a4aad3b; end
    initial begin memory[712] = 33'h1484ca4d6; memory[713] = 33'h16c4259db; memory[714] = 33'h15a22b3ad; memory[715] = 33'h1662853cc; end
    initial begin memory[716] = 33'h16c4927b6; memory[717] = 33'h16e407fa4; memory[718] = 33'h14a2613a5; memory[719] = 33'h16e42b708; end
    initial begin memory[720] = 33'h16226afb1; memory[721] = 33'h156412dab; memory[722] = 33'h10c0afa8; memory[723] = 33'hc420a510; end
    initial begin memory[724] = 33'h7066aca9; memory[725] = 33'h14840a404; memory[726] = 33'h14a64aca6; memory[727] = 33'h148413ca4; end
    initial begin memory[728] = 33'hba612aa7; memory[729] = 33'h1482137a4; memory[730] = 33'h14c612eb4; memory[731] = 33'h14e20b708; end
    initial begin memory[732] = 33'h1506f2eb5; memory[733] = 33'h14840a4a6; memory[734] = 33'h5a612ead; memory[735] = 33'h14c20a7a8; end
    initial begin memory[736] = 33'h14e6125ae; memory[737] = 33'h14820a4b2; memory[738] = 33'h14e60a781; memory[739] = 33'h14c20a651; end
    initial begin memory[740] = 33'hfa60a780; memory[741] = 33'h5020abb1; memory[742] = 33'ha2640000; memory[743] = 33'hb0413159; end
    initial begin memory[744] = 33'hb862a650; memory[745] = 33'hae20a452; memory[746] = 33'h14820b0a5; memory[747] = 33'ha02940a3; end
    initial begin memory[748] = 33'ha444a4b6; memory[749] = 33'h20447fc5; memory[750] = 33'h10446b308; memory[751] = 33'hb64eaa5e; end
    initial begin memory[752] = 33'hc64c0000; memory[753] = 33'h5c400000; memory[754] = 33'h106000000; memory[755] = 33'h0; end
    initial begin memory[756] = 33'h0; memory[757] = 33'h0; memory[758] = 33'h0; memory[759] = 33'h0; end
    initial begin memory[760] = 33'h0; memory[761] = 33'h0; memory[762] = 33'h0; memory[763] = 33'h5857; end
    initial begin memory[764] = 33'h1c89c5; memory[765] = 33'h687c5; memory[766] = 33'h468887; memory[767] = 33'h146528a89; end
    initial begin memory[768] = 33'h148534d69; memory[769] = 33'h148405655; memory[770] = 33'h146227ac5; memory[771] = 33'hd22678c5; end
    initial begin memory[772] = 33'h14646a3a4; memory[773] = 33'h14a527978; memory[774] = 33'h14c54077a; memory[775] = 33'h14854a3c5; end
    initial begin memory[776] = 33'h14c422508; memory[777] = 33'h14a28d0a4; memory[778] = 33'h14e52a3a3; memory[779] = 33'h14a50a5a6; end
    initial begin memory[780] = 33'h14854d67e; memory[781] = 33'h14e40a5cc; memory[782] = 33'h14c28a469; memory[783] = 33'hfc52a404; end
    initial begin memory[784] = 33'h14a50a7e4; memory[785] = 33'hd24246d2; memory[786] = 33'hd23924a6; memory[787] = 33'h14e14d27e; end
    initial begin memory[788] = 33'h5269a4; memory[789] = 33'h14c42a5a7; memory[790] = 33'hfc2641da; memory[791] = 33'h14a425b5a; end
    initial begin memory[792] = 33'h14e246b24; memory[793] = 33'h14a46a5e3; memory[794] = 33'h1504241e2; memory[795] = 33'h15222f686; end
    initial begin memory[796] = 33'h150205ca8; memory[797] = 33'h154247c7b; memory[798] = 33'h15046c6a8; memory[799] = 33'h1564e0000; end
    initial begin memory[800] = 33'h158407ae1; memory[801] = 33'hfd0351a3; memory[802] = 33'h14621447a; memory[803] = 33'h15b434523; end
    initial begin memory[804] = 33'h14a207ea5; memory[805] = 33'h1466955a3; memory[806] = 33'h15240aaa9; memory[807] = 33'h154675759; end
    initial begin memory[808] = 33'h15240a956; memory[809] = 33'h15c615459; memory[810] = 33'h15e2055a7; memory[811] = 33'hac6f5659; end
    initial begin memory[812] = 33'h7a40d2af; memory[813] = 33'hac954ca4; memory[814] = 33'h1484152aa; memory[815] = 33'h15e6d583d; end
    initial begin memory[816] = 33'haa415a3d; memory[817] = 33'h14c80a6d4; memory[818] = 33'h154d8ee7a; memory[819] = 33'h16060edaf; end
    initial begin memory[820] = 33'h162734846; memory[821] = 33'h164406055; memory[822] = 33'h15e62b0b0; memory[823] = 33'h6a20d6a6; end
    initial begin memory[824] = 33'h14c62ecaf; memory[825] = 33'hc820d2a8; memory[826] = 33'h14c7261a6; memory[827] = 33'h15240a9ac; end
    initial begin memory[828] = 33'h1508f4946; memory[829] = 33'h2640a69f; memory[830] = 33'h1506147a9; memory[831] = 33'h14c2013d2; end
    initial begin memory[832] = 33'h152634a46; memory[833] = 33'hca214e54; memory[834] = 33'h14c615ca6; memory[835] = 33'hcc20d2a9; end
    initial begin memory[836] = 33'h158754b46; memory[837] = 33'hce40a6ab; memory[838] = 33'h15284ec57; memory[839] = 33'h14640a3ad; end
    initial begin memory[840] = 33'h2464ec58; memory[841] = 33'hd040ae84; memory[842] = 33'h14c84e03d; memory[843] = 33'h118405d12; end
    initial begin memory[844] = 33'h156840000; memory[845] = 33'h14240d685; memory[846] = 33'h15a60a886; memory[847] = 33'hde294fac; end
    initial begin memory[848] = 33'h15c540000; memory[849] = 33'h15e4023d0; memory[850] = 33'h158d8ad5e; memory[851] = 33'h1600553a9; end
    initial begin memory[852] = 33'h535da3; memory[853] = 33'h166545fcc; memory[854] = 33'h15248d69e; memory[855] = 33'h146405fb3; end
    initial begin memory[856] = 33'h14c24a6ab; memory[857] = 33'h15644d66b; memory[858] = 33'h16640d2ae; memory[859] = 33'h1683255c5; end
    initial begin memory[860] = 33'hd64641e0; memory[861] = 33'h15c427ad4; memory[862] = 33'h16a2284af; memory[863] = 33'h16c24c625; end
    initial begin memory[864] = 33'h16e4f00ac; memory[865] = 33'h14e52a9a7; memory[866] = 33'h15c4cc8a4; memory[867] = 33'h158415ea3; end
    initial begin memory[868] = 33'h13e32a6b3; memory[869] = 33'h14846b316; memory[870] = 33'h146465663; memory[871] = 33'h14c4e79ab; end
    initial begin memory[872] = 33'h1525078ab; memory[873] = 33'h16a50abc5; memory[874] = 33'hf44685b4; memory[875] = 33'hf248d26b; end
    initial begin memory[876] = 33'h13c52d2ab; memory[877] = 33'h485207ab; memory[878] = 33'hd650b7b6; memory[879] = 33'h13c4423a7; end
    initial begin memory[880] = 33'hf04f43b0; memory[881] = 33'h624023a7; memory[882] = 33'h36ce0000; memory[883] = 33'he2401da7; end
    initial begin memory[884] = 33'h13a6ce9af; memory[885] = 33'h4e4eaeaf; memory[886] = 33'h3a4d46ab; memory[887] = 33'hd65007af; end
    initial begin memory[888] = 33'h10a4e07af; memory[889] = 33'h13c4e07af; memory[890] = 33'hf04efaaa; memory[891] = 33'hf24150ac; end
    initial begin memory[892] = 33'hf4249fe5; memory[893] = 33'h3c42a5a4; memory[894] = 33'h2359b1; memory[895] = 33'hfe215bb2; end
    initial begin memory[896] = 33'h782062b3; memory[897] = 33'h1402ea3b3; memory[898] = 33'h1444e55a6; memory[899] = 33'h2a4eada9; end
    initial begin memory[900] = 33'h2e44a8c5; memory[901] = 33'hc046adc5; memory[902] = 33'h2c46b5c5; memory[903] = 33'h10c460000; end
    initial begin memory[904] = 33'hbe400000; memory[905] = 33'h22000000; memory[906] = 33'h0; memory[907] = 33'h0; end
    initial begin memory[908] = 33'h0; memory[909] = 33'h0; end
    wire unused_address = &{1'b0, address[12:10]};
    always @(posedge clock) word <= memory[address[9:0]];
endmodule

module gridsense__estimators__datapath__sequencer__decoder (
    input  wire [43:0] word,
    input  wire [1:0] channel,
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

    wire unused = &{1'b0, word[43:37]};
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
    // memory[27] is judge.tracker.delay
    // memory[28] is judge.tracker.filled
    // memory[29] is judge.tracker.growth
    // memory[30] is judge.tracker.step_threshold
    // memory[31] is judge.tracker.was_novel
    // memory[32] is judge.tracker.running_sum
    // memory[33] is judge.squares.total
    // memory[34] is judge.squares.seen
    // memory[35] is judge.tracker.period
    // memory[36] is judge.armed
    // memory[37] is judge.holding
    // memory[38] is judge.evidence.allowance
    // memory[39] is judge.ratios[0]
    // memory[40] is judge.ratios[1]
    // memory[41] is judge.evidence.most_from_one
    // memory[42] is judge.evidence.sums[0]
    // memory[43] is judge.evidence.sums[1]
    // memory[44] is judge.evidence.enough
    // memory[45] is judge.rms_levels[0]
    // memory[46] is judge.rms_levels[1]
    // memory[47] is judge.is_sag
    // memory[48] is judge.healthy_flags
    // memory[49] is judge.can_fit
    // memory[50] is judge.fitting
    // memory[51] is judge.correlation
    // memory[52] is judge.energy
    // memory[53] is judge.peak_before
    // memory[54] is pll.previous
    // memory[55] is pll.cosine
    // memory[56] is pll.coefficient
    // memory[57] is pll.oscillator
    // memory[58] is pll.frequency
    // memory[59] is pll.coasting
    // memory[60] is dft.fundamental.oscillator
    // memory[61] is dft.advance
    // memory[62] is trip.anchor
    // memory[63] is trip.moving
    // memory[64] is trip.waiting
    // memory[65] is judge.tracker.quiet
    // memory[66] is judge.tracker.stepped
    // memory[67] is judge.tracker.rounds
    // memory[68] is judge.tracker.delay_sum
    // memory[69] is judge.tracker.elapsed
    // memory[70] is judge.tracker.level
    // memory[71] is judge.tracker.largest_residual
    // memory[72] is judge.tracker.latest
    // memory[73] is judge.tracker.anchor
    // memory[74] is judge.tracker.has_anchor
    // memory[75] is judge.tracker.moving
    // memory[76] is judge.tracker.filling
    // memory[77] is judge.starting
    // memory[78] is judge.tracker.off_centre
    // memory[79] is pll.error
    // memory[80] is pll.held
    // memory[81] is pll.smoothed
    // memory[82] is pll.mean_error
    // memory[83] is pll.settling
    // memory[84] is judge.tracker.fine_offset
    // memory[85] is dft.hertz
    // memory[86] is flicker.mean
    // memory[87] is dft.phasor[0]
    // memory[88] is dft.phasor[1]
    // memory[89] is dft.solution.ratio
    // memory[90] is dft.was_full
    // memory[91] is dft.solution.in_range
    // memory[92] is dft.steady
    // memory[93] is dft.clean
    // memory[94] is dft.quality.is_last_round
    // memory[95] is dft.quality.in_block
    // memory[96] is dft.quality.hertz_at_start
    // memory[97] is dft.quality.reciprocal
    // memory[98] is dft.quality.measured
    // memory[99] is averaging
    // memory[100] is judge.tracker.error_limits[0]
    // memory[101] is judge.tracker.error_limits[1]
    // memory[102] is judge.tracker.gain
    // memory[103] is judge.tracker.slope_limits[0]
    // memory[104] is judge.tracker.slope_limits[1]
    // memory[105] is judge.tracker.noise
    // memory[106] is judge.tracker.lag
    // memory[107] is judge.wary
    // memory[108] is dft.twiddles.first_window
    // memory[109] is dft.quality.rounds
    // memory[110] is dft.quality.progress
    // memory[111] is dft.quality.stride
    // memory[112] is judge.tracker.sum_at_start
    // memory[113] is judge.tracker.period_reciprocal
    // memory[114] is judge.on_frequency
    // memory[115] is dft.bins.denominator[0]
    // memory[116] is dft.bins.normaliser
    // memory[117] is dft.bins.denominator[1]
    // memory[118] is dft.bins.numerator[0]
    // memory[119] is dft.bins.numerator[1]
    // memory[120] is judge.earlier_rms[0]
    // memory[121] is judge.earlier_rms[1]
    // memory[122] is judge.earlier_rms[2]
    // memory[123] is judge.rms_low
    // memory[124] is judge.rms_high
    // memory[125] is pll.shadow
    // memory[126] is judge.tracker.restless
    // memory[127] is flicker.averaging
    // memory[128] is dft.bins.centre_bin[0]
    // memory[129] is dft.bins.centre_bin[1]
    // memory[130] is dft.quality.recent
    // memory[131] is dft.quality.energy
    // memory[132] is judge.tracker.has_period
    // memory[133] is judge.resting
    // memory[134] is judge.since_fault
    // memory[135] is judge.tracker.largest_residuals[0]
    // memory[136] is judge.tracker.largest_residuals[1]
    // memory[137] is judge.tracker.largest_residuals[2]
    // memory[138] is judge.tracker.largest_residuals[3]
    // memory[139] is dft.twiddles.position
    // memory[140] is dft.quality.phasor[0]
    // memory[141] is dft.bins.side_sums[0][0][0]
    // memory[142] is dft.twiddles.sides[0][0]
    // memory[143] is dft.bins.side_sums[0][0][1]
    // memory[144] is dft.twiddles.sides[0][1]
    // memory[145] is dft.bins.side_sums[0][1][0]
    // memory[146] is dft.bins.side_sums[0][1][1]
    // memory[147] is dft.bins.side_sums[1][0][0]
    // memory[148] is dft.twiddles.sides[1][0]
    // memory[149] is dft.bins.side_sums[1][0][1]
    // memory[150] is dft.twiddles.sides[1][1]
    // memory[151] is dft.bins.side_sums[1][1][0]
    // memory[152] is dft.bins.side_sums[1][1][1]
    // memory[153] is dft.bins.centre_sum[0]
    // memory[154] is dft.bins.centre_sum[1]
    // memory[155] is dft.twiddles.carrier[0]
    // memory[156] is dft.twiddles.carrier[1]
    // memory[157] is judge.tracker.trailing_delay
    // memory[158] is judge.half_cycle
    // memory[159] is flicker.unrest
    // memory[160] is dft.quality.rotation[0]
    // memory[161] is dft.quality.phasor[1]
    // memory[162] is dft.quality.rotation[1]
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
    initial begin memory[196] = 32'h0; memory[197] = 32'h0; memory[198] = 32'h2590000; memory[199] = 32'h2610000; end
    initial begin memory[200] = 32'h136e9db5; memory[201] = 32'h2580000; memory[202] = 32'h1300000; memory[203] = 32'h19999; end
    initial begin memory[204] = 32'hffffffff; memory[205] = 32'h8000; memory[206] = 32'h1; memory[207] = 32'h40000000; end
    initial begin memory[208] = 32'h10000; memory[209] = 32'ha3d70a; memory[210] = 32'h1111111; memory[211] = 32'hffffffce; end
    initial begin memory[212] = 32'h1e2b7de; memory[213] = 32'hfffffe10; memory[214] = 32'h10980000; memory[215] = 32'h5555555; end
    initial begin memory[216] = 32'h14f8b; memory[217] = 32'h5b05b0; memory[218] = 32'h74; memory[219] = 32'hcc8b439; end
    initial begin memory[220] = 32'h117d79; memory[221] = 32'hb64b7; memory[222] = 32'h113cd7; memory[223] = 32'hcc188; end
    initial begin memory[224] = 32'h3f; memory[225] = 32'hd938000; memory[226] = 32'hc; memory[227] = 32'h51eb85; end
    initial begin memory[228] = 32'h66666; memory[229] = 32'h15e0; memory[230] = 32'h0; memory[231] = 32'h0; end
    initial begin memory[232] = 32'h0; memory[233] = 32'h0; memory[234] = 32'h0; memory[235] = 32'h0; end
    initial begin memory[236] = 32'h0; memory[237] = 32'h0; memory[238] = 32'h0; memory[239] = 32'h0; end
    initial begin memory[240] = 32'h0; memory[241] = 32'h0; memory[242] = 32'h0; memory[243] = 32'h0; end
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
    initial begin memory[196] = 32'h0; memory[197] = 32'hc80000; memory[198] = 32'hffffffbf; memory[199] = 32'hfffffda8; end
    initial begin memory[200] = 32'h40000000; memory[201] = 32'hc1facca7; memory[202] = 32'h147ae14; memory[203] = 32'hffffffda; end
    initial begin memory[204] = 32'hffffffff; memory[205] = 32'h12c; memory[206] = 32'hffffffb5; memory[207] = 32'hfffff63c; end
    initial begin memory[208] = 32'h10000000; memory[209] = 32'hfffd0000; memory[210] = 32'h0; memory[211] = 32'h10000; end
    initial begin memory[212] = 32'h30000; memory[213] = 32'hffff; memory[214] = 32'h1; memory[215] = 32'h19000; end
    initial begin memory[216] = 32'hc0000000; memory[217] = 32'h3999999a; memory[218] = 32'h1083f8f; memory[219] = 32'ha00000; end
    initial begin memory[220] = 32'hfa0000; memory[221] = 32'h100000; memory[222] = 32'h1000000; memory[223] = 32'hfc0000; end
    initial begin memory[224] = 32'h20000000; memory[225] = 32'h2610000; memory[226] = 32'h2620000; memory[227] = 32'h400000; end
    initial begin memory[228] = 32'h28ce; memory[229] = 32'h4e81b4f; memory[230] = 32'hd0b2; memory[231] = 32'hffffff74; end
    initial begin memory[232] = 32'h4; memory[233] = 32'hffffff83; memory[234] = 32'h83127; memory[235] = 32'h19; end
    initial begin memory[236] = 32'h80000; memory[237] = 32'h7fff800; memory[238] = 32'h5a82799a; memory[239] = 32'h4dba76d4; end
    initial begin memory[240] = 32'h3fffc000; memory[241] = 32'h1287a56; memory[242] = 32'h1a7e5; memory[243] = 32'h6d3a06d4; end
    initial begin memory[244] = 32'hc0000; memory[245] = 32'h6487ed51; memory[246] = 32'h40000; memory[247] = 32'h7fb610; end
    initial begin memory[248] = 32'h25800000; memory[249] = 32'h2; memory[250] = 32'h51eb85; memory[251] = 32'h57619f; end
    initial begin memory[252] = 32'hda740e; memory[253] = 32'h369d03; memory[254] = 32'h6d3a07; memory[255] = 32'h4000000; end
    initial begin memory[256] = 32'h8000000; memory[257] = 32'h101010; memory[258] = 32'hfefeff; memory[259] = 32'hcccccd; end
    initial begin memory[260] = 32'hbf258c; memory[261] = 32'h23333333; memory[262] = 32'h4a00dc; memory[263] = 32'h444444; end
    initial begin memory[264] = 32'h2800000; memory[265] = 32'h3e80000; memory[266] = 32'hfd000000; memory[267] = 32'h471c71c; end
    initial begin memory[268] = 32'hfd555555; memory[269] = 32'hfe8e38e4; memory[270] = 32'h1555555; memory[271] = 32'h2aaaaab; end
    initial begin memory[272] = 32'hfeaaaaab; memory[273] = 32'hf4000000; memory[274] = 32'hfc000000; memory[275] = 32'he0000000; end
    initial begin memory[276] = 32'h8000; memory[277] = 32'h2590000; memory[278] = 32'h25a0000; memory[279] = 32'h25b0000; end
    initial begin memory[280] = 32'hfffdd0c2; memory[281] = 32'h22f3e; memory[282] = 32'hffffffde; memory[283] = 32'h3f92c5f9; end
    initial begin memory[284] = 32'h1111111; memory[285] = 32'h1684d90; memory[286] = 32'h3f258bf2; memory[287] = 32'h6baf3e0; end
    initial begin memory[288] = 32'h19999; memory[289] = 32'h266667; memory[290] = 32'h3200000; memory[291] = 32'h8; end
    initial begin memory[292] = 32'h1e2b7de; memory[293] = 32'h8ccd8; memory[294] = 32'h4d4000; memory[295] = 32'hd938000; end
    initial begin memory[296] = 32'hff9724; memory[297] = 32'h1a02752; memory[298] = 32'h18f874f; memory[299] = 32'h27100; end
    initial begin memory[300] = 32'h61782924; memory[301] = 32'hc007c198; memory[302] = 32'h31f0e9f; memory[303] = 32'hffffffce; end
    initial begin memory[304] = 32'h2ccccccd; memory[305] = 32'h14041893; memory[306] = 32'hcc8b439; memory[307] = 32'h10666666; end
    initial begin memory[308] = 32'h11b2f9; memory[309] = 32'h5ca426; memory[310] = 32'h20c3ea9; memory[311] = 32'h6de8c5f; end
    initial begin memory[312] = 32'h271eac; memory[313] = 32'h78cc9a; memory[314] = 32'h5cc2b8; memory[315] = 32'h2107037; end
    initial begin memory[316] = 32'h6dd58a3; memory[317] = 32'h27baeb; memory[318] = 32'h6e6b01; memory[319] = 32'h2000000; end
    initial begin memory[320] = 32'h1f; memory[321] = 32'h200000; memory[322] = 32'h4000; memory[323] = 32'h7332a; end
    initial begin memory[324] = 32'h10980000; memory[325] = 32'hc6666666; memory[326] = 32'hffffffe7; memory[327] = 32'h800000; end
    initial begin memory[328] = 32'heccccccd; memory[329] = 32'h13333333; memory[330] = 32'hf2bfe27a; memory[331] = 32'hd401d86; end
    initial begin memory[332] = 32'h28000; memory[333] = 32'h6fd9; memory[334] = 32'h2000; memory[335] = 32'hf8000000; end
    initial begin memory[336] = 32'hffffc000; memory[337] = 32'h51b72e; memory[338] = 32'h11; memory[339] = 32'h20d0; end
    initial begin memory[340] = 32'h183d71; memory[341] = 32'h136e9db5; memory[342] = 32'hc800000; memory[343] = 32'h51eb852; end
    initial begin memory[344] = 32'hfcd79d70; memory[345] = 32'h4008154c; memory[346] = 32'h647b3a57; memory[347] = 32'h2b58; end
    initial begin memory[348] = 32'h9c4000; memory[349] = 32'hff80028f; memory[350] = 32'h7ffd71; memory[351] = 32'h0; end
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

    assign gathered_0 = 32'd0;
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
    localparam [8:0] patience = 9'd130;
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

    wire dip_end_met;
    wire [15:0] dip_end_value;
    wire dip_met;
    wire [15:0] dip_value;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;
    wire interruption_met;
    wire [15:0] interruption_value;
    wire is_swell;
    wire [32:0] longer;
    wire swell_goes_on_met;
    wire [15:0] swell_goes_on_value;
    wire swell_met;
    wire [15:0] swell_value;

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
    gridsense__events__dip dip (
        .value(dip_value),
        .met(dip_met)
    );
    gridsense__events__dip_end dip_end (
        .value(dip_end_value),
        .met(dip_end_met)
    );
    gridsense__events__swell swell (
        .value(swell_value),
        .met(swell_met)
    );
    gridsense__events__swell_goes_on swell_goes_on (
        .value(swell_goes_on_value),
        .met(swell_goes_on_met)
    );
    gridsense__events__interruption interruption (
        .value(interruption_value),
        .met(interruption_met)
    );

    assign dip_end_value = level_q;
    assign dip_value = level_q;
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
    assign interruption_value = level_q;
    assign is_swell = kind_q == swell_code;
    assign longer = {1'd0, duration_q} + 33'd1;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign sample_count = samples_q;
    assign swell_goes_on_value = level_q;
    assign swell_value = level_q;
    assign urms_half = level_q;

    always @(posedge clock) begin
        comparing_q <= gate_accept;
        deciding_q <= comparing_q;
        overdue_q <= waited_q == patience;
        if (gate_accept) begin
            samples_q <= samples_q + 32'd1;
            last_half_q <= second_half;
            waited_q <= waited_q + 9'd1;
            if ((second_half != last_half_q) | overdue_q) begin
                waited_q <= 9'd0;
                if (judging) begin
                    level_q <= cycle_rms;
                    measured_q <= 1'b1;
                end
            end
        end
        starts_q <= comparing_q & measured_q & ~active_q & (dip_met | swell_met);
        is_high_q <= swell_met;
        is_gone_q <= interruption_met;
        is_back_q <= dip_end_met;
        if (is_swell) begin
            is_back_q <= ~swell_goes_on_met;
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

module gridsense__events__dip (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd13902;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__events__dip_end (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd14211;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__events__swell (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__events__swell_goes_on (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd16684;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__events__interruption (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd1545;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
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
    localparam [15:0] mean_rows = 16'd0;
    localparam [3:0] reconnect_slot = 4'd6;
    localparam [15:0] rotation_rows = 16'd0;
    localparam [15:0] slope_rows = 16'd0;
    localparam [15:0] unbalance_rows = 16'd0;
    localparam [15:0] upward_rows = 16'd44;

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
    wire blocked_met;
    wire [15:0] blocked_value;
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
    wire [17:0] hertz;
    wire [15:0] highest;
    wire limits_0_met;
    wire [17:0] limits_0_value;
    wire limits_1_met;
    wire [17:0] limits_1_value;
    wire limits_2_met;
    wire [17:0] limits_2_value;
    wire limits_3_met;
    wire [17:0] limits_3_value;
    wire limits_4_met;
    wire [17:0] limits_4_value;
    wire limits_5_met;
    wire [17:0] limits_5_value;
    wire [17:0] mean_reading;
    wire measured;
    wire reversed;
    wire running;
    wire [17:0] slope_reading;
    wire timed_out;
    wire [4:0] timers_read_address;
    wire [28:0] timers_read_data;
    wire timers_write;
    wire [4:0] timers_write_address;
    wire [28:0] timers_write_data;
    wire too_fast_met;
    wire [17:0] too_fast_value;
    wire too_high_met;
    wire [15:0] too_high_value;
    wire too_low_met;
    wire [15:0] too_low_value;
    wire too_slow_met;
    wire [17:0] too_slow_value;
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
    gridsense__protection__blocked blocked (
        .value(blocked_value),
        .met(blocked_met)
    );
    gridsense__protection__limits_0 limits_0 (
        .value(limits_0_value),
        .met(limits_0_met)
    );
    gridsense__protection__limits_1 limits_1 (
        .value(limits_1_value),
        .met(limits_1_met)
    );
    gridsense__protection__limits_2 limits_2 (
        .value(limits_2_value),
        .met(limits_2_met)
    );
    gridsense__protection__limits_3 limits_3 (
        .value(limits_3_value),
        .met(limits_3_met)
    );
    gridsense__protection__limits_4 limits_4 (
        .value(limits_4_value),
        .met(limits_4_met)
    );
    gridsense__protection__limits_5 limits_5 (
        .value(limits_5_value),
        .met(limits_5_met)
    );
    gridsense__protection__too_low too_low (
        .value(too_low_value),
        .met(too_low_met)
    );
    gridsense__protection__too_high too_high (
        .value(too_high_value),
        .met(too_high_met)
    );
    gridsense__protection__too_slow too_slow (
        .value(too_slow_value),
        .met(too_slow_met)
    );
    gridsense__protection__too_fast too_fast (
        .value(too_fast_value),
        .met(too_fast_met)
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
    assign blocked_value = highest;
    assign cessation = ceasing_q;
    assign each_rms_0 = cycle_rms;
    assign each_rms_1 = cycle_rms;
    assign each_rms_2 = cycle_rms;
    assign expired = updating_q & timers_read_data[27];
    assign faulted = faulty_q;
    assign frequency_normal = frequency_known ? (~too_slow_met & ~too_fast_met) : normal_q;
    assign gate_finish = deciding_q;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign hertz = trip_frequency[27:10];
    assign highest = cycle_rms;
    assign limits_0_value = frequency_rows[0] ? hertz : mean_rows[0] ? mean_reading : slope_rows[0] ? slope_reading : unbalance_rows[0] ? ({2'd0, unbalance_reading}) : rotation_rows[0] ? ({17'd0, reversed}) : upward_rows[0] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign limits_1_value = frequency_rows[1] ? hertz : mean_rows[1] ? mean_reading : slope_rows[1] ? slope_reading : unbalance_rows[1] ? ({2'd0, unbalance_reading}) : rotation_rows[1] ? ({17'd0, reversed}) : upward_rows[1] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign limits_2_value = frequency_rows[2] ? hertz : mean_rows[2] ? mean_reading : slope_rows[2] ? slope_reading : unbalance_rows[2] ? ({2'd0, unbalance_reading}) : rotation_rows[2] ? ({17'd0, reversed}) : upward_rows[2] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign limits_3_value = frequency_rows[3] ? hertz : mean_rows[3] ? mean_reading : slope_rows[3] ? slope_reading : unbalance_rows[3] ? ({2'd0, unbalance_reading}) : rotation_rows[3] ? ({17'd0, reversed}) : upward_rows[3] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign limits_4_value = frequency_rows[4] ? hertz : mean_rows[4] ? mean_reading : slope_rows[4] ? slope_reading : unbalance_rows[4] ? ({2'd0, unbalance_reading}) : rotation_rows[4] ? ({17'd0, reversed}) : upward_rows[4] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign limits_5_value = frequency_rows[5] ? hertz : mean_rows[5] ? mean_reading : slope_rows[5] ? slope_reading : unbalance_rows[5] ? ({2'd0, unbalance_reading}) : rotation_rows[5] ? ({17'd0, reversed}) : upward_rows[5] ? ({2'd0, highest}) : {2'd0, cycle_rms};
    assign mean_reading = 18'd0;
    assign measured = 1'b1;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign permit = permitted_q;
    assign permit_toggle = toggle_q;
    assign ready = gate_ready;
    assign reversed = 1'b0;
    assign running = (slot_q == 4'd5) ? (beyond_5_q | suspected_5_q) : (slot_q == 4'd4) ? (beyond_4_q | suspected_4_q) : (slot_q == 4'd3) ? (beyond_3_q | suspected_3_q) : (slot_q == 4'd2) ? (beyond_2_q | suspected_2_q) : (slot_q == 4'd1) ? (beyond_1_q | suspected_1_q) : (slot_q == 4'd0) ? (beyond_0_q | suspected_0_q) : (beyond_5_q & delaying_rows[5]) ? 1'b0 : (beyond_4_q & delaying_rows[4]) ? 1'b0 : (beyond_3_q & delaying_rows[3]) ? 1'b0 : (beyond_2_q & delaying_rows[2]) ? 1'b0 : (beyond_1_q & delaying_rows[1]) ? 1'b0 : (beyond_0_q & delaying_rows[0]) ? 1'b0 : normal_q;
    assign slope_reading = 18'd0;
    assign timed_out = 1'b0;
    assign timers_read_address = (running & counting_q) ? ({1'd0, slot_q}) : {1'd0, slot_q} | 5'd16;
    assign timers_write = updating_q & ~expired & ~waiting_q;
    assign timers_write_address = {1'd0, updated_slot_q};
    assign timers_write_data = timers_read_data - 29'd1;
    assign too_fast_value = hertz;
    assign too_high_value = highest;
    assign too_low_value = cycle_rms;
    assign too_slow_value = hertz;
    assign trip = tripped_q;
    assign trip_cause = cause_q[2:0];
    assign unbalance_reading = 16'd0;

    always @(posedge clock) begin
        alarmed_q <= (alarmed_q | alarm) & ~gate_accept;
        faulty_q <= alarm | alarmed_q | (faulty_q & ~gate_accept);
        if (gate_accept) begin
            beyond_0_q <= limits_0_met;
            if (frequency_rows[0] & blocked_met) begin
                beyond_0_q <= 1'b0;
                suspected_0_q <= 1'b0;
            end else if (frequency_known & (limits_0_met | frequency_steady)) begin
                suspected_0_q <= limits_0_met;
            end
        end
        if (reset | ~frequency_rows[0]) begin
            suspected_0_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_1_q <= limits_1_met;
            if (frequency_rows[1] & blocked_met) begin
                beyond_1_q <= 1'b0;
                suspected_1_q <= 1'b0;
            end else if (frequency_known & (limits_1_met | frequency_steady)) begin
                suspected_1_q <= limits_1_met;
            end
        end
        if (reset | ~frequency_rows[1]) begin
            suspected_1_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_2_q <= limits_2_met;
            if (frequency_rows[2] & blocked_met) begin
                beyond_2_q <= 1'b0;
                suspected_2_q <= 1'b0;
            end else if (frequency_known & (limits_2_met | frequency_steady)) begin
                suspected_2_q <= limits_2_met;
            end
        end
        if (reset | ~frequency_rows[2]) begin
            suspected_2_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_3_q <= limits_3_met;
            if (frequency_rows[3] & blocked_met) begin
                beyond_3_q <= 1'b0;
                suspected_3_q <= 1'b0;
            end else if (frequency_known & (limits_3_met | frequency_steady)) begin
                suspected_3_q <= limits_3_met;
            end
        end
        if (reset | ~frequency_rows[3]) begin
            suspected_3_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_4_q <= limits_4_met;
            if (frequency_rows[4] & blocked_met) begin
                beyond_4_q <= 1'b0;
                suspected_4_q <= 1'b0;
            end else if (frequency_known & (limits_4_met | frequency_steady)) begin
                suspected_4_q <= limits_4_met;
            end
        end
        if (reset | ~frequency_rows[4]) begin
            suspected_4_q <= 1'b0;
        end
        if (gate_accept) begin
            beyond_5_q <= limits_5_met;
            if (frequency_rows[5] & blocked_met) begin
                beyond_5_q <= 1'b0;
                suspected_5_q <= 1'b0;
            end else if (frequency_known & (limits_5_met | frequency_steady)) begin
                suspected_5_q <= limits_5_met;
            end
        end
        if (reset | ~frequency_rows[5]) begin
            suspected_5_q <= 1'b0;
        end
        if (gate_accept) begin
            normal_q <= judging & ~alarm & ~alarmed_q & frequency_normal & measured & ~too_low_met & ~too_high_met;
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
        end else if (deciding_q & expired & known_q) begin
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

    wire unused = &{1'b0, cause_q[3], each_rms_0, each_rms_1, each_rms_2, trip_frequency[9:0]};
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

module gridsense__protection__blocked (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd4634;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_0 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd7723;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_1 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_2 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_3 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd20854;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_4 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__limits_5 (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd52225;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__too_low (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd13130;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__too_high (
    input  wire [15:0] value,
    output wire met
);
    localparam [15:0] level = 16'd16993;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__too_slow (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd50176;
    localparam [0:0] upward = 1'b0;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__too_fast (
    input  wire [17:0] value,
    output wire met
);
    localparam [17:0] level = 18'd52225;
    localparam [0:0] upward = 1'b1;

    assign met = (value >= level) == upward;
endmodule

module gridsense__protection__timers (
    input  wire clock,
    input  wire write,
    input  wire [4:0] write_address,
    input  wire [28:0] write_data,
    input  wire [4:0] read_address,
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
    always @(posedge clock) begin
        if (write) memory[write_address] <= write_data;
        word <= memory[read_address];
    end
endmodule

/* verilator lint_on DECLFILENAME */
`default_nettype wire
