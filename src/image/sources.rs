//! An image's files.

use super::configuration::Image;
use super::pins::Constraints;
use super::pll;
use super::rtl::Top;
use crate::Error;
use crate::fabric::hdl;

impl Image {
    /// The top level and every module under it, for simulators and proofs. It has no PLL, but takes that one's clock.
    pub fn verilog(&self) -> Result<String, Error> {
        Ok(self.heading() + &hdl::verilog(Top::new(self), &self.top())?)
    }

    /// The names and texts of the Verilog for the FPGA, then the pin constraints.
    pub fn files(&self) -> Result<Vec<(String, String)>, Error> {
        let (top, Constraints { extension, text, .. }) = (self.top(), &self.constraints);
        let verilog = if self.raises_clock() { self.verilog_with_pll()? } else { self.verilog()? };
        Ok(vec![(format!("{top}.v"), verilog), (format!("{top}.{extension}"), text.clone())])
    }

    fn verilog_with_pll(&self) -> Result<String, Error> {
        let (top, board) = (self.top(), self.board);
        let inner = format!("{top}__inner");
        let logic = hdl::verilog(Top::new(self), &inner)?;
        let outer = pll::outer_module(board.family(), board.clock_hz(), self.clock_hz, &top, &inner, &logic);
        Ok(format!("{}\n{outer}\n{logic}", self.heading()))
    }

    fn heading(&self) -> String {
        let source = if self.settings().self_test { "its self-test waveform" } else { self.adc.name() };
        let (version, board, rate) = (env!("CARGO_PKG_VERSION"), self.board.name(), self.design.sample_rate_hz());
        format!("// gridsense {version} for {board}, sampling {source} at {rate:.3} Hz.\n")
            + &self.board.family().defines()
    }
}
