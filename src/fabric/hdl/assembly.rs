//! A module that only joins blocks. rust-hdl fixes a block's ports in its type, and a design's options choose these.

use std::collections::BTreeMap;

use rust_hdl::prelude::{AtomKind, Block, TypeKind, Verilog};

use super::expression::{Result, literal};
use super::tree::{Module, Net};
use crate::Error;
use crate::fabric::ports::Port;

/// A block or an assembly, ready to be written or to be placed in another assembly.
pub struct Part(pub(super) Module);

impl Part {
    pub fn of(block: impl Block) -> Self {
        Self(Module::of(&block))
    }

    /// Gives a synthesis `attribute` to the memory of the leaf at a `path` of instances.
    pub fn mark_memory(&mut self, path: &[&str], attribute: &str) -> std::result::Result<(), Error> {
        let Verilog::Wrapper(leaf) = &mut self.module_at(path)?.code else {
            return Err(Error::Verilog(format!("`{}` is not a memory", path.join("."))));
        };
        leaf.code.insert_str(0, &format!("(* {attribute} *)\n"));
        Ok(())
    }

    /// Asks synthesis not to flatten the module at a `path` of instances.
    pub fn keep_apart(&mut self, path: &[&str]) -> std::result::Result<(), Error> {
        self.module_at(path).map(|module| module.stays_apart = true)
    }

    fn module_at(&mut self, path: &[&str]) -> std::result::Result<&mut Module, Error> {
        (path.iter())
            .try_fold(&mut self.0, |module, name| module.children.iter_mut().find(|child| child.instance == *name))
            .ok_or_else(|| Error::Verilog(format!("there is no `{}`", path.join("."))))
    }

    /// Verilog for it as a module called `name`.
    pub fn verilog(&self, name: &str) -> std::result::Result<String, Error> {
        super::top_name::check(&self.0, name)?;
        super::writer::write(&self.0, name).map_err(Error::Verilog)
    }
}

/// Parts and their wiring. A signal is `port` for the assembly's own, and `part.port` for a part's.
///
/// Unless it is connected otherwise, a part's input takes the assembly's input of the same name, and the assembly's
/// output takes that of the first part which has one of its name. Every part gets the `clock`.
pub struct Assembly {
    module: Module,
    /// What drives a signal: others, each with the bit at which it starts. The other bits are zero.
    drivers: BTreeMap<String, Vec<(String, u32)>>,
}

impl Assembly {
    pub fn new(inputs: &[Port], outputs: &[Port]) -> Self {
        let net = |kind, port: &Port| {
            let width = port.width as usize;
            Net { name: port.name.into(), kind, width, value: 0, datatype: TypeKind::Bits(width) }
        };
        let clock = [Port::flag("clock", "")];
        let inputs = clock.iter().chain(inputs).map(|port| net(AtomKind::InputParameter, port));
        let nets = inputs.chain(outputs.iter().map(|port| net(AtomKind::OutputParameter, port))).collect();
        let module = Module {
            instance: String::new(),
            nets,
            children: Vec::new(),
            code: Verilog::Empty,
            is_register: false,
            stays_apart: false,
            wiring: Vec::new(),
        };
        Self { module, drivers: BTreeMap::new() }
    }

    pub fn place(&mut self, name: &str, Part(module): Part) -> &mut Self {
        self.module.children.push(Module { instance: name.into(), ..module });
        self
    }

    pub fn connect(&mut self, to: &str, from: &str) -> &mut Self {
        self.pack(to, [(from.to_owned(), 0)])
    }

    /// Drives `to` with `fields`, each from its bit up, and with zeros.
    pub fn pack(&mut self, to: &str, fields: impl IntoIterator<Item = (String, u32)>) -> &mut Self {
        self.drivers.insert(to.into(), fields.into_iter().collect());
        self
    }

    pub fn finish(mut self) -> std::result::Result<Part, Error> {
        self.module.wiring = self.wiring().map_err(Error::Verilog)?;
        Ok(Part(self.module))
    }

    /// The name and width of each signal that is the assembly's port of `own` kind, or a part's of the other.
    fn signals(&self, own: AtomKind) -> Vec<(String, usize)> {
        let data = |port: &&Net| port.name != "clock";
        let of_parts = self.module.children.iter().flat_map(|part| {
            let ports = part.ports().filter(data).filter(move |port| port.kind != own);
            ports.map(|port| (format!("{}.{}", part.instance, port.name), port.width))
        });
        let ports = self.module.ports().filter(data).filter(|port| port.kind == own);
        ports.map(|port| (port.name.clone(), port.width)).chain(of_parts).collect()
    }

    /// Each driven wire with its value, and then one that tells a linter what is dropped on purpose.
    fn wiring(&self) -> Result<Vec<(String, String)>> {
        let (sources, sinks) = (self.signals(AtomKind::InputParameter), self.signals(AtomKind::OutputParameter));
        if let Some(stray) = self.drivers.keys().find(|name| sinks.iter().all(|(sink, _)| sink != *name)) {
            return Err(format!("`{stray}` cannot be driven"));
        }
        let (mut wiring, mut read) = (Vec::new(), Vec::new());
        for (sink, width) in &sinks {
            let namesake = |(source, _): &&(String, usize)| match sink.split_once('.') {
                Some((_, port)) => source == port,
                None => source.ends_with(&format!(".{sink}")),
            };
            let mut fields = match (self.drivers.get(sink), sources.iter().find(namesake)) {
                (Some(fields), _) => fields.clone(),
                (None, Some((source, same))) if same == width => vec![(source.clone(), 0)],
                _ => return Err(format!("nothing of its name and width drives `{sink}`")),
            };
            fields.sort_by_key(|(_, lowest)| *lowest);
            wiring.push((wire(sink), joined(&fields, *width, &sources).ok_or(format!("{fields:?} misfit `{sink}`"))?));
            read.extend(fields.into_iter().map(|(source, _)| source));
        }
        let unread: Vec<_> = sources.iter().filter(|(name, _)| !read.contains(name)).map(|(n, _)| wire(n)).collect();
        wiring.extend((!unread.is_empty()).then(|| (UNUSED.into(), format!("&{{1'b0, {}}}", unread.join(", ")))));
        Ok(wiring)
    }
}

pub(super) const UNUSED: &str = "unused";

fn wire(signal: &str) -> String {
    signal.replace('.', "_")
}

/// The concatenation of `fields`, lowest first, if they are among `sources` and fit apart in `width` bits.
fn joined(fields: &[(String, u32)], width: usize, sources: &[(String, usize)]) -> Option<String> {
    let (mut pieces, mut filled) = (Vec::new(), 0);
    let zeros = |count: usize| (count > 0).then(|| literal(0, count));
    for (name, lowest) in fields {
        pieces.extend(zeros((*lowest as usize).checked_sub(filled)?));
        pieces.push(wire(name));
        filled = *lowest as usize + sources.iter().find(|(source, _)| source == name)?.1;
    }
    pieces.extend(zeros(width.checked_sub(filled)?));
    pieces.reverse();
    Some(if pieces.len() == 1 { pieces.remove(0) } else { format!("{{{}}}", pieces.join(", ")) })
}
