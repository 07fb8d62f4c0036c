//! From a recording's volts to what an image's converter gives.

use std::array;

use crate::host::recording::Block;
use crate::image::Image;

/// Converts one unbroken stretch of a recording.
pub struct Codes<'a> {
    image: &'a Image,
    /// The last volts, as recorded and as sampled.
    previous: Option<[[f64; 3]; 2]>,
}

impl<'a> Codes<'a> {
    pub fn new(image: &'a Image) -> Self {
        Self { image, previous: None }
    }

    /// One code for each phase of each conversion.
    pub fn of(&mut self, block: &Block) -> Vec<u16> {
        if block.starts_segment {
            self.previous = None;
        }
        if self.image.design.phases() == 1 {
            return block.volts.iter().map(|volts| self.image.code(*volts)).collect();
        }
        block.frames().iter().flat_map(|volts| self.of_phases(*volts)).collect()
    }

    /// A multiplexer samples the earlier phases a little before the recording's instant, and the image corrects that.
    fn of_phases(&mut self, volts: [f64; 3]) -> [u16; 3] {
        let (image, [recorded, sampled]) = (self.image, self.previous.unwrap_or([volts; 2]));
        let delayed = array::from_fn(|phase| {
            let early = (image.skew_s(2) - image.skew_s(phase)) * image.design.conversion_rate_hz();
            if image.design.has_meter() && early > 0.0 {
                // An all-pass filter, because a straight line would lower the harmonics.
                recorded[phase] + (1.0 - early) / (1.0 + early) * (volts[phase] - sampled[phase])
            } else {
                volts[phase] + early * (recorded[phase] - volts[phase])
            }
        });
        self.previous = Some([volts, delayed]);
        image.codes(delayed)
    }
}
