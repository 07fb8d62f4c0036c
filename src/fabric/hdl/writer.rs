//! Lays out each module's text.

use rust_hdl::prelude::{AtomKind, TypeKind, Verilog};

use super::assembly::UNUSED;
use super::expression::{Result, Role, Scope, Symbol, literal, mask, select};
use super::statement::{clocked, driver, translate};
use super::tree::{Module, Net, reserved};

/// Synthesis keeps a local signal whose name starts so, and with it the way that the logic was cut into LUTs.
const KEPT: &str = "kept_";

const PREAMBLE: &str = "\
`default_nettype none
// One file holds a whole hierarchy, so only its top module can share the file's name.
/* verilator lint_off DECLFILENAME */
";
const POSTAMBLE: &str = "
/* verilator lint_on DECLFILENAME */
`default_nettype wire
";

pub fn write(top: &Module, name: &str) -> Result<String> {
    let mut text = String::from(PREAMBLE);
    write_hierarchy(top, name, &mut text)?;
    Ok(text + POSTAMBLE)
}

fn write_hierarchy(module: &Module, name: &str, text: &mut String) -> Result<()> {
    let body = match &module.code {
        Verilog::Wrapper(leaf) => Ok(leaf.code.lines().map(|line| format!("    {line}")).collect()),
        Verilog::Combinatorial(_) => logic(module, name),
        Verilog::Empty if !module.wiring.is_empty() => structure(module, name),
        _ => Err("it is neither `#[hdl_gen]` logic, a `DFF` nor a `Verilog::Wrapper` leaf".into()),
    };
    let body: Vec<String> = body.map_err(|problem| format!("in `{name}`, {problem}"))?;
    let ports: Vec<_> = module.ports().map(port_declaration).collect();
    let attribute = if module.stays_apart { "(* keep_hierarchy *)\n" } else { "" };
    *text += &format!("\n{attribute}module {name} (\n{}\n);\n{}\nendmodule\n", ports.join(",\n"), body.join("\n"));
    submodules(module).try_for_each(|child| write_hierarchy(child, &format!("{name}__{}", child.instance), text))
}

fn submodules(module: &Module) -> impl Iterator<Item = &Module> {
    module.children.iter().filter(|child| !child.is_register)
}

fn port_declaration(port: &Net) -> String {
    let direction = match port.kind {
        AtomKind::InputParameter => "input ",
        AtomKind::InOutParameter => "inout ",
        _ => "output",
    };
    format!("    {direction} wire {}{}", range(port.width), port.name)
}

fn range(width: usize) -> String {
    if width == 1 { String::new() } else { format!("[{}:0] ", width - 1) }
}

/// Every name that a module's logic can use.
fn scope_of(module: &Module) -> Result<Scope> {
    let mut scope = Scope::default();
    let mut declare = |name: String, net: &Net, role: Role| {
        match &net.datatype {
            TypeKind::Bits(_) => {}
            TypeKind::Enum(labels) => scope.symbols.extend((0..).zip(labels).map(|(code, label)| {
                (label.replace("::", "_"), Symbol { width: net.width, role: Role::Constant(code), read: 0 })
            })),
            _ => return Err(format!("`{name}` is `Signed` or a struct")),
        }
        if reserved(&name) || scope.symbols.insert(name.clone(), Symbol { width: net.width, role, read: 0 }).is_some() {
            return Err(format!("the name `{name}` is reserved or used twice"));
        }
        Ok(())
    };
    for net in &module.nets {
        let role = match net.kind {
            // Nothing can drive a bidirectional port, so it only keeps a pin floating.
            AtomKind::InputParameter | AtomKind::InOutParameter => Role::Source,
            AtomKind::Constant => Role::Constant(net.value),
            AtomKind::OutputParameter | AtomKind::LocalSignal => Role::Wire,
            _ => return Err(format!("`{}` is of a kind that has no translation", net.name)),
        };
        declare(net.name.clone(), net, role)?;
    }
    for child in &module.children {
        for port in child.ports().filter(|port| port.name != "clock") {
            let role = match port.kind {
                AtomKind::InputParameter if child.is_register => Role::Next,
                AtomKind::InputParameter => Role::Wire,
                _ => Role::Source,
            };
            declare(format!("{}_{}", child.instance, port.name), port, role)?;
        }
    }
    match submodules(module).find(|child| reserved(&child.instance) || scope.symbols.contains_key(&child.instance)) {
        Some(child) => Err(format!("the name `{}` is reserved or used twice", child.instance)),
        None => Ok(scope),
    }
}

