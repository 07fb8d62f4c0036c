//! The data sheet's register map.

use super::described;
use crate::bus::map::{Access, Register, VERSION};
use crate::host::generate::Subject;
use crate::host::render::table::Table;

const RESULTS: &str = "\
- **The meter's results** are the last whole group of each kind, and a group's interrupt comes as it is replaced. What is
  read of a group belongs together if its `END` is the same before and after. Every group's `STATUS` has the same
  fields. Unlisted words from 0x1000 up read as 0.
";

pub fn write(subject: &Subject, registers: &[Register]) -> String {
    let row = |register: &Register| {
        let access = match register.access {
            Access::ReadOnly => "read",
            Access::WriteOnly => "write",
            Access::ReadWrite | Access::WriteOneToClear => "read, write",
            Access::Setting { .. } => "setting",
        };
        let (offset, name) = (format!("{:#05x}", register.offset()), format!("`{}`", register.name));
        vec![offset, name, access.into(), register.after_reset.to_string(), described(subject, register)]
    };
    let is_repeated = |register: &&Register| {
        let name = register.name.as_str();
        name == "IRQ_ENABLE" || (name.starts_with("QUALITY") && name != "QUALITY_INTERVAL_STATUS")
    };
    let fields = registers.iter().filter(|register| !is_repeated(register)).flat_map(|register| {
        register.fields.iter().map(|field| {
            let top = if field.width > 1 { format!("{}:", field.lowest_bit + field.width - 1) } else { String::new() };
            let bits = format!("{top}{}", field.lowest_bit);
            vec![format!("`{}`", register.name), bits, format!("`{}`", field.name), field.meaning.into()]
        })
    });
    let (name, timing) = (&subject.design.settings().name, subject.block.timing(subject.design));
    format!(
        "## Registers

This is version {VERSION} of the map, which `{name}.h` and `{name}.svd` have too. Offsets are in bytes, and every register has
32 bits. An access to any other address, or a write to a register that is only read, ends with a bus error.

- **Readings** are copied after each sample, in the {rest} clocks for which `ready` stays low and an access waits. For several
  of one sample, write 1 to `HOLD`, read them, and write 0. They are new again after the next sample.
- **A setting** is staged by its write, and `COMMAND` applies all that are staged together. A write is refused, and sets
  `REFUSED`, if it is out of range, if a commit is still waiting, or if it is locked. The rest of its set stays staged, and
  the next commit would apply it, unless it is written back as `{name}_apply` does.
- **A timer that is running** keeps the delay that it began with. After a trip, `permit` waits at least for the reconnect delay
  that was in force then. `RESTART` shortens neither that nor the first one after reset.
{results}
The other sections give the settings after reset. `gridsense writes` turns a settings file into the writes that load it.

{map}
`IRQ_ENABLE` has the fields of `IRQ_PENDING`.

{fields}
",
        rest = timing.rest,
        results = if subject.has_meter() { RESULTS } else { "" },
        map = Table::new(&["Offset", "Register", "Access", "After reset", "Meaning"], registers.iter().map(row)).to_markdown(),
        fields = Table::new(&["Register", "Bits", "Field", "Meaning"], fields).to_markdown(),
    )
}
