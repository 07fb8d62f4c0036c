//! The macro that makes a routine into a block with named ports.

/// Declares a block that is a datapath running one routine: its `Inputs`, `Outputs`, `Model` and rust-hdl struct.
///
/// The routine is built by `$routine::build(&Design, &mut Layout)`. An output `= a.b >> n` is the state word `a.b`
/// from bit n up, which must suit the formats of both.
macro_rules! datapath_block {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident runs $routine:ident;
        inputs { $($(#[doc = $input_doc:literal])* $input:ident: $input_type:ty [$input_width:tt],)* }
        outputs { $($(#[doc = $doc:literal])* $output:ident: $type:ty [$width:tt] = $($path:ident $([$element:literal])?).+ >> $shift:tt,)* }
    ) => {
        $crate::fabric::ports::ports! {
            /// What the block takes with each sample.
            $visibility struct Inputs { $($(#[doc = $input_doc])* $input: $input_type [$input_width],)* }
        }

        $crate::fabric::ports::ports! {
            /// What the block gives for each sample.
            #[non_exhaustive]
            $visibility struct Outputs { $($(#[doc = $doc])* $output: $type [$width],)* }
        }

        #[doc = concat!("The bit-exact model of [`", stringify!($name), "`].")]
        #[derive(Debug, Clone)]
        $visibility struct Model($crate::fabric::datapath::Interpreter<$routine<$crate::fabric::datapath::Number>>, u32);

        impl $crate::BlockModel for Model {
            type Inputs = Inputs;
            type Outputs = Outputs;

            fn new(design: &$crate::Design) -> Self {
                let mut layout = $crate::fabric::datapath::Layout::default();
                Self($crate::fabric::datapath::Interpreter::new($routine::build(design, &mut layout), layout.depth()), design.scale.hertz_shift())
            }

            fn timing(design: &$crate::Design) -> $crate::fabric::timing::Timing {
                program(design).timing
            }

            #[inline]
            fn step(&mut self, inputs: Inputs) -> Outputs {
                use $crate::fabric::datapath::{Numeric, Shown};
                use $crate::fabric::ports::Wire;
                self.0.step(&[$(((inputs.$input.to_wire() << (32 - $input_width)) as i32).into()),*]);
                let routine = &self.0.routine;
                Outputs { $($output: Wire::from_wire((routine.$($path$([$element])?).+.word::<$type, $shift>().bits() as u32 >> $shift) & (u32::MAX >> (32 - $width) << <$type as Wire>::dropped(self.1))),)* }
            }
        }

        impl Model {
            #[allow(dead_code, reason = "only the cores take settings at run time")]
            pub(crate) fn set(&mut self, index: u8, value: u32) {
                self.0.tune(index.into(), value as u16);
            }
        }

        pub(crate) fn program(design: &$crate::Design) -> $crate::fabric::datapath::Program {
            try_program(design).expect("a design has a twin only if one program serves both")
        }

        pub(crate) fn try_program(design: &$crate::Design) -> Option<$crate::fabric::datapath::Program> {
            use $crate::fabric::datapath::Shown;
            use $crate::fabric::ports::Ports;
            let (tape, mut history_depth) = ($crate::fabric::datapath::Tape::default(), 0);
            let mut routines = design.grids().into_iter().map(|design| {
                let mut layout = $crate::fabric::datapath::Layout::default();
                let routine = $routine::build(design, &mut layout);
                history_depth = layout.depth().max(history_depth);
                routine
            });
            let (routine, variant) = (routines.next()?, routines.next());
            let frame = $crate::fabric::datapath::Frame { inputs: Inputs::PORTS.len(), history_depth, ports: Outputs::PORTS };
            let outputs = |routine: &$routine<_>| vec![$(routine.$($path$([$element])?).+.word::<$type, $shift>()),*];
            $crate::fabric::datapath::compile(&tape, routine, variant, &frame, outputs)
        }

        $visibility use hardware::$name;

        mod hardware {
            use rust_hdl::prelude::*;

            $crate::blocks::datapath_block!(@number [$(#[$attribute])* $name] [] [0 1 2 3 4] [$([$input $input_width])*]
                [] [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
                    32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
                    64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95]
                [$([$output $width $shift])*]);
        }
    };

    // rust-hdl needs each port's position as a literal, so the ports are paired with numbers one by one.
    (@number $head:tt [$($done:tt)*] [$number:tt $($numbers:tt)*] [$input:tt $($inputs:tt)*] $($outputs:tt)*) => {
        $crate::blocks::datapath_block!(@number $head [$($done)* $number $input] [$($numbers)*] [$($inputs)*] $($outputs)*);
    };
    (@number $head:tt $inputs:tt $unused:tt [] [$($done:tt)*] [$number:tt $($numbers:tt)*] [$output:tt $($outputs:tt)*]) => {
        $crate::blocks::datapath_block!(@number $head $inputs [] [] [$($done)* $number $output] [$($numbers)*] [$($outputs)*]);
    };
    (@number [$(#[$attribute:meta])* $name:ident] [$($input_index:tt [$input:ident $input_width:tt])*] [] []
        [$($index:tt [$output:ident $width:tt $shift:tt])*] $unused:tt []
    ) => {
        $(#[$attribute])*
        ///
        /// Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
        #[derive(LogicBlock, Default)]
        #[allow(missing_docs)]
        pub struct $name {
            pub clock: Signal<In, Clock>,
            pub reset: Signal<In, Bit>,
            pub in_valid: Signal<In, Bit>,
            $(pub $input: Signal<In, $crate::fabric::ports::wire_type!($input_width)>,)*
            pub ready: Signal<Out, Bit>,
            pub overrun: Signal<Out, Bit>,
            pub out_valid: Signal<Out, Bit>,
            $(pub $output: Signal<Out, $crate::fabric::ports::wire_type!($width)>,)*
            // Ports that only a core with a bus has.
            pub(crate) sixty: Vec<Signal<In, Bit>>,
            pub(crate) setting_index: Vec<Signal<In, Bits<6>>>,
            pub(crate) setting_value: Vec<Signal<In, Bits<16>>>,
            datapath: $crate::fabric::datapath::Datapath,
            /// The bit of its word at which each output starts.
            _lowest: Vec<usize>,
        }

        impl From<&$crate::Design> for $name {
            fn from(design: &$crate::Design) -> Self {
                use $crate::fabric::{datapath::Datapath, hdl::defaults};
                let build = if design.has_meter() { Datapath::lean } else { Datapath::new };
                let datapath = build(super::program(design));
                let ports = datapath.variant.len();
                let (sixty, setting_index, setting_value) = (defaults(ports), defaults(ports), defaults(ports));
                let dropped = |index: usize| <super::Outputs as $crate::fabric::ports::Ports>::PORTS[index].dropped(design.scale.hertz_shift());
                let _lowest = vec![$($shift + dropped($index) as usize),*];
                Self { sixty, setting_index, setting_value, datapath, _lowest, ..Self::default() }
            }
        }

        impl Logic for $name {
            #[hdl_gen]
            fn update(&mut self) {
                clock!(self, clock, datapath);
                self.datapath.reset.next = self.reset.val();
                self.datapath.in_valid.next = self.in_valid.val();
                $(self.datapath.inputs[$input_index].next = bit_cast::<32, $input_width>(self.$input.val().into()) << (32 - $input_width);)*
                for i in 0..self.sixty.len() {
                    self.datapath.variant[i].next = self.sixty[i].val();
                    self.datapath.tune_index[i].next = self.setting_index[i].val();
                    self.datapath.tune_value[i].next = self.setting_value[i].val();
                }
                self.ready.next = self.datapath.ready.val();
                self.overrun.next = self.datapath.overrun.val();
                self.out_valid.next = self.datapath.out_valid.val();
                // A loop of one turn is how rust-hdl takes a number that is not a literal.
                $(for lowest in self._lowest[$index]..self._lowest[$index].saturating_add(1) {
                    self.$output.next = self.datapath.outputs[$index].val().get_bits::<$width>(lowest).into();
                })*
            }
        }
    };
}
pub(crate) use datapath_block;
