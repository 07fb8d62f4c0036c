//! Inputs that a fuzzer found.

use gridsense::cli::source::SourceArgs;

use crate::support::*;

/// A file either plays as finite volts, or is refused by a message that names it and is safe to print.
pub fn assert_read_or_refused(content: &[u8]) {
    let folder = Folder::new();
    let file = saved(&folder, "suspect", content);
    let args = SourceArgs { file, nominal_volts: Some(230.0), nominal_hz: Some(50.0), ..SourceArgs::default() };
    match args.open() {
        Ok(mut source) => {
            while let Some(block) = source.next_block(10_000.0).unwrap() {
                assert!(block.start_s.is_finite() && block.volts.iter().all(|volts| volts.is_finite()));
            }
        }
        Err(error) => {
            let message = format!("{error:#}");
            assert!(message.contains("suspect") && !message.contains(char::is_control), "{message}");
        }
    }
}
