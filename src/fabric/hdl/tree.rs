//! The hierarchy of a rust-hdl block, as plain data.

use rust_hdl::prelude::{Atom, AtomKind, Block, Probe, TypeKind, Verilog, VerilogLiteral};

/// A port, local wire or constant.
pub struct Net {
    pub name: String,
    pub kind: AtomKind,
    pub width: usize,
    /// A constant's value.
    pub value: u128,
    pub datatype: TypeKind,
}

/// One block instance.
pub struct Module {
    pub instance: String,
    pub nets: Vec<Net>,
    pub children: Vec<Module>,
    pub code: Verilog,
    /// A `DFF`, which is written into its parent.
    pub is_register: bool,
    /// Synthesis is asked to map it apart from what surrounds it.
    pub stays_apart: bool,
    /// An assembly has no code, but each of its wires with a value.
    pub wiring: Vec<(String, String)>,
}

impl Module {
    pub fn of(block: &dyn Block) -> Self {
        let mut walk = Walk(vec![Module::new("", block)]);
        block.accept("top", &mut walk);
        walk.0.remove(0).children.remove(0)
    }

    fn new(instance: &str, block: &dyn Block) -> Self {
        Self {
            // An array's elements arrive as `name$index`.
            instance: instance.replace('$', "_"),
            nets: Vec::new(),
            children: Vec::new(),
            code: block.hdl(),
            is_register: block.timing().first().is_some_and(|timing| timing.name == "dff"),
            stays_apart: false,
            wiring: Vec::new(),
        }
    }

    pub fn ports(&self) -> impl Iterator<Item = &Net> {
        self.nets.iter().filter(|net| net.kind.is_parameter())
    }
}

/// The modules from the root down to the one being visited.
struct Walk(Vec<Module>);

impl Walk {
    fn current(&mut self) -> &mut Module {
        self.0.last_mut().expect("the root stays on the stack")
    }
}

impl Probe for Walk {
    fn visit_start_scope(&mut self, name: &str, node: &dyn Block) {
        self.0.push(Module::new(name, node));
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        self.current().nets.push(Net {
            name: name.replace('$', "_"),
            kind: atom.kind(),
            width: atom.bits(),
            value: literal_value(&atom.verilog()).unwrap_or(0),
            datatype: atom.descriptor().kind,
        });
    }

    fn visit_end_scope(&mut self, _name: &str, _node: &dyn Block) {
        let finished = self.0.pop().expect("scopes are balanced");
        self.current().children.push(finished);
    }
}

/// A literal shows its value only as text, such as `16'hfffb`.
pub fn literal_value(literal: &VerilogLiteral) -> Option<u128> {
    let text = format!("{literal:x}");
    u128::from_str_radix(text.split_once("'h")?.1, 16).ok()
}

/// Whether Verilog or SystemVerilog, which most tools also parse, reserves `word`.
pub fn reserved(word: &str) -> bool {
    include_str!("reserved_words.txt").split_whitespace().any(|reserved| reserved == word)
}
