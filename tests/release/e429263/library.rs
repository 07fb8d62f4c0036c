//! Every path that the rustdoc of commit e429263 shows, and that of 4fd7c23 did not.

#![allow(unused_imports, dead_code, reason = "it only has to compile")]

use gridsense::blocks::protection::Rotation as _;
use gridsense::blocks::quality::{
    ADDRESSES as _, BLOCK_WORDS as _, Decoder as _, Field as _, Frequency as _, Group as _, Inputs as _, Limits as _,
    Measurement as _, Model as _, ORDERS as _, Outputs as _, PhaseSpectrum as _, Quality as _, RapidChange as _,
    ResultWord as _, Severity as _, Span as _, Spectra as _, Unit as _, fields as _, spacing as _,
};
use gridsense::blocks::three_phase::{Model as _, Readings as _, Rotation as _, ThreePhase as _};
use gridsense::bus::{BadAccess as _, Model as _, Write as _, offset_of as _, writes as _};
use gridsense::settings::{BusKind as _, BusSettings as _, PhaseSettings as _, QualitySettings as _};
use gridsense::{blocks, bus, settings};

fn members() {
    fields! { blocks::monitor::Monitor: permit_toggle cessation sin cos synchronised }
    fields! { blocks::monitor::Readings: permit_toggle cessation sin cos synchronised }
    variants! { blocks::protection::Rotation: Unknown Abc Acb }
    let _ = blocks::protection::Rotation::name;
    variants! { blocks::protection::TripCause: Rocof Unbalance Rotation }
    fields! { blocks::protection::Outputs: permit_toggle cessation faulted }
    fields! { blocks::protection::Protection: permit_toggle cessation faulted }
    variants! { blocks::quality::Group: Interval Cycles150 Minutes10 Frequency Pst Plt RapidChange }
    let _ = blocks::quality::Group::name;
    let _ = blocks::quality::Group::first;
    let _ = blocks::quality::Group::last;
    let _ = blocks::quality::Group::of;
    let _ = blocks::quality::Group::ALL;
    variants! { blocks::quality::Measurement: Interval Cycles150 Minutes10 Frequency Pst Plt RapidChange }
    variants! { blocks::quality::Unit: Counts Ratio Hertz Samples Plain }
    let _ = blocks::quality::Decoder::new;
    let _ = blocks::quality::Decoder::scaled;
    let _ = blocks::quality::Decoder::push;
    fields! { blocks::quality::Field: group name address count stride unit fraction_bits meaning }
    fields! { blocks::quality::Frequency: span hz }
    fields! { blocks::quality::Inputs: sample_a sample_b sample_c flagged tick }
    let _ = blocks::quality::Inputs::of;
    let _ = blocks::quality::Inputs::of_phases;
    fields! { blocks::quality::Limits: orders lamp_volts }
    let _ = blocks::quality::Limits::of;
    let _ = blocks::quality::Model::new;
    let _ = blocks::quality::Model::step;
    let _ = blocks::quality::Model::finish;
    fields! { blocks::quality::Outputs: result_valid result_address result }
    fields! { blocks::quality::PhaseSpectrum: rms_v harmonics_v interharmonics_v thd_percent signalling_v pinst }
    fields! { blocks::quality::Quality: clock reset in_valid sample_a sample_b sample_c flagged tick ready overrun
    out_valid result_valid result_address result }
    fields! { blocks::quality::RapidChange: span largest_v settled_v }
    fields! { blocks::quality::ResultWord: address value }
    fields! { blocks::quality::Severity: span values }
    fields! { blocks::quality::Span: start_s duration_s flagged }
    fields! { blocks::quality::Spectra: span intervals locked phases unbalance_percent zero_unbalance_percent
    signalling_hz }
    let _ = blocks::three_phase::Model::new;
    let _ = blocks::three_phase::Model::step;
    let _ = blocks::three_phase::Model::step_with_fault;
    fields! { blocks::three_phase::Readings: voltage_a voltage_b voltage_c clipped_a clipped_b clipped_c disturbance_a
    disturbance_b disturbance_c rms_a rms_b rms_c rms_valid_a rms_valid_b rms_valid_c true_rms_a true_rms_b true_rms_c
    true_rms_valid_a true_rms_valid_b true_rms_valid_c signal_a signal_b signal_c stuck_a stuck_b stuck_c settled_a
    settled_b settled_c peak_a peak_b peak_c peak_valid_a peak_valid_b peak_valid_c sag_a sag_b sag_c swell_a swell_b
    swell_c fundamental_a fundamental_b fundamental_c fundamental_phase_a fundamental_phase_b fundamental_phase_c
    urms_half_a urms_half_b urms_half_c lost_a lost_b lost_c disturbance sag swell bypass phase locked frequency
    frequency_valid phasors_valid positive_sequence negative_sequence zero_sequence unbalance zero_unbalance rotation
    sample_count dip_active dip_ended dip_kind dip_phases dip_start dip_duration dip_extreme swell_active swell_ended
    swell_phases swell_start swell_duration swell_extreme trip trip_cause permit permit_toggle cessation sin cos }
    fields! { blocks::three_phase::ThreePhase: clock reset in_valid sample_a sample_b sample_c fault ready overrun
    out_valid voltage_a voltage_b voltage_c clipped_a clipped_b clipped_c disturbance_a disturbance_b disturbance_c
    rms_a rms_b rms_c rms_valid_a rms_valid_b rms_valid_c true_rms_a true_rms_b true_rms_c true_rms_valid_a
    true_rms_valid_b true_rms_valid_c signal_a signal_b signal_c stuck_a stuck_b stuck_c settled_a settled_b settled_c
    peak_a peak_b peak_c peak_valid_a peak_valid_b peak_valid_c sag_a sag_b sag_c swell_a swell_b swell_c
    fundamental_a fundamental_b fundamental_c fundamental_phase_a fundamental_phase_b fundamental_phase_c urms_half_a
    urms_half_b urms_half_c lost_a lost_b lost_c disturbance sag swell bypass phase locked frequency frequency_valid
    phasors_valid positive_sequence negative_sequence zero_sequence unbalance zero_unbalance rotation sample_count
    dip_active dip_ended dip_kind dip_phases dip_start dip_duration dip_extreme swell_active swell_ended swell_phases
    swell_start swell_duration swell_extreme trip trip_cause permit permit_toggle cessation sin cos }
    variants! { bus::BadAccess: NoRegister ReadOnly }
    let _ = bus::Model::<blocks::monitor::Model>::step;
    let _ = bus::Model::<blocks::monitor::Model>::step_with_fault;
    let _ = bus::Model::<blocks::three_phase::Model>::step;
    let _ = bus::Model::<blocks::three_phase::Model>::step_with_fault;
    let _ = <bus::Model>::new;
    let _ = <bus::Model>::irq;
    let _ = <bus::Model>::tick;
    let _ = <bus::Model>::read;
    let _ = <bus::Model>::write;
    let _ = <bus::Model>::write_bytes;
    fields! { bus::Write: register offset value }
    let _ = gridsense::Design::warnings;
    let _ = gridsense::Design::phases;
    let _ = gridsense::Design::quantise_phases;
    variants! { settings::Adc: Ads131m04 }
    variants! { settings::BusKind: Wishbone Axi4Lite }
    variants! { settings::Profile: Ieee929 Iec61727 Ieee1547I Ieee1547II Ieee1547III Custom None Vde4105 G99 En50549
    As4777 }
    fields! { settings::BoardSettings: toggling_permit device package clock_hz leds_active_low }
    fields! { settings::BusSettings: kind }
    fields! { settings::GridSettings: phases }
    fields! { settings::Limit: below_percent above_percent below_hz above_hz mean_above_percent above_hz_per_s
    within_s ride_through_s }
    fields! { settings::PhaseSettings: line_to_line gain offset_volts late_s }
    fields! { settings::ProtectionSettings: profile reconnect_s normal_percent normal_hz relay_s
    frequency_block_percent cessation_percent sample_timeout_s unbalance_percent unbalance_within_s wrong_rotation
    limits }
    fields! { settings::QualitySettings: enabled lamp_volts signalling_hz rvc_threshold_percent rvc_hysteresis_percent
    converter_sinc_order }
    fields! { settings::Settings: phases bus quality }
    fields! { settings::VerdictSettings: immunity_percent bypass_frequency_percent }
}
