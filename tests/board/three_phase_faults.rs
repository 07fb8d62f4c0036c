//! A fault on any one input of three raises `fault`. A lost phase does not.

use gridsense::image::{Adc, Board};

use crate::bench::{Run, THREE_PHASE_CONVERTERS};
use crate::three_phase_images::{built, codes, supply};

const START: usize = 20;

/// `fault` rises once, within a cycle of `START`, and stays.
#[track_caller]
fn assert_found(run: &Run, cycle: usize, case: &str) {
    let (sampled, raised) = (run.sampled(), run.edges("fault", true));
    let in_time = sampled[START]..sampled[START + cycle];
    assert!(matches!(raised[..], [clock] if in_time.contains(&clock)), "{case}: {raised:?}");
    assert!(run.edges("fault", false).is_empty() && run.edges("trip", true).len() == 1, "{case}");
}

#[test]
fn one_frozen_input_is_found_on_every_converter() {
    for adc in THREE_PHASE_CONVERTERS {
        let (image, simulator) = built(Board::Icebreaker, adc);
        for phase in 0..3 {
            let mut codes = codes(&image, &supply(&image), 0.025);
            codes[3 * START + phase..].iter_mut().step_by(3).for_each(|code| *code = image.code(25.0));
            assert_found(&Run::of(&simulator, &codes, &[]), 200, &format!("{adc:?}, phase {phase}"));
        }
    }
}

#[test]
fn a_wiring_fault_of_any_one_chip_is_found() {
    let chips = [(Adc::Ad7476a, 0), (Adc::Ad7476a, 1), (Adc::Ad7476a, 2), (Adc::Max11125, 0), (Adc::Ads131m04, 0)];
    for (adc, phase) in chips {
        let (image, simulator) = built(Board::Icebreaker, adc);
        for fault in ["absent", "grounded", "early", "late"] {
            let options = [Run::fault(fault, START), vec![format!("fault_phase={phase}")]].concat();
            let run = Run::of(&simulator, &codes(&image, &supply(&image), 0.025), &options);
            assert_found(&run, 200, &format!("{adc:?}, phase {phase}, {fault}"));
        }
    }
}

#[test]
fn a_wrong_channel_number_in_any_turn_of_the_multiplexer_is_found() {
    let (image, simulator) = built(Board::Icebreaker, Adc::Max11125);
    for bit in [4, 16 + 4, 32 + 4] {
        let run =
            Run::of(&simulator, &codes(&image, &supply(&image), 0.004), &Run::fault(&format!("bit-{bit}"), START));
        assert_found(&run, 1, &format!("bit {bit}"));
    }
}

#[test]
fn a_converter_that_lost_its_supply_is_set_up_again() {
    for adc in [Adc::Max11125, Adc::Ads131m04] {
        let (image, simulator) = built(Board::Icebreaker, adc);
        let run = Run::of(&simulator, &codes(&image, &supply(&image), 0.05), &Run::fault("brown-out", START));
        assert_eq!((run.edges("fault", true).len(), run.edges("fault", false).len()), (1, 1), "{adc:?}");
    }
}

#[test]
fn a_lost_phase_is_not_a_converter_fault() {
    for (phase, adc) in THREE_PHASE_CONVERTERS.into_iter().enumerate() {
        let (image, simulator) = built(Board::Icebreaker, adc);
        let mut codes = codes(&image, &supply(&image), 0.05);
        // A quiet converter, on a bias that is 2% of full scale from the middle.
        codes[3 * START + phase..].iter_mut().step_by(3).for_each(|code| *code = image.code(-9.7));
        assert_eq!(Run::of(&simulator, &codes, &[]).edges("fault", true), [0; 0], "{adc:?}");
    }
}
