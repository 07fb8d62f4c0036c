// Made by gridsense 0.1.0 with: gridsense generate.
//
// Grid-voltage monitor core. 10000 samples/s, 460 clocks a sample, 67.16080 counts per volt.
// A format is u (unsigned) or s (two's complement), then whole bits and fraction bits.
//
//   in  bit     reset             Synchronous reset, active high. One clock is enough.
//   in  bit     in_valid          High for one clock with each sample. The data inputs are read in that clock only.
//   in  s16     sample            The converter's code, two's complement and left-justified.
//   in  bit     fault             The converter is known to be faulty. It trips the protection at once.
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
//   out bit     frequency_valid   The DFT's window holds a steady fundamental in range. It also covers the `fundamental` ports.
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
//   out bit     bypass            Close the static bypass switch: the voltage has been judged, and there is no verdict.
//   out u32     sample_count      Samples taken since reset, this one included. It wraps.
//   out u16     urms_half         Urms(1/2): the one-cycle true RMS at the last zero crossing, in counts.
//   out bit     event_active      An event is in progress.
//   out bit     event_ended       An event ended at this sample. The `event_` ports describe it until the next one starts.
//   out u2      event_kind        0 none yet, 1 dip, 2 swell, 3 interruption.
//   out u32     event_start       `sample_count` at the event's start.
//   out u32     event_duration    The event's length so far, in samples. It saturates.
//   out u16     event_extreme     The event's lowest or highest Urms(1/2), in counts.
//   out bit     trip              The protection has tripped, and the reconnect delay has not yet passed.
//   out u3      trip_cause        The last trip: 0 none yet, 1 under- and 2 overvoltage, 3 under- and 4 overfrequency, 5 converter fault.
//   out bit     permit            The grid has been normal for the reconnect delay, and has not tripped since.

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
    output wire permit
);
    localparam [0:0] uses_dq = 1'b0;

    reg faulted_q;
    initial faulted_q = 1'b0;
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
    wire [27:0] estimators_frequency;
    wire estimators_frequency_known;
    wire estimators_frequency_steady;
    wire estimators_frequency_valid;
    wire [15:0] estimators_fundamental;
    wire [15:0] estimators_fundamental_phase;
    wire [16:0] estimators_half_period;
    wire estimators_in_valid;
    wire estimators_judging;
    wire estimators_locked;
    wire [15:0] estimators_offset;
    wire estimators_out_valid;
    wire estimators_overrun;
    wire [15:0] estimators_peak;
    wire estimators_peak_valid;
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
    wire [15:0] protection_cycle_rms;
    wire protection_fault;
    wire protection_frequency_known;
    wire protection_frequency_steady;
    wire protection_in_valid;
    wire protection_judging;
    wire protection_out_valid;
    wire protection_overrun;
    wire protection_permit;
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
        .ready(estimators_ready),
        .overrun(estimators_overrun),
        .out_valid(estimators_out_valid),
        .offset(estimators_offset),
        .half_period(estimators_half_period),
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
        .permit(protection_permit)
    );

    assign bypass = estimators_bypass;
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
    assign gate_finish = protection_out_valid;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = ~(estimators_ready & protection_ready);
    assign locked = estimators_locked;
    assign mean_abs_half_period = estimators_half_period;
    assign mean_abs_in_valid = conditioning_out_valid;
    assign mean_abs_reset = reset;
    assign mean_abs_voltage = conditioning_voltage;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign peak = estimators_peak;
    assign peak_valid = estimators_peak_valid;
    assign permit = protection_permit;
    assign phase = estimators_phase;
    assign pll_frequency = estimators_pll_frequency;
    assign protection_cycle_rms = estimators_cycle_rms;
    assign protection_fault = faulted_q;
    assign protection_frequency_known = estimators_frequency_known;
    assign protection_frequency_steady = estimators_frequency_steady;
    assign protection_in_valid = estimators_out_valid;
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
        if (gate_accept) begin
            faulted_q <= fault;
        end
        if (reset) begin
            mean_abs_valid_q <= 1'b0;
        end else if (protection_out_valid) begin
            mean_abs_valid_q <= mean_abs_rms_valid & ~estimators_stuck;
        end
    end

    wire unused = &{1'b0, conditioning_overrun, conditioning_ready, delta_square_armed, delta_square_out_valid, delta_square_overrun, delta_square_ready, estimators_overrun, events_out_valid, events_overrun, events_ready, mean_abs_out_valid, mean_abs_overrun, mean_abs_ready, protection_overrun};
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
    output wire ready,
    output wire overrun,
    output wire out_valid,
    output wire [15:0] offset,
    output wire [16:0] half_period,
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
    assign datapath_reset = reset;
    assign dq_amplitude = datapath_outputs_16[29:14];
    assign dq_outside = datapath_outputs_17[31];
    assign frequency = datapath_outputs_19[27:0];
    assign frequency_known = datapath_outputs_28[31];
    assign frequency_steady = datapath_outputs_29[31];
    assign frequency_valid = datapath_outputs_20[31];
    assign fundamental = datapath_outputs_21[29:14];
    assign fundamental_phase = datapath_outputs_22[31:16];
    assign half_period = datapath_outputs_1[25:9];
    assign judging = datapath_outputs_8[31];
    assign locked = datapath_outputs_18[31];
    assign offset = datapath_outputs_0[29:14];
    assign out_valid = datapath_out_valid;
    assign overrun = datapath_overrun;
    assign peak = datapath_outputs_12[29:14];
    assign peak_valid = datapath_outputs_13[31];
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

    wire unused = &{1'b0, datapath_outputs_0[13:0], datapath_outputs_0[31:30], datapath_outputs_1[8:0], datapath_outputs_1[31:26], datapath_outputs_10[0], datapath_outputs_10[31:2], datapath_outputs_11[31:1], datapath_outputs_12[13:0], datapath_outputs_12[31:30], datapath_outputs_13[30:0], datapath_outputs_14[15:0], datapath_outputs_15[31:28], datapath_outputs_16[13:0], datapath_outputs_16[31:30], datapath_outputs_17[30:0], datapath_outputs_18[30:0], datapath_outputs_19[31:28], datapath_outputs_2[30:0], datapath_outputs_20[30:0], datapath_outputs_21[13:0], datapath_outputs_21[31:30], datapath_outputs_22[15:0], datapath_outputs_23[13:0], datapath_outputs_23[31:30], datapath_outputs_24[30:0], datapath_outputs_25[7:0], datapath_outputs_25[31:24], datapath_outputs_26[30:0], datapath_outputs_27[31:28], datapath_outputs_28[30:0], datapath_outputs_29[30:0], datapath_outputs_3[30:0], datapath_outputs_4[30:0], datapath_outputs_5[13:0], datapath_outputs_5[31:30], datapath_outputs_6[30:0], datapath_outputs_7[13:0], datapath_outputs_7[31:30], datapath_outputs_8[30:0], datapath_outputs_9[1:0], datapath_outputs_9[31:3]};
endmodule

module gridsense__estimators__datapath (
    input  wire clock,
    input  wire reset,
    input  wire in_valid,
    input  wire [31:0] inputs_0,
    input  wire [31:0] inputs_1,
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
    localparam [3:0] divide_code = 4'd12;
    localparam [7:0] port_registers_0 = 8'd0;
    localparam [7:0] port_registers_1 = 8'd1;
    localparam [7:0] port_registers_10 = 8'd9;
    localparam [7:0] port_registers_11 = 8'd9;
    localparam [7:0] port_registers_12 = 8'd10;
    localparam [7:0] port_registers_13 = 8'd11;
    localparam [7:0] port_registers_14 = 8'd12;
    localparam [7:0] port_registers_15 = 8'd13;
    localparam [7:0] port_registers_16 = 8'd14;
    localparam [7:0] port_registers_17 = 8'd15;
    localparam [7:0] port_registers_18 = 8'd16;
    localparam [7:0] port_registers_19 = 8'd17;
    localparam [7:0] port_registers_2 = 8'd2;
    localparam [7:0] port_registers_20 = 8'd18;
    localparam [7:0] port_registers_21 = 8'd19;
    localparam [7:0] port_registers_22 = 8'd20;
    localparam [7:0] port_registers_23 = 8'd21;
    localparam [7:0] port_registers_24 = 8'd22;
    localparam [7:0] port_registers_25 = 8'd23;
    localparam [7:0] port_registers_26 = 8'd22;
    localparam [7:0] port_registers_27 = 8'd24;
    localparam [7:0] port_registers_28 = 8'd25;
    localparam [7:0] port_registers_29 = 8'd26;
    localparam [7:0] port_registers_3 = 8'd3;
    localparam [7:0] port_registers_4 = 8'd4;
    localparam [7:0] port_registers_5 = 8'd5;
    localparam [7:0] port_registers_6 = 8'd6;
    localparam [7:0] port_registers_7 = 8'd7;
    localparam [7:0] port_registers_8 = 8'd8;
    localparam [7:0] port_registers_9 = 8'd9;
    localparam [3:0] root_code = 4'd13;
    localparam [3:0] rotate_code = 4'd15;
    localparam [3:0] store_code = 4'd11;
    localparam [3:0] vector_code = 4'd14;

    reg [31:0] a_q;
    initial a_q = 32'd0;
    reg [31:0] b_q;
    initial b_q = 32'd0;
    reg [7:0] destination_q;
    initial destination_q = 8'd0;
    reg dividing_q;
    initial dividing_q = 1'b0;
    reg [31:0] held_inputs_0_q;
    initial held_inputs_0_q = 32'd0;
    reg [31:0] held_inputs_1_q;
    initial held_inputs_1_q = 32'd0;
    reg [12:0] history_address_q;
    initial history_address_q = 13'd0;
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
    wire [31:0] alu_sum;
    wire [8:0] bank_a_read_address;
    wire [31:0] bank_a_read_data;
    wire bank_a_write;
    wire [8:0] bank_a_write_address;
    wire [31:0] bank_a_write_data;
    wire [8:0] bank_b_read_address;
    wire [31:0] bank_b_read_data;
    wire bank_b_write;
    wire [8:0] bank_b_write_address;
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
    wire [12:0] history_address;
    wire [31:0] history_read_data;
    wire history_write;
    wire [31:0] history_write_data;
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
    wire [8:0] sequencer_a;
    wire [8:0] sequencer_b;
    wire [7:0] sequencer_destination;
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
        .a(sequencer_a),
        .b(sequencer_b),
        .execute(sequencer_execute),
        .source(sequencer_source),
        .destination(sequencer_destination)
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
    assign bank_a_read_address = sequencer_a;
    assign bank_a_write = writing_q;
    assign bank_a_write_address = {1'd0, destination_q};
    assign bank_a_write_data = selector_result;
    assign bank_b_read_address = sequencer_b;
    assign bank_b_write = writing_q;
    assign bank_b_write_address = {1'd0, destination_q};
    assign bank_b_write_data = selector_result;
    assign cordic_a = a_q;
    assign cordic_b = b_q;
    assign cordic_start_rotate = rotating_q;
    assign cordic_start_vector = vectoring_q;
    assign divider_dividend = a_q;
    assign divider_divisor = b_q;
    assign divider_start = dividing_q;
    assign history_address = history_address_q;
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
    assign selector_sources_12 = 32'd0;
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
        history_address_q <= sequencer_head - a_q[28:16];
        if (sequencer_ready) begin
            held_inputs_0_q <= inputs_0;
        end
        if (sequencer_ready) begin
            held_inputs_1_q <= inputs_1;
        end
        selecting_q <= (|sequencer_source) & ~reset;
        writing_q <= selecting_q & ~alu_cancel & ~reset;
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
    output wire [8:0] a,
    output wire [8:0] b,
    output wire [3:0] execute,
    output wire [3:0] source,
    output wire [7:0] destination
);
    localparam [10:0] idle = 11'd155;
    localparam [10:0] last_before_turn = 11'd463;
    localparam [10:0] last_of_start_up = 11'd154;
    localparam [10:0] turn_ends_0 = 11'd599;
    localparam [10:0] turn_ends_1 = 11'd735;
    localparam [10:0] turn_ends_2 = 11'd871;
    localparam [10:0] turn_ends_3 = 11'd1007;
    localparam [10:0] turn_starts_0 = 11'd465;
    localparam [10:0] turn_starts_1 = 11'd601;
    localparam [10:0] turn_starts_2 = 11'd737;
    localparam [10:0] turn_starts_3 = 11'd873;

    reg [10:0] address_q;
    initial address_q = 11'd0;
    reg at_branch_q;
    initial at_branch_q = 1'b0;
    reg at_end_q;
    initial at_end_q = 1'b0;
    reg fetched_q;
    initial fetched_q = 1'b0;
    reg [12:0] finished_q;
    initial finished_q = 13'd0;
    reg started_up_q;
    initial started_up_q = 1'b0;

    wire [10:0] control_store_address;
    wire [33:0] control_store_read_data;
    wire gate_accept;
    wire gate_finish;
    wire gate_in_valid;
    wire gate_out_valid;
    wire gate_overrun;
    wire gate_ready;
    wire gate_reset;
    wire gate_stall;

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

    assign a = control_store_read_data[8:0];
    assign b = control_store_read_data[17:9];
    assign control_store_address = address_q;
    assign destination = control_store_read_data[33:26];
    assign execute = fetched_q ? control_store_read_data[21:18] : 4'd0;
    assign gate_finish = at_end_q;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = ~started_up_q;
    assign head = finished_q;
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign ready = gate_ready;
    assign source = fetched_q ? control_store_read_data[25:22] : 4'd0;

    always @(posedge clock) begin
        fetched_q <= 1'b1;
        if (address_q == last_of_start_up) begin
            started_up_q <= 1'b1;
        end
        if (~gate_ready | in_valid) begin
            address_q <= address_q + 11'd1;
        end
        at_branch_q <= address_q == last_before_turn;
        at_end_q <= 1'b0;
        if (at_branch_q & (finished_q[1:0] == 2'd0)) begin
            address_q <= turn_starts_0;
        end
        if (address_q == turn_ends_0) begin
            at_end_q <= 1'b1;
        end
        if (at_branch_q & (finished_q[1:0] == 2'd1)) begin
            address_q <= turn_starts_1;
        end
        if (address_q == turn_ends_1) begin
            at_end_q <= 1'b1;
        end
        if (at_branch_q & (finished_q[1:0] == 2'd2)) begin
            address_q <= turn_starts_2;
        end
        if (address_q == turn_ends_2) begin
            at_end_q <= 1'b1;
        end
        if (at_branch_q & (finished_q[1:0] == 2'd3)) begin
            address_q <= turn_starts_3;
        end
        if (address_q == turn_ends_3) begin
            at_end_q <= 1'b1;
        end
        if (at_end_q) begin
            address_q <= idle;
            finished_q <= finished_q + 13'd1;
        end
        if (reset) begin
            address_q <= 11'd0;
            at_branch_q <= 1'b0;
            at_end_q <= 1'b0;
            started_up_q <= 1'b0;
            fetched_q <= 1'b0;
            finished_q <= 13'd0;
        end
    end

    wire unused = &{1'b0, gate_accept};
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
    input  wire [10:0] address,
    output wire [33:0] read_data
);
    reg [33:0] memory [0:1008];
    reg [33:0] word;
    assign read_data = word;
    initial begin memory[0] = 34'h17cbe; memory[1] = 34'hd7ebe; memory[2] = 34'h8d7ebe; memory[3] = 34'h6c8d7ebe; end
    initial begin memory[4] = 34'h748d7ebe; memory[5] = 34'h7c8d7ebe; memory[6] = 34'hf88d7ebe; memory[7] = 34'h1108d80be; end
    initial begin memory[8] = 34'h808d7ebe; memory[9] = 34'h708d7ebe; memory[10] = 34'h1208d7ebe; memory[11] = 34'h1088d7ebe; end
    initial begin memory[12] = 34'h1848d7ebe; memory[13] = 34'h17c8d7ebe; memory[14] = 34'h1808d7ebe; memory[15] = 34'h1888d7cbe; end
    initial begin memory[16] = 34'h18c8d7ebe; memory[17] = 34'h788d7ebe; memory[18] = 34'h23c8d7ebe; memory[19] = 34'h1d48d7ebe; end
    initial begin memory[20] = 34'h1148d7ebe; memory[21] = 34'h1188d7ebe; memory[22] = 34'h11c8d7ebe; memory[23] = 34'h88d7ebe; end
    initial begin memory[24] = 34'hc8d7ebe; memory[25] = 34'h1048d7ebe; memory[26] = 34'hfc8d7ebe; memory[27] = 34'h1008d7ebe; end
    initial begin memory[28] = 34'h1a08d7ebe; memory[29] = 34'h10c8d7ebe; memory[30] = 34'h1e48d7ebe; memory[31] = 34'h1e88d7ebe; end
    initial begin memory[32] = 34'h1ec8d7ebe; memory[33] = 34'h1f08d7cbe; memory[34] = 34'h1d88d7ebe; memory[35] = 34'hf48d7ebe; end
    initial begin memory[36] = 34'h8c8d7ebe; memory[37] = 34'h48d7ebe; memory[38] = 34'h1a48d7ebe; memory[39] = 34'h1e08d7ebe; end
    initial begin memory[40] = 34'h13c8d7ebe; memory[41] = 34'h8d7ebe; memory[42] = 34'h108d7ebe; memory[43] = 34'h848d7ebe; end
    initial begin memory[44] = 34'h888d7ebe; memory[45] = 34'h1c8d7ebe; memory[46] = 34'ha88d7ebe; memory[47] = 34'hac8d7ebe; end
    initial begin memory[48] = 34'hb48d7ebe; memory[49] = 34'hb88d7ebe; memory[50] = 34'hbc8d7ebe; memory[51] = 34'h948d7ebe; end
    initial begin memory[52] = 34'h248d7ebe; memory[53] = 34'hc48d7ebe; memory[54] = 34'hc88d7ebe; memory[55] = 34'hcc8d82be; end
    initial begin memory[56] = 34'h288d7ebe; memory[57] = 34'h2c8d7ebe; memory[58] = 34'h1388d7ebe; memory[59] = 34'h208d7ebe; end
    initial begin memory[60] = 34'h1dc8d7ebe; memory[61] = 34'h908d7ebe; memory[62] = 34'hc08d7ebe; memory[63] = 34'h2548d7ebe; end
    initial begin memory[64] = 34'h2448d7ebe; memory[65] = 34'h1d08d7ebe; memory[66] = 34'h2408d7ebe; memory[67] = 34'hd08d7ebe; end
    initial begin memory[68] = 34'h988d7ebe; memory[69] = 34'ha08d7ebe; memory[70] = 34'hb08d7ebe; memory[71] = 34'ha48d7ebe; end
    initial begin memory[72] = 34'h9c8d84be; memory[73] = 34'hd48d7ebe; memory[74] = 34'hd88d7ebe; memory[75] = 34'hdc8d7ebe; end
    initial begin memory[76] = 34'h388d7ebe; memory[77] = 34'h1248d86be; memory[78] = 34'he08d86be; memory[79] = 34'h308d86be; end
    initial begin memory[80] = 34'he48d7ebe; memory[81] = 34'h12c8d7ebe; memory[82] = 34'h1288d7ebe; memory[83] = 34'h348d88be; end
    initial begin memory[84] = 34'h1bc8d7ebe; memory[85] = 34'h1308d7ebe; memory[86] = 34'he88d7ebe; memory[87] = 34'h1348d7ebe; end
    initial begin memory[88] = 34'h408d7ebe; memory[89] = 34'h1f48d7ebe; memory[90] = 34'h19c8d7ebe; memory[91] = 34'h2348d7ebe; end
    initial begin memory[92] = 34'h2388d7ebe; memory[93] = 34'h2008d7ebe; memory[94] = 34'h2088d8abe; memory[95] = 34'h2188d8abe; end
    initial begin memory[96] = 34'h2208d8abe; memory[97] = 34'h22c8d8abe; memory[98] = 34'h2308d8abe; memory[99] = 34'h1fc8d8abe; end
    initial begin memory[100] = 34'h2048d8abe; memory[101] = 34'h20c8d8abe; memory[102] = 34'h2108d8abe; memory[103] = 34'h2148d8abe; end
    initial begin memory[104] = 34'h21c8d7ebe; memory[105] = 34'h2248d7ebe; memory[106] = 34'h2288d7ebe; memory[107] = 34'h1588d7ebe; end
    initial begin memory[108] = 34'h1b48d7ebe; memory[109] = 34'h1b88d7ebe; memory[110] = 34'h1a88d7ebe; memory[111] = 34'h1b08d7ebe; end
    initial begin memory[112] = 34'h1ac8d7ebe; memory[113] = 34'h1c08d7ebe; memory[114] = 34'h1c48d7ebe; memory[115] = 34'h1548d7ebe; end
    initial begin memory[116] = 34'h15c8d7ebe; memory[117] = 34'h14c8d7ebe; memory[118] = 34'h1508d7ebe; memory[119] = 34'h1608d7ebe; end
    initial begin memory[120] = 34'h1648d7ebe; memory[121] = 34'h448d7ebe; memory[122] = 34'h4c8d7ebe; memory[123] = 34'h488d7ebe; end
    initial begin memory[124] = 34'hec8d7ebe; memory[125] = 34'hf08d7ebe; memory[126] = 34'h508d7ebe; memory[127] = 34'h1f88d7ebe; end
    initial begin memory[128] = 34'h24c8d7ebe; memory[129] = 34'h2488d7ebe; memory[130] = 34'h2508d7ebe; memory[131] = 34'h1c88d7ebe; end
    initial begin memory[132] = 34'h1cc8d7ebe; memory[133] = 34'h1948d7ebe; memory[134] = 34'h1988d7ebe; memory[135] = 34'h1908d7ebe; end
    initial begin memory[136] = 34'h1748d7ebe; memory[137] = 34'h1688d7ebe; memory[138] = 34'h16c8d7ebe; memory[139] = 34'h1788d7ebe; end
    initial begin memory[140] = 34'h1708d7ebe; memory[141] = 34'h548d7ebe; memory[142] = 34'h5c8d8cbe; memory[143] = 34'h588d8ebe; end
    initial begin memory[144] = 34'h1408d7ebe; memory[145] = 34'h1448d7ebe; memory[146] = 34'h1488d7ebe; memory[147] = 34'h608d7ebe; end
    initial begin memory[148] = 34'h648d7ebe; memory[149] = 34'h688d7ebe; memory[150] = 34'h148c0000; memory[151] = 34'h18800000; end
    initial begin memory[152] = 34'h3c000000; memory[153] = 34'h0; memory[154] = 34'h0; memory[155] = 34'h0; end
    initial begin memory[156] = 34'h1941b; memory[157] = 34'h17e1b; memory[158] = 34'h41ae23; memory[159] = 34'h25801981b; end
    initial begin memory[160] = 34'h149d27d; memory[161] = 34'h25c804a24; memory[162] = 34'h258d17e96; memory[163] = 34'h260817ec4; end
    initial begin memory[164] = 34'h264c17ec5; memory[165] = 34'h26941247e; memory[166] = 34'h26d41b098; memory[167] = 34'h27141d89a; end
    initial begin memory[168] = 34'h274412e9b; memory[169] = 34'h268c5d49a; memory[170] = 34'h26c413697; memory[171] = 34'h2690d7e9a; end
    initial begin memory[172] = 34'h278812893; memory[173] = 34'h259012c9a; memory[174] = 34'h269413cc3; memory[175] = 34'h27afc0000; end
    initial begin memory[176] = 34'h258c19a96; memory[177] = 34'h27d09b298; memory[178] = 34'h258819096; memory[179] = 34'h280419422; end
    initial begin memory[180] = 34'h287000000; memory[181] = 34'h258412c97; memory[182] = 34'h88c140be; memory[183] = 34'h25c457ea1; end
    initial begin memory[184] = 34'h280412493; memory[185] = 34'h25c000097; memory[186] = 34'h141287e; memory[187] = 34'h2804000a0; end
    initial begin memory[188] = 34'h284c40000; memory[189] = 34'h25c403897; memory[190] = 34'h288c800a1; memory[191] = 34'h28085409e; end
    initial begin memory[192] = 34'h28845441c; memory[193] = 34'h110559898; memory[194] = 34'h264894499; memory[195] = 34'h28c9088be; end
    initial begin memory[196] = 34'h290848844; memory[197] = 34'h2944146be; memory[198] = 34'h264054899; memory[199] = 34'h4088a3; end
    initial begin memory[200] = 34'h290e1c0a3; memory[201] = 34'h29881ac22; memory[202] = 34'h265243aa3; memory[203] = 34'h29c8146a4; end
    initial begin memory[204] = 34'h88e9aaa6; memory[205] = 34'h298804e99; memory[206] = 34'h290c1a8a1; memory[207] = 34'h264404e99; end
    initial begin memory[208] = 34'h2a0c40000; memory[209] = 34'h2a4419498; memory[210] = 34'h2a8c00000; memory[211] = 34'h2ac404ca4; end
    initial begin memory[212] = 34'h2920050a4; memory[213] = 34'h26a4134c3; memory[214] = 34'h2b2bc0000; memory[215] = 34'h259006096; end
    initial begin memory[216] = 34'h2b5086225; memory[217] = 34'h2b8899a31; memory[218] = 34'h2a08150ad; memory[219] = 34'h2a8455caa; end
    initial begin memory[220] = 34'hc44444a4; memory[221] = 34'h278454e9e; memory[222] = 34'h290457e31; memory[223] = 34'h29c64529e; end
    initial begin memory[224] = 34'h2b4a452a4; memory[225] = 34'hc4a444a7; memory[226] = 34'h278a15221; memory[227] = 34'h290815aa7; end
    initial begin memory[228] = 34'h260553c2a; memory[229] = 34'h8481482b; memory[230] = 34'h26041b498; memory[231] = 34'h27841b023; end
    initial begin memory[232] = 34'h25801d696; memory[233] = 34'h417e9e; memory[234] = 34'h2912842c0; memory[235] = 34'h2a4ad7e96; end
    initial begin memory[236] = 34'h278e93021; memory[237] = 34'h26085b223; memory[238] = 34'h258413ca5; memory[239] = 34'h278557ea4; end
    initial begin memory[240] = 34'h29081309a; memory[241] = 34'ha8012ca5; memory[242] = 34'h155529e; memory[243] = 34'h258b0542c; end
    initial begin memory[244] = 34'hacc57ea4; memory[245] = 34'h2604130ac; memory[246] = 34'h27800562c; memory[247] = 34'h1440000; end
    initial begin memory[248] = 34'h290419823; memory[249] = 34'h294c80000; memory[250] = 34'h2a4800000; memory[251] = 34'h2b6000000; end
    initial begin memory[252] = 34'h2ba414a9e; memory[253] = 34'h2928d4896; memory[254] = 34'h2bc846abe; memory[255] = 34'h2c0459423; end
    initial begin memory[256] = 34'h2c4419044; memory[257] = 34'h2a04150b0; memory[258] = 34'h2b40d5ab1; memory[259] = 34'h8066be; end
    initial begin memory[260] = 34'h2bccdd6af; memory[261] = 34'hd48044ad; memory[262] = 34'h2b5040000; memory[263] = 34'h2c441beaf; end
    initial begin memory[264] = 34'h2c8dc6c35; memory[265] = 34'h258816296; memory[266] = 34'hc44464be; memory[267] = 34'h2c44c46be; end
    initial begin memory[268] = 34'h2cc8c62c2; memory[269] = 34'h2d09044b2; memory[270] = 34'h2cca166b2; memory[271] = 34'h2d4954644; end
    initial begin memory[272] = 34'h2cc846eb1; memory[273] = 34'h2c4412ca4; memory[274] = 34'h2cc01b4b3; memory[275] = 34'h1812cae; end
    initial begin memory[276] = 34'h258c00000; memory[277] = 34'h2d8c00000; memory[278] = 34'h2bd016aaf; memory[279] = 34'h2c4cd6221; end
    initial begin memory[280] = 34'h258857e96; memory[281] = 34'h2a0756ca8; memory[282] = 34'h2640532b3; memory[283] = 34'h4550c2; end
    initial begin memory[284] = 34'hd851c2a8; memory[285] = 34'h2a09dc2a8; memory[286] = 34'h2649d6299; memory[287] = 34'h2b4b06a36; end
    initial begin memory[288] = 34'h2d03932b0; memory[289] = 34'hd50be; memory[290] = 34'h85921b; memory[291] = 34'h26441961b; end
    initial begin memory[292] = 34'h2c041441f; memory[293] = 34'h2644d4499; memory[294] = 34'h2c49150b0; memory[295] = 34'h264a97e99; end
    initial begin memory[296] = 34'h2c4817eb1; memory[297] = 34'h2c0000000; memory[298] = 34'h1414cb1; memory[299] = 34'h29955601e; end
    initial begin memory[300] = 34'h2c485b62e; memory[301] = 34'h2cc54bea8; memory[302] = 34'h7ca962a6; memory[303] = 34'h2988566a3; end
    initial begin memory[304] = 34'h2a041321f; memory[305] = 34'h264116644; memory[306] = 34'h800000; memory[307] = 34'h2c4c00000; end
    initial begin memory[308] = 34'h2cdc1b62d; memory[309] = 34'h288d544b1; memory[310] = 34'h2b48d66ad; memory[311] = 34'h288814403; end
    initial begin memory[312] = 34'h2b4595ab4; memory[313] = 34'hcc814cc1; memory[314] = 34'h29844c499; memory[315] = 34'hc868c0a8; end
    initial begin memory[316] = 34'h2cca5c433; memory[317] = 34'h26481c8a6; memory[318] = 34'h2a0000000; memory[319] = 34'h1800000; end
    initial begin memory[320] = 34'h2d10064be; memory[321] = 34'h2d4cd7e32; memory[322] = 34'h2b4a8c2ad; memory[323] = 34'h2d0997eb4; end
    initial begin memory[324] = 34'h2d0b5b8a2; memory[325] = 34'h28a000000; memory[326] = 34'h2d8416ab4; memory[327] = 34'h2cea54cb3; end
    initial begin memory[328] = 34'h2dc84c699; memory[329] = 34'h2d065541c; memory[330] = 34'h2609130ac; memory[331] = 34'h264816ab4; end
    initial begin memory[332] = 34'h2887144a8; memory[333] = 34'h208015eae; memory[334] = 34'h5cab6; memory[335] = 34'h412ca4; end
    initial begin memory[336] = 34'h235000000; memory[337] = 34'h2584166a6; memory[338] = 34'h238c41098; memory[339] = 34'h2604932a2; end
    initial begin memory[340] = 34'h26495529a; memory[341] = 34'hb88504be; memory[342] = 34'h268447238; memory[343] = 34'h20041da8d; end
    initial begin memory[344] = 34'h28841da8e; memory[345] = 34'h28c014696; memory[346] = 34'h13496; memory[347] = 34'hc00000; end
    initial begin memory[348] = 34'h258c10080; memory[349] = 34'h268c14482; memory[350] = 34'h290c10082; memory[351] = 34'h289c14480; end
    initial begin memory[352] = 34'h14c12ca1; memory[353] = 34'h298c134a1; memory[354] = 34'h290c19ca4; memory[355] = 34'h288c1a2a2; end
    initial begin memory[356] = 34'h2a0c00000; memory[357] = 34'h2a4c00000; memory[358] = 34'h265001099; memory[359] = 34'h294c85ca5; end
    initial begin memory[360] = 34'h2708d3867; memory[361] = 34'hb49546b7; memory[362] = 34'h2a88500a9; memory[363] = 34'h27440009d; end
    initial begin memory[364] = 34'h1258504a9; memory[365] = 34'h278405a9e; memory[366] = 34'h258cd2c9d; memory[367] = 34'h27880689e; end
    initial begin memory[368] = 34'h268c1349d; memory[369] = 34'h274010099; memory[370] = 34'hc10499; memory[371] = 34'h2b0c00000; end
    initial begin memory[372] = 34'h2b8c00000; memory[373] = 34'h2bcc1542f; memory[374] = 34'h2ccd1c6ae; memory[375] = 34'h2d0a4923a; end
    initial begin memory[376] = 34'h2909948a6; memory[377] = 34'h2b88150a2; memory[378] = 34'h25844fc96; memory[379] = 34'h218459a25; end
    initial begin memory[380] = 34'h22041489a; memory[381] = 34'h2684d549a; memory[382] = 34'h948da87d; memory[383] = 34'hbc81c4ae; end
    initial begin memory[384] = 34'h28841ce96; memory[385] = 34'h2900100ac; memory[386] = 34'h104ac; memory[387] = 34'h1010ca9; end
    initial begin memory[388] = 34'h298c10cac; memory[389] = 34'h2a0c110a9; memory[390] = 34'h2a8c110ac; memory[391] = 34'h2b8c100af; end
    initial begin memory[392] = 34'h2d4c104af; memory[393] = 34'h2d8c10c99; memory[394] = 34'h2dcc10caf; memory[395] = 34'h2e0c11099; end
    initial begin memory[396] = 34'h2e4c110af; memory[397] = 34'h268c1349a; memory[398] = 34'h258c1d096; memory[399] = 34'h2e8c00000; end
    initial begin memory[400] = 34'h2ecc00000; memory[401] = 34'h2f0c17e25; memory[402] = 34'h2f4e5e0be; memory[403] = 34'h2948d4a1d; end
    initial begin memory[404] = 34'h9481381b; memory[405] = 34'h27045baa2; memory[406] = 34'h745dbc2f; memory[407] = 34'h6c9ddca4; end
    initial begin memory[408] = 34'h94859ab1; memory[409] = 34'h270559a08; memory[410] = 34'h288959e1d; memory[411] = 34'h2c4a9a41b; end
    initial begin memory[412] = 34'h270a93825; memory[413] = 34'h749d4c31; memory[414] = 34'h6c9dcc98; memory[415] = 34'h270a550a3; end
    initial begin memory[416] = 34'h2b48158a9; memory[417] = 34'h26045549e; memory[418] = 34'he0455c9d; memory[419] = 34'h274456cb5; end
    initial begin memory[420] = 34'h2784570b7; memory[421] = 34'h264455e99; memory[422] = 34'h28c4572b3; memory[423] = 34'h2684534b4; end
    initial begin memory[424] = 34'h258457496; memory[425] = 34'h2984578bb; memory[426] = 34'h2884544c2; memory[427] = 34'h2a050783b; end
    initial begin memory[428] = 34'h2a4817a72; memory[429] = 34'h2844162a1; memory[430] = 34'hec4d5620; memory[431] = 34'h1c8803e3e; end
    initial begin memory[432] = 34'h2a84d6043; memory[433] = 34'h80a9a01d; memory[434] = 34'hf8a5a61b; memory[435] = 34'h10ca40a03; end
    initial begin memory[436] = 34'h749806a7; memory[437] = 34'h6c914a39; memory[438] = 34'h1c813a8b; memory[439] = 34'h2c413c7f; end
    initial begin memory[440] = 34'he4413281; memory[441] = 34'h22c414685; memory[442] = 34'h1fc413487; memory[443] = 34'h204412c8c; end
    initial begin memory[444] = 34'h214414c83; memory[445] = 34'h21c414484; memory[446] = 34'h230415089; memory[447] = 34'h20c41528a; end
    initial begin memory[448] = 34'h2104148a1; memory[449] = 34'h224594267; memory[450] = 34'h2288dde72; memory[451] = 34'h1f4a53e9b; end
    initial begin memory[452] = 34'h19c814097; memory[453] = 34'h1c84406b2; memory[454] = 34'h1f85046be; memory[455] = 34'h24c8d38be; end
    initial begin memory[456] = 34'h188d5abe; memory[457] = 34'h48d30be; memory[458] = 34'h248c70be; memory[459] = 34'h288c76be; end
    initial begin memory[460] = 34'h388d54be; memory[461] = 34'h30ac40bf; memory[462] = 34'h502c0000; memory[463] = 34'h0; end
    initial begin memory[464] = 34'h0; memory[465] = 34'h1007f; memory[466] = 34'h10481; memory[467] = 34'h10083; end
    initial begin memory[468] = 34'h10484; memory[469] = 34'hc10c85; memory[470] = 34'h258c11087; memory[471] = 34'h25cc10c89; end
    initial begin memory[472] = 34'h260c1108a; memory[473] = 34'h264c1f08b; memory[474] = 34'h268c1f08c; memory[475] = 34'h26cc10081; end
    initial begin memory[476] = 34'h270c1047f; memory[477] = 34'h274c10084; memory[478] = 34'h278c10483; memory[479] = 34'h27cc10c87; end
    initial begin memory[480] = 34'h280c11085; memory[481] = 34'h284c10c8a; memory[482] = 34'h288c11089; memory[483] = 34'h28cc1f48b; end
    initial begin memory[484] = 34'h290c1f48c; memory[485] = 34'h294c1ae66; memory[486] = 34'h298c1e28b; memory[487] = 34'h29cc1e28c; end
    initial begin memory[488] = 34'h2a0c00000; memory[489] = 34'h2a4c00000; memory[490] = 34'h258c12e96; memory[491] = 34'h25cc13298; end
    initial begin memory[492] = 34'h26041369a; memory[493] = 34'h264413a9c; memory[494] = 34'h26840b45b; memory[495] = 34'h26c519099; end
    initial begin memory[496] = 34'h27081909a; memory[497] = 34'h27401f29b; memory[498] = 34'h1f29c; memory[499] = 34'hc1ae99; end
    initial begin memory[500] = 34'h2a8c1ae9a; memory[501] = 34'h264c1e499; memory[502] = 34'h26cc1e89b; memory[503] = 34'h268c1e49a; end
    initial begin memory[504] = 34'h270c1e89c; memory[505] = 34'h2acc00000; memory[506] = 34'h2b0c00000; memory[507] = 34'h26cc136aa; end
    initial begin memory[508] = 34'h264c13499; memory[509] = 34'h26840c89d; memory[510] = 34'h2805542a0; memory[511] = 34'h2848546a2; end
    initial begin memory[512] = 34'h27845409e; memory[513] = 34'h27c41429f; memory[514] = 34'h278419a9e; memory[515] = 34'h1a8414aa4; end
    initial begin memory[516] = 34'h1b0454ea6; memory[517] = 34'h19044d4be; memory[518] = 34'h28044d8be; memory[519] = 34'h28444c8c7; end
    initial begin memory[520] = 34'h27871e69e; memory[521] = 34'h28401eaa1; memory[522] = 34'h1ec9f; memory[523] = 34'h1eea0; end
    initial begin memory[524] = 34'hc00000; memory[525] = 34'h27cc00000; memory[526] = 34'h280c0d49e; memory[527] = 34'h288e8d8a1; end
    initial begin memory[528] = 34'h274a8ca9d; memory[529] = 34'h2789538a8; memory[530] = 34'h2848156a9; memory[531] = 34'h270413eac; end
    initial begin memory[532] = 34'h27c41429e; memory[533] = 34'h26c69409b; memory[534] = 34'h264814499; memory[535] = 34'h278413a9a; end
    initial begin memory[536] = 34'h26840cc9c; memory[537] = 34'h27041f69e; memory[538] = 34'h274691a9f; memory[539] = 34'h194811c9b; end
    initial begin memory[540] = 34'h278011a9b; memory[541] = 34'h11c9f; memory[542] = 34'hc00000; memory[543] = 34'h26cc00000; end
    initial begin memory[544] = 34'h264c13499; memory[545] = 34'h268c13a9c; memory[546] = 34'h258412c65; memory[547] = 34'h26441329b; end
    initial begin memory[548] = 34'h258412c9a; memory[549] = 34'h25c453297; memory[550] = 34'h1c0400000; memory[551] = 34'h1c4413cc6; end
    initial begin memory[552] = 34'h1b5b12c98; memory[553] = 34'h174012ec8; memory[554] = 34'h44cebe; memory[555] = 34'h1b84c0000; end
    initial begin memory[556] = 34'h168800000; memory[557] = 34'h158000000; memory[558] = 34'h0; memory[559] = 34'h0; end
    initial begin memory[560] = 34'h0; memory[561] = 34'h0; memory[562] = 34'h0; memory[563] = 34'h0; end
    initial begin memory[564] = 34'h0; memory[565] = 34'h0; memory[566] = 34'h0; memory[567] = 34'h0; end
    initial begin memory[568] = 34'h0; memory[569] = 34'h0; memory[570] = 34'h0; memory[571] = 34'h0; end
    initial begin memory[572] = 34'h0; memory[573] = 34'h0; memory[574] = 34'h0; memory[575] = 34'h0; end
    initial begin memory[576] = 34'h0; memory[577] = 34'h0; memory[578] = 34'h0; memory[579] = 34'h0; end
    initial begin memory[580] = 34'h0; memory[581] = 34'h0; memory[582] = 34'h0; memory[583] = 34'h0; end
    initial begin memory[584] = 34'h1800000; memory[585] = 34'h1ac000000; memory[586] = 34'h0; memory[587] = 34'h0; end
    initial begin memory[588] = 34'h0; memory[589] = 34'h0; memory[590] = 34'h0; memory[591] = 34'h0; end
    initial begin memory[592] = 34'h0; memory[593] = 34'h0; memory[594] = 34'h0; memory[595] = 34'h0; end
    initial begin memory[596] = 34'h0; memory[597] = 34'h0; memory[598] = 34'h0; memory[599] = 34'h0; end
    initial begin memory[600] = 34'h0; memory[601] = 34'h19a3f; memory[602] = 34'h1d841; memory[603] = 34'h40d66a; end
    initial begin memory[604] = 34'h25840d66c; memory[605] = 34'h10401fe69; memory[606] = 34'h12cc7; memory[607] = 34'h1319042; end
    initial begin memory[608] = 34'h25d004641; memory[609] = 34'h260c60642; memory[610] = 34'h264412e6d; memory[611] = 34'h268c1306e; end
    initial begin memory[612] = 34'h25c012e6a; memory[613] = 34'hc1306c; memory[614] = 34'h108c20c75; memory[615] = 34'h260c00000; end
    initial begin memory[616] = 34'h26cc00000; memory[617] = 34'h270c134c9; memory[618] = 34'h260c53698; memory[619] = 34'h1d4417c1b; end
    initial begin memory[620] = 34'h26045309c; memory[621] = 34'h26c4088be; memory[622] = 34'h270453498; memory[623] = 34'h2745d949a; end
    initial begin memory[624] = 34'h278a97e9b; memory[625] = 34'h104a99a9d; memory[626] = 34'h268a93840; memory[627] = 34'h26c819a3d; end
    initial begin memory[628] = 34'h27441989a; memory[629] = 34'h27049f89a; memory[630] = 34'h27c81fa9a; memory[631] = 34'h26841fc9a; end
    initial begin memory[632] = 34'h280413a9b; memory[633] = 34'h28465949a; memory[634] = 34'h280857ea0; memory[635] = 34'h26c417ea1; end
    initial begin memory[636] = 34'h284000000; memory[637] = 34'h1417ea0; memory[638] = 34'h28141429a; memory[639] = 34'h26d813a9b; end
    initial begin memory[640] = 34'h275700000; memory[641] = 34'h2840136a0; memory[642] = 34'h1053a9c; memory[643] = 34'h26c41429b; end
    initial begin memory[644] = 34'h274040000; memory[645] = 34'h41ae9b; memory[646] = 34'h268c1349d; memory[647] = 34'h26c000000; end
    initial begin memory[648] = 34'h0; memory[649] = 34'hc1349d; memory[650] = 34'h269057c9b; memory[651] = 34'h26c408a44; end
    initial begin memory[652] = 34'h28444889e; memory[653] = 34'h26c6936a0; memory[654] = 34'h2688534a1; memory[655] = 34'h27840469b; end
    initial begin memory[656] = 34'h280040000; memory[657] = 34'h41a89f; memory[658] = 34'h285247c02; memory[659] = 34'h2889134be; end
    initial begin memory[660] = 34'h27c85429d; memory[661] = 34'h2744144a0; memory[662] = 34'h280000000; memory[663] = 34'h413c42; end
    initial begin memory[664] = 34'h289291e1b; memory[665] = 34'h274853e9d; memory[666] = 34'h10854d0a2; memory[667] = 34'h2688534a0; end
    initial begin memory[668] = 34'hf46a0842; memory[669] = 34'h27ca934be; memory[670] = 34'h280860e9a; memory[671] = 34'h108413a9f; end
    initial begin memory[672] = 34'h275800000; memory[673] = 34'h27c407a96; memory[674] = 34'h28cc542be; memory[675] = 34'h27c457e9f; end
    initial begin memory[676] = 34'h2647532a3; memory[677] = 34'h2800140ca; memory[678] = 34'h60a42; memory[679] = 34'h41349d; end
    initial begin memory[680] = 34'h269280000; memory[681] = 34'h28c819a47; memory[682] = 34'h274c12e43; memory[683] = 34'h25c449ea3; end
    initial begin memory[684] = 34'h11c453298; memory[685] = 34'h2644942a0; memory[686] = 34'h284a88c9a; memory[687] = 34'h25c892e9d; end
    initial begin memory[688] = 34'h28081aea1; memory[689] = 34'h274000000; memory[690] = 34'h0; memory[691] = 34'h1017e47; end
    initial begin memory[692] = 34'h284e490cb; memory[693] = 34'h25c853297; memory[694] = 34'h11c49a49b; memory[695] = 34'h264aa0097; end
    initial begin memory[696] = 34'h280a9f6a0; memory[697] = 34'h26c848cc2; memory[698] = 34'h25c52049d; memory[699] = 34'h2749d3cca; end
    initial begin memory[700] = 34'h278860297; memory[701] = 34'h11c640000; memory[702] = 34'h290819a48; memory[703] = 34'h25dc1a69b; end
    initial begin memory[704] = 34'h274653aa0; memory[705] = 34'h120892e4f; memory[706] = 34'h26c814604; memory[707] = 34'h25c613c9a; end
    initial begin memory[708] = 34'h2688c8ea4; memory[709] = 34'h2689190a1; memory[710] = 34'h278a57e48; memory[711] = 34'h28ca4f698; end
    initial begin memory[712] = 34'h2849cf498; memory[713] = 34'h1209cf298; memory[714] = 34'h1f09c8698; memory[715] = 34'h1ec9d36a0; end
    initial begin memory[716] = 34'h1e89d4078; memory[717] = 34'h1e48d3497; memory[718] = 34'h8c9d2e04; memory[719] = 34'h1e08d4498; end
    initial begin memory[720] = 34'h13c9d2c98; memory[721] = 34'h10993898; memory[722] = 34'h1a0988698; memory[723] = 34'hfc98889e; end
    initial begin memory[724] = 34'h1009d32a3; memory[725] = 34'h10c894275; memory[726] = 34'h114a93e8f; memory[727] = 34'hc8090c2; end
    initial begin memory[728] = 34'h1d452109d; memory[729] = 34'h23c817ebe; memory[730] = 34'h704e12be; memory[731] = 34'h1548c8ebe; end
    initial begin memory[732] = 34'hf88c0000; memory[733] = 34'h118800000; memory[734] = 34'h8000000; memory[735] = 34'h0; end
    initial begin memory[736] = 34'h0; memory[737] = 34'he45b; memory[738] = 34'h14e65b; memory[739] = 34'h96465d; end
    initial begin memory[740] = 34'h25880aabe; memory[741] = 34'h25c0d9049; memory[742] = 34'h824296; memory[743] = 34'h260c1d84a; end
    initial begin memory[744] = 34'h264022407; memory[745] = 34'hc21c4a; memory[746] = 34'h268c21a4a; memory[747] = 34'h26d000000; end
    initial begin memory[748] = 34'h270c00000; memory[749] = 34'h25cc13697; memory[750] = 34'h26d022855; memory[751] = 34'h346934be; end
    initial begin memory[752] = 34'h27484944b; memory[753] = 34'h2604426be; memory[754] = 34'h2784dde9d; memory[755] = 34'h27ca62698; end
    initial begin memory[756] = 34'h280a64813; memory[757] = 34'h274a9349e; memory[758] = 34'h260a93ebe; memory[759] = 34'h28085329d; end
    initial begin memory[760] = 34'h278422a98; memory[761] = 34'h260040000; memory[762] = 34'h419aa0; memory[763] = 34'h265053ccc; end
    initial begin memory[764] = 34'h278453e98; memory[765] = 34'h2646a2c99; memory[766] = 34'h278817e9e; memory[767] = 34'h260340000; end
    initial begin memory[768] = 34'h98be; memory[769] = 34'h106080e; memory[770] = 34'h28444209e; memory[771] = 34'h2604930cd; end
    initial begin memory[772] = 34'h2888542a1; memory[773] = 34'h28c409898; memory[774] = 34'h290280000; memory[775] = 34'h80923a; end
    initial begin memory[776] = 34'h260d59a3a; memory[777] = 34'h2888146a2; memory[778] = 34'h2784d489e; memory[779] = 34'he88d44d1; end
    initial begin memory[780] = 34'h28c8144d3; memory[781] = 34'h2900144d2; memory[782] = 34'h144d4; memory[783] = 34'hc00000; end
    initial begin memory[784] = 34'h294c00000; memory[785] = 34'h260c130ce; memory[786] = 34'h294c62ea5; memory[787] = 34'h260423898; end
    initial begin memory[788] = 34'h2944234a5; memory[789] = 34'h260423e98; memory[790] = 34'h298417e3a; memory[791] = 34'h260654498; end
    initial begin memory[792] = 34'h2988144a6; memory[793] = 34'he8014498; memory[794] = 34'h1c144a6; memory[795] = 34'h260c00000; end
    initial begin memory[796] = 34'h298c00000; memory[797] = 34'h260c1c898; memory[798] = 34'h29cc188a3; memory[799] = 34'h2a01c0000; end
    initial begin memory[800] = 34'h814aa4; memory[801] = 34'he8ce30a6; memory[802] = 34'h260823a98; memory[803] = 34'h290421439; end
    initial begin memory[804] = 34'h264693298; memory[805] = 34'h270a5386f; memory[806] = 34'he4819a4d; memory[807] = 34'h2604074a4; end
    initial begin memory[808] = 34'h2644d4499; memory[809] = 34'h134814098; memory[810] = 34'h26031449c; memory[811] = 34'h236a7; end
    initial begin memory[812] = 34'hc00000; memory[813] = 34'h2704240a8; memory[814] = 34'h278c13c38; memory[815] = 34'h280421639; end
    initial begin memory[816] = 34'h28865323a; memory[817] = 34'he09c943a; memory[818] = 34'he49d7e4d; memory[819] = 34'he0a62298; end
    initial begin memory[820] = 34'he49d429e; memory[821] = 34'h1348142a2; memory[822] = 34'h134000000; memory[823] = 34'h0; end
    initial begin memory[824] = 34'hc13238; memory[825] = 34'h260c53e3a; memory[826] = 34'h278589639; memory[827] = 34'h26884989a; end
    initial begin memory[828] = 34'h27046329c; memory[829] = 34'h27c423ca0; memory[830] = 34'h280409ac2; memory[831] = 34'h26852189a; end
    initial begin memory[832] = 34'h27082209c; memory[833] = 34'h27c02209f; memory[834] = 34'h220a0; memory[835] = 34'hc00000; end
    initial begin memory[836] = 34'h280c00000; memory[837] = 34'h260c1309a; memory[838] = 34'h268c13c9c; memory[839] = 34'h270413e10; end
    initial begin memory[840] = 34'h2784c0000; memory[841] = 34'h25c802697; memory[842] = 34'h27d847acf; memory[843] = 34'h17844aad0; end
    initial begin memory[844] = 34'h284462655; memory[845] = 34'h278453c70; memory[846] = 34'h25c412e71; memory[847] = 34'h288000000; end
    initial begin memory[848] = 34'h0; memory[849] = 34'hc14099; memory[850] = 34'h14cc21e9b; memory[851] = 34'h15041304a; end
    initial begin memory[852] = 34'h1bc41344b; memory[853] = 34'hdc41384c; memory[854] = 34'h12841469f; memory[855] = 34'h12c51429e; end
    initial begin memory[856] = 34'h130894497; memory[857] = 34'h408a4496; memory[858] = 34'h160893a5a; memory[859] = 34'h15c9808be; end
    initial begin memory[860] = 34'h1c88c0000; memory[861] = 34'h1cc800000; memory[862] = 34'h164000000; memory[863] = 34'h0; end
    initial begin memory[864] = 34'h0; memory[865] = 34'h0; memory[866] = 34'h0; memory[867] = 34'h0; end
    initial begin memory[868] = 34'h0; memory[869] = 34'h0; memory[870] = 34'h0; memory[871] = 34'h0; end
    initial begin memory[872] = 34'h0; memory[873] = 34'ha853; memory[874] = 34'h3822be; memory[875] = 34'he7411; end
    initial begin memory[876] = 34'ha804c2; memory[877] = 34'h2589084ca; memory[878] = 34'h258b0e8be; memory[879] = 34'h25c0e4a74; end
    initial begin memory[880] = 34'haa7696; memory[881] = 34'h260a59a51; memory[882] = 34'h2608022be; memory[883] = 34'h2584e7a55; end
    initial begin memory[884] = 34'h14480ae56; memory[885] = 34'h600a5276; memory[886] = 34'h80a096; memory[887] = 34'h264c67c55; end
    initial begin memory[888] = 34'h44417e51; memory[889] = 34'h268e67e55; memory[890] = 34'h26480b099; memory[891] = 34'h144c9c874; end
    initial begin memory[892] = 34'hf08134be; memory[893] = 34'h26d066042; memory[894] = 34'h27040b811; memory[895] = 34'h274c6803c; end
    initial begin memory[896] = 34'hd04024be; memory[897] = 34'h278ce843c; memory[898] = 34'h17c81349d; memory[899] = 34'h68e8ba9e; end
    initial begin memory[900] = 34'h26880f6be; memory[901] = 34'h274ce6242; memory[902] = 34'h27880f2be; memory[903] = 34'h27cce6442; end
    initial begin memory[904] = 34'h274813ad9; memory[905] = 34'h1d8c66642; memory[906] = 34'h18040f479; memory[907] = 34'h280e40000; end
    initial begin memory[908] = 34'h18882889d; memory[909] = 34'h1d8c130d5; memory[910] = 34'h18db1c453; memory[911] = 34'h26201c454; end
    initial begin memory[912] = 34'h27501ae3c; memory[913] = 34'h262813098; memory[914] = 34'h27502789d; memory[915] = 34'h1f9000000; end
    initial begin memory[916] = 34'h24cc00000; memory[917] = 34'h198c12ea0; memory[918] = 34'h280ccf87b; memory[919] = 34'h284a47ad7; end
    initial begin memory[920] = 34'h288859a52; memory[921] = 34'h27c417ea1; memory[922] = 34'h28c698ca2; memory[923] = 34'h1489d3e76; end
    initial begin memory[924] = 34'h284a4e8d6; memory[925] = 34'h144865a74; memory[926] = 34'h1d845c6a1; memory[927] = 34'h27c64a2c2; end
    initial begin memory[928] = 34'h28c914624; memory[929] = 34'h2848e6c4f; memory[930] = 34'h290819076; memory[931] = 34'h28465c4a1; end
    initial begin memory[932] = 34'h290814812; memory[933] = 34'h1d80e5ea0; memory[934] = 34'h819a77; memory[935] = 34'h281026876; end
    initial begin memory[936] = 34'h4c417e52; memory[937] = 34'h1dce40000; memory[938] = 34'h1848026ca; memory[939] = 34'h149052ea0; end
    initial begin memory[940] = 34'h25c4c0000; memory[941] = 34'h2948046c9; memory[942] = 34'h299b19a4e; memory[943] = 34'h26c014a9b; end
    initial begin memory[944] = 34'h49469f; memory[945] = 34'h138894278; memory[946] = 34'h488a6ea4; memory[947] = 34'h27ca98ea6; end
    initial begin memory[948] = 34'h2849cb212; memory[949] = 34'h2908a8a98; memory[950] = 34'h148a8b6c2; memory[951] = 34'h264925499; end
    initial begin memory[952] = 34'h260819a90; memory[953] = 34'h28c41325a; memory[954] = 34'hb0497e77; memory[955] = 34'h294a57e4e; end
    initial begin memory[956] = 34'h298a65825; memory[957] = 34'h1dc9d3ea1; memory[958] = 34'h13888b6a6; memory[959] = 34'h1dc887ad8; end
    initial begin memory[960] = 34'h27c84e8d5; memory[961] = 34'h2844670a4; memory[962] = 34'h29864a4c2; memory[963] = 34'h27091de9c; end
    initial begin memory[964] = 34'h290828c98; memory[965] = 34'h28c6546a1; memory[966] = 34'h29c8d4216; memory[967] = 34'h2608e4c9b; end
    initial begin memory[968] = 34'h26c824e9b; memory[969] = 34'h2a002562c; memory[970] = 34'h0; memory[971] = 34'hc00000; end
    initial begin memory[972] = 34'h98c00000; memory[973] = 34'ha0c122a5; memory[974] = 34'ha5a14abe; memory[975] = 34'h1a48d7ea5; end
    initial begin memory[976] = 34'h1d0a52aa5; memory[977] = 34'h240a0eabe; memory[978] = 34'h2408c9cc2; memory[979] = 34'h244925075; end
    initial begin memory[980] = 34'h9ca4ee9f; memory[981] = 34'h209138a6; memory[982] = 34'h9c8a5ca5; memory[983] = 34'h90a00ea5; end
    initial begin memory[984] = 34'hc0a26a97; memory[985] = 34'h2408272a4; memory[986] = 34'h254492ca2; memory[987] = 34'h789d46a0; end
    initial begin memory[988] = 34'h8d3aa7; memory[989] = 34'h14086829a; memory[990] = 34'h6442869e; memory[991] = 34'hec40bca1; end
    initial begin memory[992] = 34'h2485d30a1; memory[993] = 34'h2509c229b; memory[994] = 34'h549d32a8; memory[995] = 34'h5c8932be; end
    initial begin memory[996] = 34'h1708c0000; memory[997] = 34'h58800000; memory[998] = 34'h16c000000; memory[999] = 34'h0; end
    initial begin memory[1000] = 34'h0; memory[1001] = 34'h0; memory[1002] = 34'h0; memory[1003] = 34'h0; end
    initial begin memory[1004] = 34'h0; memory[1005] = 34'h0; memory[1006] = 34'h0; memory[1007] = 34'h0; end
    initial begin memory[1008] = 34'h0; end
    wire unused_address = &{1'b0, address[10:10]};
    always @(posedge clock) word <= memory[address[9:0]];
endmodule

module gridsense__estimators__datapath__bank_a (
    input  wire clock,
    input  wire write,
    input  wire [8:0] write_address,
    input  wire [31:0] write_data,
    input  wire [8:0] read_address,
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
    // memory[17] is dft.hertz
    // memory[18] is dft.valid
    // memory[19] is dft.amplitude
    // memory[20] is dft.phase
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
    // memory[38] is judge.low_ratio
    // memory[39] is judge.allowance
    // memory[40] is judge.high_ratio
    // memory[41] is judge.most_from_one
    // memory[42] is judge.evidence[0]
    // memory[43] is judge.evidence[1]
    // memory[44] is judge.enough
    // memory[45] is judge.rms_low
    // memory[46] is judge.rms_high
    // memory[47] is judge.is_sag
    // memory[48] is judge.can_fit
    // memory[49] is judge.fitting
    // memory[50] is judge.correlation
    // memory[51] is judge.energy
    // memory[52] is judge.peak_before
    // memory[53] is pll.previous
    // memory[54] is pll.cosine
    // memory[55] is pll.coefficient
    // memory[56] is pll.oscillator
    // memory[57] is pll.frequency
    // memory[58] is pll.coasting
    // memory[59] is dft.oscillator
    // memory[60] is dft.advance
    // memory[61] is judge.tracker.quiet
    // memory[62] is judge.tracker.stepped
    // memory[63] is judge.tracker.turns
    // memory[64] is judge.tracker.delay_sum
    // memory[65] is judge.tracker.elapsed
    // memory[66] is judge.tracker.level
    // memory[67] is judge.tracker.largest_residual
    // memory[68] is judge.tracker.latest
    // memory[69] is judge.tracker.anchor
    // memory[70] is judge.tracker.has_anchor
    // memory[71] is judge.tracker.moving
    // memory[72] is judge.tracker.filling
    // memory[73] is pll.error
    // memory[74] is pll.held
    // memory[75] is pll.smoothed
    // memory[76] is pll.mean_error
    // memory[77] is pll.settling
    // memory[78] is judge.starting
    // memory[79] is judge.tracker.fine_offset
    // memory[80] is trip.anchor
    // memory[81] is trip.moving
    // memory[82] is trip.waiting
    // memory[83] is dft.phasor[0]
    // memory[84] is dft.phasor[1]
    // memory[85] is dft.ratio
    // memory[86] is dft.was_full
    // memory[87] is dft.in_range
    // memory[88] is dft.steady
    // memory[89] is dft.offset_known
    // memory[90] is dft.quality.is_last_round
    // memory[91] is dft.quality.in_block
    // memory[92] is dft.quality.hertz_at_start
    // memory[93] is dft.quality.reciprocal
    // memory[94] is dft.quality.measured
    // memory[95] is judge.tracker.error_limits[0]
    // memory[96] is judge.tracker.error_limits[1]
    // memory[97] is judge.tracker.gain
    // memory[98] is judge.tracker.slope_limits[0]
    // memory[99] is judge.tracker.slope_limits[1]
    // memory[100] is dft.quality.rounds
    // memory[101] is dft.quality.progress
    // memory[102] is dft.quality.stride
    // memory[103] is dft.full
    // memory[104] is judge.tracker.sum_at_start
    // memory[105] is judge.tracker.period_reciprocal
    // memory[106] is dft.denominator[0]
    // memory[107] is dft.normaliser
    // memory[108] is dft.denominator[1]
    // memory[109] is dft.numerator[0]
    // memory[110] is dft.numerator[1]
    // memory[111] is pll.shadow
    // memory[112] is dft.centre_bin[0]
    // memory[113] is dft.centre_bin[1]
    // memory[114] is dft.quality.recent
    // memory[115] is dft.quality.energy
    // memory[116] is judge.earlier_rms[2]
    // memory[117] is judge.tracker.lag
    // memory[118] is judge.tracker.noise
    // memory[119] is judge.recovering
    // memory[120] is judge.tracker.has_period
    // memory[121] is judge.tracker.largest_residuals[0]
    // memory[122] is judge.tracker.largest_residuals[1]
    // memory[123] is judge.tracker.largest_residuals[2]
    // memory[124] is judge.tracker.largest_residuals[3]
    // memory[125] is dft.position
    // memory[126] is dft.quality.phasor[0]
    // memory[127] is dft.side_sums[0][0][0]
    // memory[128] is dft.twiddles[0][0]
    // memory[129] is dft.side_sums[0][0][1]
    // memory[130] is dft.twiddles[0][1]
    // memory[131] is dft.side_sums[0][1][0]
    // memory[132] is dft.side_sums[0][1][1]
    // memory[133] is dft.side_sums[1][0][0]
    // memory[134] is dft.twiddles[1][0]
    // memory[135] is dft.side_sums[1][0][1]
    // memory[136] is dft.twiddles[1][1]
    // memory[137] is dft.side_sums[1][1][0]
    // memory[138] is dft.side_sums[1][1][1]
    // memory[139] is dft.centre_sum[0]
    // memory[140] is dft.centre_sum[1]
    // memory[141] is dft.carrier[0]
    // memory[142] is dft.carrier[1]
    // memory[143] is judge.tracker.trailing_delay
    // memory[144] is judge.half_cycle
    // memory[145] is judge.earlier_rms[1]
    // memory[146] is dft.quality.rotation[0]
    // memory[147] is dft.quality.phasor[1]
    // memory[148] is dft.quality.rotation[1]
    // memory[149] is judge.earlier_rms[0]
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
    initial begin memory[188] = 32'h0; memory[189] = 32'h0; memory[190] = 32'h0; memory[191] = 32'h2590000; end
    initial begin memory[192] = 32'h2610000; memory[193] = 32'h10980000; memory[194] = 32'hffffffff; memory[195] = 32'h136e9db5; end
    initial begin memory[196] = 32'h2580000; memory[197] = 32'h1300000; memory[198] = 32'h8000; memory[199] = 32'h1; end
    initial begin memory[200] = 32'h40000000; memory[201] = 32'h10000; memory[202] = 32'h1111111; memory[203] = 32'hffffffce; end
    initial begin memory[204] = 32'h5555555; memory[205] = 32'h14f8b; memory[206] = 32'h5b05b0; memory[207] = 32'h74; end
    initial begin memory[208] = 32'hcc8b439; memory[209] = 32'h117d79; memory[210] = 32'hb64b7; memory[211] = 32'h113cd7; end
    initial begin memory[212] = 32'hcc188; memory[213] = 32'h1e2b7de; memory[214] = 32'hd938000; memory[215] = 32'hc; end
    initial begin memory[216] = 32'h3f; memory[217] = 32'h19999; memory[218] = 32'h0; memory[219] = 32'h0; end
    initial begin memory[220] = 32'h0; memory[221] = 32'h0; memory[222] = 32'h0; memory[223] = 32'h0; end
    initial begin memory[224] = 32'h0; memory[225] = 32'h0; memory[226] = 32'h0; memory[227] = 32'h0; end
    initial begin memory[228] = 32'h0; memory[229] = 32'h0; memory[230] = 32'h0; memory[231] = 32'h0; end
    initial begin memory[232] = 32'h0; memory[233] = 32'h0; memory[234] = 32'h0; memory[235] = 32'h0; end
    initial begin memory[236] = 32'h0; memory[237] = 32'h0; memory[238] = 32'h0; memory[239] = 32'h0; end
    initial begin memory[240] = 32'h0; memory[241] = 32'h0; memory[242] = 32'h0; memory[243] = 32'h0; end
    initial begin memory[244] = 32'h0; memory[245] = 32'h0; memory[246] = 32'h0; memory[247] = 32'h0; end
    initial begin memory[248] = 32'h0; memory[249] = 32'h0; memory[250] = 32'h0; memory[251] = 32'h0; end
    initial begin memory[252] = 32'h0; memory[253] = 32'h0; memory[254] = 32'h0; memory[255] = 32'h0; end
    wire unused_write_address = &{1'b0, write_address[8:8]};
    wire unused_read_address = &{1'b0, read_address[8:8]};
    always @(posedge clock) begin
        if (write) memory[write_address[7:0]] <= write_data;
        word <= memory[read_address[7:0]];
    end
endmodule

module gridsense__estimators__datapath__bank_b (
    input  wire clock,
    input  wire write,
    input  wire [8:0] write_address,
    input  wire [31:0] write_data,
    input  wire [8:0] read_address,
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
    initial begin memory[188] = 32'h0; memory[189] = 32'h0; memory[190] = 32'hc80000; memory[191] = 32'h0; end
    initial begin memory[192] = 32'hffffffbf; memory[193] = 32'hffffff97; memory[194] = 32'hc1facca7; memory[195] = 32'h147ae14; end
    initial begin memory[196] = 32'hffffffda; memory[197] = 32'h12c; memory[198] = 32'hffffffb5; memory[199] = 32'hfffff63c; end
    initial begin memory[200] = 32'h10000000; memory[201] = 32'hfffd0000; memory[202] = 32'h10000; memory[203] = 32'h30000; end
    initial begin memory[204] = 32'hffff; memory[205] = 32'h1; memory[206] = 32'h19000; memory[207] = 32'hc0000000; end
    initial begin memory[208] = 32'h3999999a; memory[209] = 32'h1083f8f; memory[210] = 32'ha00000; memory[211] = 32'hfa0000; end
    initial begin memory[212] = 32'h100000; memory[213] = 32'h1000000; memory[214] = 32'hfc0000; memory[215] = 32'h20000000; end
    initial begin memory[216] = 32'h2610000; memory[217] = 32'h2620000; memory[218] = 32'h400000; memory[219] = 32'h4d4000; end
    initial begin memory[220] = 32'hd938000; memory[221] = 32'hffffff74; memory[222] = 32'h4; memory[223] = 32'hffffff83; end
    initial begin memory[224] = 32'h83127; memory[225] = 32'h19; memory[226] = 32'h80000; memory[227] = 32'h7fff800; end
    initial begin memory[228] = 32'h5a82799a; memory[229] = 32'h4dba76d4; memory[230] = 32'h3fffc000; memory[231] = 32'h1287a56; end
    initial begin memory[232] = 32'h1a7e5; memory[233] = 32'h6d3a06d4; memory[234] = 32'hc0000; memory[235] = 32'h6487ed51; end
    initial begin memory[236] = 32'h40000; memory[237] = 32'h7fb610; memory[238] = 32'h25800000; memory[239] = 32'h40000000; end
    initial begin memory[240] = 32'h2; memory[241] = 32'hfd000000; memory[242] = 32'h471c71c; memory[243] = 32'hfd555555; end
    initial begin memory[244] = 32'hfe8e38e4; memory[245] = 32'h1555555; memory[246] = 32'h2aaaaab; memory[247] = 32'hfeaaaaab; end
    initial begin memory[248] = 32'hf4000000; memory[249] = 32'hfc000000; memory[250] = 32'he0000000; memory[251] = 32'h8000; end
    initial begin memory[252] = 32'h2590000; memory[253] = 32'h25a0000; memory[254] = 32'h25b0000; memory[255] = 32'h4000000; end
    initial begin memory[256] = 32'hfffdd0c2; memory[257] = 32'h22f3e; memory[258] = 32'hffffffde; memory[259] = 32'h3f92c5f9; end
    initial begin memory[260] = 32'h1111111; memory[261] = 32'h1684d90; memory[262] = 32'h3f258bf2; memory[263] = 32'h6baf3e0; end
    initial begin memory[264] = 32'h8; memory[265] = 32'hffffffff; memory[266] = 32'hff9724; memory[267] = 32'h1a02752; end
    initial begin memory[268] = 32'h18f874f; memory[269] = 32'h27100; memory[270] = 32'h61782924; memory[271] = 32'hc007c198; end
    initial begin memory[272] = 32'h31f0e9f; memory[273] = 32'hffffffce; memory[274] = 32'h2ccccccd; memory[275] = 32'h14041893; end
    initial begin memory[276] = 32'hcc8b439; memory[277] = 32'h10666666; memory[278] = 32'h11b2f9; memory[279] = 32'h5ca426; end
    initial begin memory[280] = 32'h20c3ea9; memory[281] = 32'h6de8c5f; memory[282] = 32'h271eac; memory[283] = 32'h78cc9a; end
    initial begin memory[284] = 32'h5cc2b8; memory[285] = 32'h2107037; memory[286] = 32'h6dd58a3; memory[287] = 32'h27baeb; end
    initial begin memory[288] = 32'h6e6b01; memory[289] = 32'h2000000; memory[290] = 32'h1f; memory[291] = 32'h200000; end
    initial begin memory[292] = 32'h4000; memory[293] = 32'h1e2b7de; memory[294] = 32'h7332a; memory[295] = 32'h8ccd8; end
    initial begin memory[296] = 32'h57619f; memory[297] = 32'h60000000; memory[298] = 32'h1010101; memory[299] = 32'h23333333; end
    initial begin memory[300] = 32'hffffff9c; memory[301] = 32'h10980000; memory[302] = 32'hffffffe7; memory[303] = 32'h800000; end
    initial begin memory[304] = 32'heccccccd; memory[305] = 32'h13333333; memory[306] = 32'hf2bfe27a; memory[307] = 32'hd401d86; end
    initial begin memory[308] = 32'h28000; memory[309] = 32'h51eb85; memory[310] = 32'h2000; memory[311] = 32'hf8000000; end
    initial begin memory[312] = 32'h8000000; memory[313] = 32'hffffc000; memory[314] = 32'h2800000; memory[315] = 32'h3e80000; end
    initial begin memory[316] = 32'h136e9db5; memory[317] = 32'hc800000; memory[318] = 32'h51eb852; memory[319] = 32'h183d71; end
    initial begin memory[320] = 32'hfcd79d70; memory[321] = 32'h4008154c; memory[322] = 32'h647b3a57; memory[323] = 32'h2b58; end
    initial begin memory[324] = 32'h9c4000; memory[325] = 32'hff80028f; memory[326] = 32'h7ffd71; memory[327] = 32'h0; end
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
    always @(posedge clock) begin
        if (write) memory[write_address] <= write_data;
        word <= memory[read_address];
    end
endmodule

module gridsense__estimators__datapath__alu (
    input  wire clock,
    input  wire [3:0] execute,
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

    assign addend = subtracting_q ? ~b : b;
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
    input  wire [12:0] address,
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
    wire unused_address = &{1'b0, address[12:10]};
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
    output wire permit
);
    localparam [2:0] causes_0 = 3'd1;
    localparam [2:0] causes_1 = 3'd1;
    localparam [2:0] causes_2 = 3'd2;
    localparam [2:0] causes_3 = 3'd2;
    localparam [2:0] causes_4 = 3'd3;
    localparam [2:0] causes_5 = 3'd4;
    localparam [2:0] fault_code = 3'd5;
    localparam [15:0] frequency_rows = 16'd48;
    localparam [3:0] reconnect_slot = 4'd6;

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
    reg [2:0] cause_q;
    initial cause_q = 3'd0;
    reg counting_q;
    initial counting_q = 1'b0;
    reg deciding_q;
    initial deciding_q = 1'b0;
    reg [2:0] found_q;
    initial found_q = 3'd0;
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
    reg steady_q;
    initial steady_q = 1'b0;
    reg [2:0] threat_q;
    initial threat_q = 3'd0;
    reg tripped_q;
    initial tripped_q = 1'b0;
    reg [3:0] updated_slot_q;
    initial updated_slot_q = 4'd0;
    reg updating_q;
    initial updating_q = 1'b0;
    reg walking_q;
    initial walking_q = 1'b0;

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
    wire running;
    wire [4:0] timers_read_address;
    wire [27:0] timers_read_data;
    wire timers_write;
    wire [4:0] timers_write_address;
    wire [27:0] timers_write_data;
    wire too_fast_met;
    wire [17:0] too_fast_value;
    wire too_high_met;
    wire [15:0] too_high_value;
    wire too_low_met;
    wire [15:0] too_low_value;
    wire too_slow_met;
    wire [17:0] too_slow_value;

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

    assign expired = updating_q & timers_read_data[27];
    assign frequency_normal = frequency_known ? (~too_slow_met & ~too_fast_met) : normal_q;
    assign gate_finish = deciding_q;
    assign gate_in_valid = in_valid;
    assign gate_reset = reset;
    assign gate_stall = 1'b0;
    assign hertz = trip_frequency[27:10];
    assign limits_0_value = frequency_rows[0] ? hertz : {2'd0, cycle_rms};
    assign limits_1_value = frequency_rows[1] ? hertz : {2'd0, cycle_rms};
    assign limits_2_value = frequency_rows[2] ? hertz : {2'd0, cycle_rms};
    assign limits_3_value = frequency_rows[3] ? hertz : {2'd0, cycle_rms};
    assign limits_4_value = frequency_rows[4] ? hertz : {2'd0, cycle_rms};
    assign limits_5_value = frequency_rows[5] ? hertz : {2'd0, cycle_rms};
    assign out_valid = gate_out_valid;
    assign overrun = gate_overrun;
    assign permit = permitted_q;
    assign ready = gate_ready;
    assign running = (slot_q == 4'd5) ? (beyond_5_q | (frequency_rows[5] & ~steady_q)) : (slot_q == 4'd4) ? (beyond_4_q | (frequency_rows[4] & ~steady_q)) : (slot_q == 4'd3) ? (beyond_3_q | (frequency_rows[3] & ~steady_q)) : (slot_q == 4'd2) ? (beyond_2_q | (frequency_rows[2] & ~steady_q)) : (slot_q == 4'd1) ? (beyond_1_q | (frequency_rows[1] & ~steady_q)) : (slot_q == 4'd0) ? (beyond_0_q | (frequency_rows[0] & ~steady_q)) : normal_q;
    assign timers_read_address = (running & counting_q) ? ({1'd0, slot_q}) : {1'd0, slot_q} | 5'd16;
    assign timers_write = updating_q & ~expired;
    assign timers_write_address = {1'd0, updated_slot_q};
    assign timers_write_data = timers_read_data - 28'd1;
    assign too_fast_value = hertz;
    assign too_high_value = cycle_rms;
    assign too_low_value = cycle_rms;
    assign too_slow_value = hertz;
    assign trip = tripped_q;
    assign trip_cause = cause_q;

    always @(posedge clock) begin
        if (gate_accept & (frequency_known | ~frequency_rows[0])) begin
            beyond_0_q <= limits_0_met;
        end
        if (reset) begin
            beyond_0_q <= 1'b0;
        end
        if (gate_accept & (frequency_known | ~frequency_rows[1])) begin
            beyond_1_q <= limits_1_met;
        end
        if (reset) begin
            beyond_1_q <= 1'b0;
        end
        if (gate_accept & (frequency_known | ~frequency_rows[2])) begin
            beyond_2_q <= limits_2_met;
        end
        if (reset) begin
            beyond_2_q <= 1'b0;
        end
        if (gate_accept & (frequency_known | ~frequency_rows[3])) begin
            beyond_3_q <= limits_3_met;
        end
        if (reset) begin
            beyond_3_q <= 1'b0;
        end
        if (gate_accept & (frequency_known | ~frequency_rows[4])) begin
            beyond_4_q <= limits_4_met;
        end
        if (reset) begin
            beyond_4_q <= 1'b0;
        end
        if (gate_accept & (frequency_known | ~frequency_rows[5])) begin
            beyond_5_q <= limits_5_met;
        end
        if (reset) begin
            beyond_5_q <= 1'b0;
        end
        if (gate_accept) begin
            normal_q <= judging & ~fault & frequency_normal & ~too_low_met & ~too_high_met;
            known_q <= frequency_known;
            steady_q <= frequency_known & frequency_steady;
            counting_q <= judging & loaded_q;
            loaded_q <= 1'b1;
            walking_q <= 1'b1;
            found_q <= 3'd0;
            if (fault) begin
                found_q <= fault_code;
            end
        end
        threat_q <= 3'd0;
        if (slot_q == 4'd0) begin
            if (beyond_0_q) begin
                threat_q <= causes_0;
            end
        end
        if (slot_q == 4'd1) begin
            if (beyond_1_q) begin
                threat_q <= causes_1;
            end
        end
        if (slot_q == 4'd2) begin
            if (beyond_2_q) begin
                threat_q <= causes_2;
            end
        end
        if (slot_q == 4'd3) begin
            if (beyond_3_q) begin
                threat_q <= causes_3;
            end
        end
        if (slot_q == 4'd4) begin
            if (beyond_4_q) begin
                threat_q <= causes_4;
            end
        end
        if (slot_q == 4'd5) begin
            if (beyond_5_q) begin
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
        if (deciding_q & (|found_q)) begin
            tripped_q <= 1'b1;
            permitted_q <= 1'b0;
            if (~tripped_q) begin
                cause_q <= found_q;
            end
        end else if (deciding_q & expired & known_q) begin
            tripped_q <= 1'b0;
            permitted_q <= 1'b1;
        end
        if (reset) begin
            normal_q <= 1'b0;
            loaded_q <= 1'b0;
            walking_q <= 1'b0;
            slot_q <= 4'd0;
            updating_q <= 1'b0;
            deciding_q <= 1'b0;
            tripped_q <= 1'b0;
            cause_q <= 3'd0;
            permitted_q <= 1'b0;
        end
    end

    wire unused = &{1'b0, trip_frequency[9:0]};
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
    input  wire [27:0] write_data,
    input  wire [4:0] read_address,
    output wire [27:0] read_data
);
    (* no_rw_check *)
    reg [27:0] memory [0:31];
    reg [27:0] word;
    assign read_data = word;
    initial begin memory[0] = 28'h0; memory[1] = 28'h0; memory[2] = 28'h0; memory[3] = 28'h0; end
    initial begin memory[4] = 28'h0; memory[5] = 28'h0; memory[6] = 28'h0; memory[7] = 28'h0; end
    initial begin memory[8] = 28'h0; memory[9] = 28'h0; memory[10] = 28'h0; memory[11] = 28'h0; end
    initial begin memory[12] = 28'h0; memory[13] = 28'h0; memory[14] = 28'h0; memory[15] = 28'h0; end
    initial begin memory[16] = 28'h1f4; memory[17] = 28'h4a9c; memory[18] = 28'h4a9c; memory[19] = 28'hf0; end
    initial begin memory[20] = 28'h44c; memory[21] = 28'h44c; memory[22] = 28'h30d40; memory[23] = 28'h0; end
    initial begin memory[24] = 28'h0; memory[25] = 28'h0; memory[26] = 28'h0; memory[27] = 28'h0; end
    initial begin memory[28] = 28'h0; memory[29] = 28'h0; memory[30] = 28'h0; memory[31] = 28'h0; end
    always @(posedge clock) begin
        if (write) memory[write_address] <= write_data;
        word <= memory[read_address];
    end
endmodule

/* verilator lint_on DECLFILENAME */
`default_nettype wire
