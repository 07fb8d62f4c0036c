//! The only hand-written Verilog in a design: memories and arithmetic that rust-hdl cannot express in a form that
//! synthesis maps well. Each leaf also simulates in rust-hdl.

use rust_hdl::prelude::*;

use super::{SPRAM_MACRO, low_bits};

fn leaf(code: String) -> Verilog {
    Verilog::Wrapper(Wrapper { code, cores: String::new() })
}

/// The declaration of `memory`, and `word`, its read register.
fn memory(width: usize, depth: usize) -> String {
    padded_memory(width, depth, width)
}

fn padded_memory(width: usize, depth: usize, port_width: usize) -> String {
    let word = if width < port_width { format!("{{{}'d0, word}}", port_width - width) } else { "word".into() };
    format!("reg [{0}:0] memory [0:{1}];\nreg [{0}:0] word;\nassign read_data = {word};\n", width - 1, depth - 1)
}

/// In many short blocks, because the time that Yosys takes to read one grows with the square of its length.
fn initial_contents(width: usize, contents: &[u64]) -> String {
    const CLEARED_AT_ONCE: usize = 128;
    if contents.iter().all(|word| *word == 0) {
        let clear = |from: usize| {
            let to = contents.len().min(from + CLEARED_AT_ONCE);
            format!("initial for (i = {from}; i < {to}; i = i + 1) memory[i] = {width}'d0;\n")
        };
        return format!("integer i;\n{}", (0..contents.len()).step_by(CLEARED_AT_ONCE).map(clear).collect::<String>());
    }
    let word = |(address, word): (usize, &u64)| format!("memory[{address}] = {width}'h{word:x};");
    let words: Vec<String> = contents.iter().enumerate().map(word).collect();
    words.chunks(4).map(|line| format!("initial begin {} end\n", line.join(" "))).collect()
}

/// The bits of an address port that a memory of `depth` words decodes, and a line that drops the rest.
fn decoded(port: &str, port_width: usize, depth: usize) -> (String, String) {
    let used = clog2(depth).max(1);
    if used >= port_width {
        return (port.into(), String::new());
    }
    (format!("{port}[{}:0]", used - 1), format!("wire unused_{port} = &{{1'b0, {port}[{}:{used}]}};\n", port_width - 1))
}

fn wrapped<const A: usize>(address: Bits<A>, depth: usize) -> usize {
    address.index() % depth.next_power_of_two()
}

/// Block RAM with a write port and a read port. Data follows its address by one clock.
///
/// Addresses wrap at a depth that is a power of two, and must stay below any other. A word read in the clock that writes it is undefined.
#[derive(LogicBlock, Default)]
pub struct Ram<const WIDTH: usize, const ADDRESS: usize> {
    pub clock: Signal<In, Clock>,
    pub write: Signal<In, Bit>,
    pub write_address: Signal<In, Bits<ADDRESS>>,
    pub write_data: Signal<In, Bits<WIDTH>>,
    pub read_address: Signal<In, Bits<ADDRESS>>,
    pub read_data: Signal<Out, Bits<WIDTH>>,
    _contents: Vec<u64>,
    _names: Vec<String>,
}

impl<const WIDTH: usize, const ADDRESS: usize> Ram<WIDTH, ADDRESS> {
    /// At least `depth` words of zero.
    pub fn new(depth: usize) -> Self {
        Self::with_contents(vec![0; depth])
    }

    /// `contents` at power-up, padded with zeros to a power of two, or to a whole number of the smallest block RAMs.
    pub fn with_contents(mut contents: Vec<u64>) -> Self {
        let words = contents.len();
        contents.resize(words.next_power_of_two().min(words.next_multiple_of(256)).max(2), 0);
        Self { _contents: contents, ..Self::default() }
    }

    /// The Verilog gives the first words these names in comments, for a reader of waveforms and for the proofs.
    pub fn with_names(self, names: Vec<String>) -> Self {
        Self { _names: names, ..self }
    }
}

impl<const WIDTH: usize, const ADDRESS: usize> Logic for Ram<WIDTH, ADDRESS> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            let depth = self._contents.len();
            self.read_data.next = low_bits(self._contents[wrapped(self.read_address.val(), depth)]);
            if self.write.val() {
                self._contents[wrapped(self.write_address.val(), depth)] = self.write_data.val().to_u64();
            }
        }
    }

    fn connect(&mut self) {
        self.read_data.connect();
    }

    fn hdl(&self) -> Verilog {
        let depth = self._contents.len();
        let (write_address, unused_write) = decoded("write_address", ADDRESS, depth);
        let (read_address, unused_read) = decoded("read_address", ADDRESS, depth);
        let named = (0..).zip(&self._names).filter(|(_, name)| !name.is_empty());
        let names: String = named.map(|(i, name)| format!("// memory[{i}] is {name}\n")).collect();
        leaf(format!(
            "{names}(* no_rw_check *)\n{}{}{unused_write}{unused_read}always @(posedge clock) begin
    if (write) memory[{write_address}] <= write_data;
    word <= memory[{read_address}];
end",
            memory(WIDTH, depth),
            initial_contents(WIDTH, &self._contents),
        ))
    }
}

/// Read-only memory. Data follows its address by one clock.
#[derive(LogicBlock, Default)]
pub struct Rom<const WIDTH: usize, const ADDRESS: usize> {
    pub clock: Signal<In, Clock>,
    pub address: Signal<In, Bits<ADDRESS>>,
    pub read_data: Signal<Out, Bits<WIDTH>>,
    _contents: Vec<u64>,
    _stored_bits: usize,
}

impl<const WIDTH: usize, const ADDRESS: usize> Rom<WIDTH, ADDRESS> {
    /// An address beyond `contents` reads an undefined word.
    pub fn new(contents: Vec<u64>) -> Self {
        Self::narrowed(contents, WIDTH)
    }

