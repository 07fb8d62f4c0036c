//! An image's files.

use super::configuration::Image;
use super::meter;
use super::outer;
use super::pins::Constraints;
use super::pll::Pll;
use super::rtl::Top;
use crate::Error;
use crate::fabric::hdl::Part;

impl Image {
    /// The top level and every module under it, for simulators and proofs. It has no PLL, but takes that one's clock.
    pub fn verilog(&self) -> Result<String, Error> {
        Ok(self.heading() + &self.logic(&self.top())?)
    }

    /// The names and texts of the Verilog for the FPGA, then the pin constraints.
    pub fn files(&self) -> Result<Vec<(String, String)>, Error> {
        let (top, Constraints { extension, text, unplaced, .. }) = (self.top(), &self.constraints);
        let verilog = if self.raises_clock() || !unplaced.is_empty() { self.with_outer()? } else { self.verilog()? };
        Ok(vec![(format!("{top}.v"), verilog), (format!("{top}.{extension}"), text.clone())])
    }

    fn with_outer(&self) -> Result<String, Error> {
        let (top, layout) = (self.top(), &self.layout);
        let inner = format!("{top}__inner");
        let logic = self.logic(&inner)?;
        let pll = Pll::new(layout.family(), layout.clock_hz, self.clock_hz).filter(|_| self.raises_clock());
        let pll = pll.map(|pll| pll.instance(layout.clock_is_on_pll_pad));
        let outer = outer::module(&top, &inner, &logic, pll, &self.constraints.unplaced);
        Ok(format!("{}\n{outer}\n{logic}", self.heading()))
    }

    fn logic(&self, module: &str) -> Result<String, Error> {
        meter::make_room(self, Part::of(Top::new(self)))?.verilog(module)
    }

    fn heading(&self) -> String {
        let source = if self.settings().self_test { "its self-test waveform" } else { self.adc.name() };
        let (version, board, rate) = (env!("CARGO_PKG_VERSION"), self.board.name(), self.design.sample_rate_hz());
        format!("// gridsense {version} for {board}, sampling {source} at {rate:.3} Hz.\n")
            + &self.layout.devices[0].defines()
    }
}
