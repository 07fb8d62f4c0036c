//! The outer module of an image that has a PLL, or ports without a pin.

/// The inner module's input for the PLL's lock.
const LOCK_PORT: &str = "clock_locked_0";

/// The module `name`, which has the pins of `inner` but for its `unplaced` outputs. `verilog` starts with `inner`.
pub fn module(name: &str, inner: &str, verilog: &str, pll: Option<String>, unplaced: &[String]) -> String {
    let header = verilog.lines().skip_while(|line| !line.starts_with("module ")).skip(1);
    let declarations = header.take_while(|line| *line != ");").map(|line| line.trim_end_matches(','));
    let (mut pins, mut connections, mut body) = (Vec::new(), Vec::new(), String::new());
    if let Some(pll) = &pll {
        body = format!("    wire raised_clock;\n    wire clock_locked;\n{pll}\n");
    }
    for declaration in declarations {
        let port = declaration.rsplit(' ').next().unwrap_or_default();
        let wire = match port {
            LOCK_PORT => "clock_locked".into(),
            _ if unplaced.iter().any(|other| other == port) => {
                body += &format!("    wire unused_{port};\n");
                format!("unused_{port}")
            }
            _ => {
                pins.push(declaration);
                if port == "clock" && pll.is_some() { "raised_clock" } else { port }.into()
            }
        };
        connections.push(format!("        .{port}({wire})"));
    }
    let (pins, connections) = (pins.join(",\n"), connections.join(",\n"));
    format!("module {name} (\n{pins}\n);\n{body}    {inner} inner (\n{connections}\n    );\nendmodule\n")
}
