//! The outer module of an image that raises its clock: the vendor's PLL, which rust-hdl cannot express.

use super::fpga::Family;

/// The inner module's input for the PLL's lock.
const LOCK_PORT: &str = "clock_locked_0";
/// An iCE40's oscillator runs at 533 to 1,066 MHz, and its output divider is a power of two.
const ICE40_SLOWEST_VCO_HZ: u32 = 533_000_000;
/// An ECP5's runs at 400 to 800 MHz.
const ECP5_VCO_HZ: u32 = 600_000_000;

/// The module `name`, which runs `inner` at `raised_hz` and has its pins. `verilog` starts with `inner`.
pub fn outer_module(family: Family, crystal_hz: u32, raised_hz: u32, name: &str, inner: &str, verilog: &str) -> String {
    let header = verilog.lines().skip_while(|line| !line.starts_with("module ")).skip(1);
    let declarations = header.take_while(|line| *line != ");").map(|line| line.trim_end_matches(','));
    let pins: Vec<&str> = declarations.filter(|line| !line.ends_with(LOCK_PORT)).collect();
    let ports = pins.iter().filter_map(|line| line.rsplit(' ').next()).filter(|port| *port != "clock");
    let connections: String = ports.map(|port| format!(",\n        .{port}({port})")).collect();
    let pll = match family {
        Family::Ice40 => ice40(crystal_hz, raised_hz),
        Family::Ecp5 => ecp5(crystal_hz, raised_hz),
    };
    format!(
        "module {name} (\n{}\n);
    wire raised_clock;
    wire clock_locked;
{pll}
    {inner} inner (
        .clock(raised_clock),
        .{LOCK_PORT}(clock_locked){connections}
    );
endmodule\n",
        pins.join(",\n")
    )
}

/// The crystal must be on the PLL's own pad.
fn ice40(crystal_hz: u32, raised_hz: u32) -> String {
    let divider = ICE40_SLOWEST_VCO_HZ.div_ceil(raised_hz).next_power_of_two();
    let (divf, divq) = (raised_hz * divider / crystal_hz - 1, divider.ilog2());
    format!(
        "    SB_PLL40_PAD #(
        .FEEDBACK_PATH(\"SIMPLE\"), .DIVR(4'd0), .DIVF(7'd{divf}), .DIVQ(3'd{divq}), .FILTER_RANGE(3'd1)
    ) pll (
        .PACKAGEPIN(clock), .PLLOUTGLOBAL(raised_clock), .LOCK(clock_locked), .RESETB(1'b1), .BYPASS(1'b0)
    );"
    )
}

/// The attributes are the loop filter that Project Trellis's `ecppll` chooses.
fn ecp5(crystal_hz: u32, raised_hz: u32) -> String {
    let (feedback, divider) = (raised_hz / crystal_hz, ECP5_VCO_HZ / raised_hz);
    format!(
        "    (* ICP_CURRENT = \"12\", LPF_RESISTOR = \"8\", MFG_ENABLE_FILTEROPAMP = \"1\", MFG_GMCREF_SEL = \"2\" *)
    EHXPLLL #(
        .FEEDBK_PATH(\"CLKOP\"), .CLKI_DIV(1), .CLKFB_DIV({feedback}), .CLKOP_DIV({divider}), .CLKOP_CPHASE({}),
        .CLKOP_ENABLE(\"ENABLED\")
    ) pll (
        .CLKI(clock), .CLKOP(raised_clock), .CLKFB(raised_clock), .LOCK(clock_locked), .RST(1'b0), .STDBY(1'b0),
        .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1), .PHASESTEP(1'b1), .PHASELOADREG(1'b1),
        .PLLWAKESYNC(1'b0), .ENCLKOP(1'b0)
    );",
        divider / 2 - 1
    )
}
