//! A design as Verilog.
//!
//! ```
//! use gridsense::{Design, Settings, verilog};
//!
//! let design = Design::new(&Settings::from_toml("name = 'feeder'\ngrid.phases = 3")?)?;
//! let [core] = &verilog::modules(&design)?[..] else { panic!("without oversampling there is one") };
//! assert!(core.name == "feeder" && core.text.contains("module feeder ("));
//! # Ok::<(), gridsense::Error>(())
//! ```

use crate::blocks::catalogue::{self, Entry};
use crate::blocks::oversampled;
use crate::{Design, Error, bus};

/// A top-level module, with every module under it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Module {
    /// The name to instantiate. It suits a file's name too.
    pub name: String,
    /// Verilog-2005, which needs no other file.
    pub text: String,
}

/// The modules that `gridsense generate` writes for `design`, without their opening comments.
///
/// The first is the core, with its bus and its meter if it has them. An oversampled design also has the core behind its
/// filters as the last, and the prefilter between the two if it uses that.
pub fn modules(design: &Design) -> Result<Vec<Module>, Error> {
    let module = |entry: Entry| Ok(Module { name: entry.module(design), text: entry.verilog(design)? });
    entries(design).into_iter().map(module).collect()
}

pub(crate) fn entries(design: &Design) -> Vec<Entry> {
    let core = bus::top(design);
    let prefilter = catalogue::find("prefilter").filter(|_| design.has_prefilter());
    let filtered = design.is_filtered().then(|| oversampled::around(&core, design));
    [core].into_iter().chain(prefilter).chain(filtered).collect()
}
