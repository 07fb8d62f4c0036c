//! The vendors' PLLs, which rust-hdl cannot express: their dividers, and their instances.

use super::fpga::Family;

/// The slowest that either PLL compares phases at, and the slowest output of an iCE40's.
const SLOWEST_REFERENCE_HZ: u64 = 10_000_000;
const SLOWEST_OUTPUT_HZ: u64 = 16_000_000;
const ICE40_VCO_HZ: std::ops::RangeInclusive<u64> = 533_000_000..=1_066_000_000;
/// An ECP5's oscillator runs at 400 to 800 MHz.
const ECP5_VCO_HZ: u32 = 600_000_000;

/// The output is the crystal times `feedback`, over `reference` and `after`.
#[derive(Debug, Clone, Copy)]
pub struct Pll {
    family: Family,
    crystal_hz: u32,
    reference: u32,
    feedback: u32,
    after: u32,
    pub output_hz: u32,
}

impl Pll {
    /// The fastest output, in whole hertz, that is not above `most_hz`.
    pub fn new(family: Family, crystal_hz: u32, most_hz: u32) -> Option<Self> {
        // An ECP5's feedback is taken after its output divider.
        let afters: &[u32] = if family == Family::Ice40 { &[32, 64] } else { &[1] };
        let pll = |reference: u32, feedback: u32, after: u32| {
            let (product, divisor) = (u64::from(crystal_hz) * u64::from(feedback), u64::from(reference * after));
            let works = u64::from(crystal_hz / reference) >= SLOWEST_REFERENCE_HZ
                && product.is_multiple_of(divisor)
                && (SLOWEST_OUTPUT_HZ..=most_hz.into()).contains(&(product / divisor))
                && (family == Family::Ecp5 || ICE40_VCO_HZ.contains(&(product / u64::from(reference))));
            works.then(|| Self {
                family,
                crystal_hz,
                reference,
                feedback,
                after,
                output_hz: (product / divisor) as u32,
            })
        };
        let dividers = (1..=16).flat_map(|reference| (1..=128).map(move |feedback| (reference, feedback)));
        let all =
            dividers.flat_map(|(reference, feedback)| afters.iter().map(move |after| (reference, feedback, *after)));
        all.filter_map(|(reference, feedback, after)| pll(reference, feedback, after))
            .min_by_key(|pll| (most_hz - pll.output_hz, pll.reference))
    }

    /// An instance that drives `raised_clock` and `clock_locked` from `clock`.
    pub fn instance(&self, is_on_pad: bool) -> String {
        match self.family {
            Family::Ice40 => self.ice40(is_on_pad),
            Family::Ecp5 => self.ecp5(),
        }
    }

    fn ice40(&self, is_on_pad: bool) -> String {
        let (primitive, input) = if is_on_pad { ("PAD", "PACKAGEPIN") } else { ("CORE", "REFERENCECLK") };
        let (divr, divf, divq) = (self.reference - 1, self.feedback - 1, self.after.ilog2());
        // The loop filter goes by the reference's megahertz, as in IceStorm's `icepll`.
        let reference_mhz = self.crystal_hz / self.reference / 1_000_000;
        let filter = 1 + [17, 26, 44, 66, 101].into_iter().filter(|from| reference_mhz >= *from).count();
        format!(
            "    SB_PLL40_{primitive} #(
        .FEEDBACK_PATH(\"SIMPLE\"), .DIVR(4'd{divr}), .DIVF(7'd{divf}), .DIVQ(3'd{divq}), .FILTER_RANGE(3'd{filter})
    ) pll (
        .{input}(clock), .PLLOUTGLOBAL(raised_clock), .LOCK(clock_locked), .RESETB(1'b1), .BYPASS(1'b0)
    );"
        )
    }

    /// The attributes are the loop filter that Project Trellis's `ecppll` chooses.
    fn ecp5(&self) -> String {
        let (reference, feedback, divider) = (self.reference, self.feedback, ECP5_VCO_HZ / self.output_hz);
        format!(
            "    (* ICP_CURRENT = \"12\", LPF_RESISTOR = \"8\", MFG_ENABLE_FILTEROPAMP = \"1\", MFG_GMCREF_SEL = \"2\" *)
    EHXPLLL #(
        .FEEDBK_PATH(\"CLKOP\"), .CLKI_DIV({reference}), .CLKFB_DIV({feedback}), .CLKOP_DIV({divider}), .CLKOP_CPHASE({}),
        .CLKOP_ENABLE(\"ENABLED\")
    ) pll (
        .CLKI(clock), .CLKOP(raised_clock), .CLKFB(raised_clock), .LOCK(clock_locked), .RST(1'b0), .STDBY(1'b0),
        .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1), .PHASESTEP(1'b1), .PHASELOADREG(1'b1),
        .PLLWAKESYNC(1'b0), .ENCLKOP(1'b0)
    );",
            divider / 2 - 1
        )
    }
}
