// Made by gridsense 0.1.0 with: gridsense generate.
// Paste this into a module that has a `clock`. gridsense.md explains each port.

// Drive these.
wire gridsense_reset;  // bit
wire gridsense_in_valid;  // bit
wire signed [15:0] gridsense_sample;  // s16
wire gridsense_fault;  // bit

// Read these.
wire gridsense_ready;  // bit
wire gridsense_overrun;  // bit
wire gridsense_out_valid;  // bit
wire signed [15:0] gridsense_voltage;  // s16
wire gridsense_clipped;  // bit
wire gridsense_disturbance;  // bit
wire [15:0] gridsense_rms;  // u16
wire gridsense_rms_valid;  // bit
wire [15:0] gridsense_true_rms;  // u16
wire gridsense_true_rms_valid;  // bit
wire gridsense_signal;  // bit
wire gridsense_stuck;  // bit
wire gridsense_settled;  // bit
wire [15:0] gridsense_phase;  // u0.16
wire [27:0] gridsense_pll_frequency;  // u8.20
wire [15:0] gridsense_dq_amplitude;  // u16
wire gridsense_locked;  // bit
wire [27:0] gridsense_frequency;  // u8.20
wire gridsense_frequency_valid;  // bit
wire [15:0] gridsense_fundamental;  // u16
wire [15:0] gridsense_fundamental_phase;  // u0.16
wire [15:0] gridsense_thd;  // u0.16
wire gridsense_thd_valid;  // bit
wire signed [15:0] gridsense_rocof;  // s8.8
wire gridsense_rocof_valid;  // bit
wire [15:0] gridsense_peak;  // u16
wire gridsense_peak_valid;  // bit
wire gridsense_sag;  // bit
wire gridsense_swell;  // bit
wire gridsense_bypass;  // bit
wire [31:0] gridsense_sample_count;  // u32
wire [15:0] gridsense_urms_half;  // u16
wire gridsense_event_active;  // bit
wire gridsense_event_ended;  // bit
wire [1:0] gridsense_event_kind;  // u2
wire [31:0] gridsense_event_start;  // u32
wire [31:0] gridsense_event_duration;  // u32
wire [15:0] gridsense_event_extreme;  // u16
wire gridsense_trip;  // bit
wire [2:0] gridsense_trip_cause;  // u3
wire gridsense_permit;  // bit
wire gridsense_permit_toggle;  // bit
wire gridsense_cessation;  // bit
wire signed [15:0] gridsense_sin;  // s1.15
wire signed [15:0] gridsense_cos;  // s1.15
wire gridsense_synchronised;  // bit

gridsense u_gridsense (
    .clock(clock),
    .reset(gridsense_reset),
    .in_valid(gridsense_in_valid),
    .sample(gridsense_sample),
    .fault(gridsense_fault),
    .ready(gridsense_ready),
    .overrun(gridsense_overrun),
    .out_valid(gridsense_out_valid),
    .voltage(gridsense_voltage),
    .clipped(gridsense_clipped),
    .disturbance(gridsense_disturbance),
    .rms(gridsense_rms),
    .rms_valid(gridsense_rms_valid),
    .true_rms(gridsense_true_rms),
    .true_rms_valid(gridsense_true_rms_valid),
    .signal(gridsense_signal),
    .stuck(gridsense_stuck),
    .settled(gridsense_settled),
    .phase(gridsense_phase),
    .pll_frequency(gridsense_pll_frequency),
    .dq_amplitude(gridsense_dq_amplitude),
    .locked(gridsense_locked),
    .frequency(gridsense_frequency),
    .frequency_valid(gridsense_frequency_valid),
    .fundamental(gridsense_fundamental),
    .fundamental_phase(gridsense_fundamental_phase),
    .thd(gridsense_thd),
    .thd_valid(gridsense_thd_valid),
    .rocof(gridsense_rocof),
    .rocof_valid(gridsense_rocof_valid),
    .peak(gridsense_peak),
    .peak_valid(gridsense_peak_valid),
    .sag(gridsense_sag),
    .swell(gridsense_swell),
    .bypass(gridsense_bypass),
    .sample_count(gridsense_sample_count),
    .urms_half(gridsense_urms_half),
    .event_active(gridsense_event_active),
    .event_ended(gridsense_event_ended),
    .event_kind(gridsense_event_kind),
    .event_start(gridsense_event_start),
    .event_duration(gridsense_event_duration),
    .event_extreme(gridsense_event_extreme),
    .trip(gridsense_trip),
    .trip_cause(gridsense_trip_cause),
    .permit(gridsense_permit),
    .permit_toggle(gridsense_permit_toggle),
    .cessation(gridsense_cessation),
    .sin(gridsense_sin),
    .cos(gridsense_cos),
    .synchronised(gridsense_synchronised)
);
