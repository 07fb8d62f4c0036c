//! Where the state is in the register file.
//!
//! The channels' words lie a power of two apart, so that the hardware moves an address to its channel with an OR. It
//! moves every address below that stride. The lead runs as channel 0, so it reaches any register by its own address.

use rust_hdl::prelude::clog2;

use super::record::Recording;

pub struct Registers {
    /// By state word. A word that is not live has none, and shows zero.
    pub of_state: Vec<usize>,
    /// The name of the word in each register, up to the last that holds state.
    pub names: Vec<String>,
    pub stride_bits: usize,
}

impl Registers {
    pub fn new(recording: &Recording) -> Self {
        let live = &recording.live;
        let own = |channel: usize| recording.channels[channel].iter().filter(|word| live.contains(word));
        let stride_bits = recording.channels.first().map_or(0, |_| clog2(own(0).count()));
        let mut registers = Self { of_state: vec![0; recording.names.len()], names: Vec::new(), stride_bits };
        for channel in 0..recording.channels.len() {
            for (place, word) in own(channel).enumerate() {
                registers.place(recording, *word, channel << stride_bits | place);
            }
        }

        // The rest fills the gaps between the channels.
        let read_by_channels: Vec<usize> = recording.channel.iter().flat_map(|section| section.reads(live)).collect();
        for word in live.iter().filter(|word| recording.owner(**word).is_none()) {
            let lowest = if read_by_channels.contains(word) { 1 << stride_bits } else { 0 };
            let register = registers.free_from(lowest).next().expect("the registers have no end");
            registers.place(recording, *word, register);
        }
        registers
    }

    fn place(&mut self, recording: &Recording, word: usize, register: usize) {
        self.names.resize(self.names.len().max(register + 1), String::new());
        self.names[register].clone_from(&recording.names[word]);
        self.of_state[word] = register;
    }

    fn free_from(&self, lowest: usize) -> impl Iterator<Item = usize> {
        (lowest..).filter(|register| self.names.get(*register).is_none_or(String::is_empty))
    }

    /// The register of a result that lives only within its section.
    pub fn temporary(&self, index: usize) -> usize {
        self.free_from(1 << self.stride_bits).nth(index).expect("the registers have no end")
    }
}