    /// The same for words that have only so many `bits`.
    pub fn narrowed(mut contents: Vec<u64>, bits: usize) -> Self {
        contents.resize(contents.len().max(2), 0);
        Self { _contents: contents, _stored_bits: bits, ..Self::default() }
    }
}

impl<const WIDTH: usize, const ADDRESS: usize> Logic for Rom<WIDTH, ADDRESS> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            let word = self._contents.get(wrapped(self.address.val(), self._contents.len()));
            self.read_data.next = low_bits(word.copied().unwrap_or(0));
        }
    }

    fn connect(&mut self) {
        self.read_data.connect();
    }

    fn hdl(&self) -> Verilog {
        let (address, unused) = decoded("address", ADDRESS, self._contents.len());
        leaf(format!(
            "{}{}{unused}always @(posedge clock) word <= memory[{address}];",
            padded_memory(self._stored_bits, self._contents.len(), WIDTH),
            initial_contents(self._stored_bits, &self._contents),
        ))
    }
}

/// RAM with one port, which [`SPRAM_MACRO`] places in SPRAM. There, its contents at power-up are undefined.
///
/// Data follows its address by one clock, and is undefined after a write. Addresses wrap at the depth.
#[derive(LogicBlock, Default)]
pub struct SinglePortRam<const WIDTH: usize, const ADDRESS: usize> {
    pub clock: Signal<In, Clock>,
    pub write: Signal<In, Bit>,
    pub address: Signal<In, Bits<ADDRESS>>,
    pub write_data: Signal<In, Bits<WIDTH>>,
    pub read_data: Signal<Out, Bits<WIDTH>>,
    _contents: Vec<Bits<WIDTH>>,
}

impl<const WIDTH: usize, const ADDRESS: usize> SinglePortRam<WIDTH, ADDRESS> {
    /// At least `depth` words.
    pub fn new(depth: usize) -> Self {
        Self::exactly(depth.next_power_of_two().max(2))
    }

    /// Just so many, which can save block RAMs. A word beyond them is undefined, and must not be written.
    pub fn exactly(depth: usize) -> Self {
        Self { _contents: vec![Bits::default(); depth], ..Self::default() }
    }
}

impl<const WIDTH: usize, const ADDRESS: usize> Logic for SinglePortRam<WIDTH, ADDRESS> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            let address = wrapped(self.address.val(), self._contents.len());
            if self.write.val() {
                self._contents[address] = self.write_data.val();
            } else {
                self.read_data.next = self._contents.get(address).copied().unwrap_or_default();
            }
        }
    }

    fn connect(&mut self) {
        self.read_data.connect();
    }

    fn hdl(&self) -> Verilog {
        let (address, unused) = decoded("address", ADDRESS, self._contents.len());
        leaf(format!(
            "`ifdef {SPRAM_MACRO}\n(* ram_style = \"huge\" *)\n`endif\n{}`ifndef {SPRAM_MACRO}\n{}`endif\n{unused}always @(posedge clock) begin
    if (write) memory[{address}] <= write_data;
    else word <= memory[{address}];
end",
            memory(WIDTH, self._contents.len()),
            initial_contents(WIDTH, &vec![0; self._contents.len()]),
        ))
    }
}

/// One DSP: a 16 by 16 product, two clocks after its operands.
///
/// Both sides are registered here because nextpnr does not time paths through an iCE40 DSP.
#[derive(LogicBlock, Default)]
pub struct Multiplier<const SIGNED: bool> {
    pub clock: Signal<In, Clock>,
    pub a: Signal<In, Bits<16>>,
    pub b: Signal<In, Bits<16>>,
    pub product: Signal<Out, Bits<32>>,
    _operands: [u16; 2],
}

impl<const SIGNED: bool> Logic for Multiplier<SIGNED> {
    fn update(&mut self) {
        if self.clock.pos_edge() {
            let [a, b] = self._operands.map(|bits| if SIGNED { i64::from(bits as i16) } else { i64::from(bits) });
            self.product.next = low_bits((a * b) as u64);
            self._operands = [self.a.val().to_u16(), self.b.val().to_u16()];
        }
    }

    fn connect(&mut self) {
        self.product.connect();
    }

    fn hdl(&self) -> Verilog {
        let kind = if SIGNED { "reg signed" } else { "reg" };
        leaf(format!(
            "{kind} [15:0] a_q;
{kind} [15:0] b_q;
{kind} [31:0] product_q;
initial {{a_q, b_q, product_q}} = 64'd0;
assign product = product_q;
always @(posedge clock) begin
    a_q <= a;
    b_q <= b;
    product_q <= a_q * b_q;
end"
        ))
    }
}

/// A right shift that copies the sign bit.
#[derive(LogicBlock, Default)]
pub struct ArithmeticShift<const WIDTH: usize, const AMOUNT: usize> {
    pub value: Signal<In, Bits<WIDTH>>,
    pub amount: Signal<In, Bits<AMOUNT>>,
    pub shifted: Signal<Out, Bits<WIDTH>>,
}

impl<const WIDTH: usize, const AMOUNT: usize> Logic for ArithmeticShift<WIDTH, AMOUNT> {
    fn update(&mut self) {
        let left_justified = (self.value.val().to_u64() << (64 - WIDTH)) as i64;
        self.shifted.next = low_bits((left_justified >> (64 - WIDTH + self.amount.val().index()).min(63)) as u64);
    }

    fn connect(&mut self) {
        self.shifted.connect();
    }

    fn hdl(&self) -> Verilog {
        leaf("assign shifted = $signed(value) >>> amount;".into())
    }
}