fn logic(module: &Module, name: &str) -> Result<Vec<String>> {
    let Verilog::Combinatorial(code) = &module.code else { return Ok(Vec::new()) };
    let mut scope = scope_of(module)?;
    let statements = translate(code, &mut scope)?;
    let is_register = |name: &str| {
        let next = name.strip_suffix("_q").and_then(|stem| scope.symbols.get(&format!("{stem}_d")));
        next.is_some_and(|next| next.role == Role::Next)
    };
    let is_port = |name: &str| module.ports().any(|port| port.name == name);

    let (mut constants, mut registers, mut wires, mut assigns) = (vec![], vec![], vec![], vec![]);
    for (name, symbol) in &scope.symbols {
        let (range, width) = (range(symbol.width), symbol.width);
        match symbol.role {
            Role::Constant(value) if symbol.read != 0 => {
                constants.push(format!("    localparam [{}:0] {name} = {};", width - 1, literal(value, width)));
            }
            Role::Source if is_register(name) => {
                registers.push(format!("    reg {range}{name};\n    initial {name} = {};", literal(0, width)))
            }
            Role::Wire if name.starts_with(KEPT) => wires.push(format!("    (* keep *) wire {range}{name};")),
            Role::Source | Role::Wire if !is_port(name) => wires.push(format!("    wire {range}{name};")),
            _ => {}
        }
        if symbol.role == Role::Wire {
            let value = driver(&statements, name, None).ok_or(format!("`{name}` is not assigned on every path"))?;
            assigns.push(format!("    assign {name} = {value};"));
        }
    }
    let mut clocked = clocked(&statements, 2);
    if !clocked.is_empty() {
        clocked.insert(0, "    always @(posedge clock) begin".into());
        clocked.push("    end".into());
    }
    let instances = submodules(module).flat_map(|child| instance(child, name)).collect();
    let sections = [constants, registers, wires, instances, assigns, clocked, unread_bits(module, &scope)];
    Ok(sections.into_iter().filter(|lines| !lines.is_empty()).collect::<Vec<_>>().join(&String::new()))
}

fn structure(module: &Module, name: &str) -> Result<Vec<String>> {
    let is_port = |name: &str| module.ports().any(|port| port.name == name);
    let wires = scope_of(module)?.symbols.into_iter().filter(|(name, _)| !is_port(name));
    let wires = wires.map(|(name, symbol)| format!("    wire {}{name};", range(symbol.width))).collect();
    let assign = |(wire, value): &(String, String)| {
        format!("    {} {wire} = {value};", if wire == UNUSED { "wire" } else { "assign" })
    };
    let instances = submodules(module).flat_map(|child| instance(child, name)).collect();
    Ok([wires, instances, module.wiring.iter().map(assign).collect::<Vec<_>>()].join(&String::new()))
}

fn instance(child: &Module, parent: &str) -> Vec<String> {
    let instance = &child.instance;
    let connect = |port: &Net| match port.name.as_str() {
        "clock" => "        .clock(clock)".into(),
        name => format!("        .{name}({instance}_{name})"),
    };
    let connections: Vec<String> = child.ports().map(connect).collect();
    vec![format!("    {parent}__{instance} {instance} ("), connections.join(",\n"), "    );".into()]
}

/// Lists the bits that nothing reads, under the name that tells a linter they are dropped on purpose.
fn unread_bits(module: &Module, scope: &Scope) -> Vec<String> {
    let is_local = |name: &str| module.nets.iter().any(|net| net.name == name && net.kind == AtomKind::LocalSignal);
    let mut parts = Vec::new();
    for (name, symbol) in &scope.symbols {
        if name == "clock" || !(symbol.role == Role::Source || is_local(name)) {
            continue;
        }
        let mut unread = !symbol.read & mask(symbol.width);
        while unread != 0 {
            let offset = unread.trailing_zeros() as usize;
            let width = (unread >> offset).trailing_ones() as usize;
            parts.push(select(name, symbol.width, offset, width));
            unread &= !(mask(width) << offset);
        }
    }
    if parts.is_empty() { parts } else { vec![format!("    wire unused = &{{1'b0, {}}};", parts.join(", "))] }
}
