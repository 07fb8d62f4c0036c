//! The CMSIS SVD file.

use super::described;
use crate::bus::map::{ADDRESS_BITS, Access, Field, Register, VERSION};
use crate::host::generate::{Subject, origin};
use crate::host::report::escape;

pub fn write(subject: &Subject, registers: &[Register]) -> String {
    let registers: String = registers.iter().map(|register| element(subject, register)).collect();
    format!(
        r#"<?xml version="1.0" encoding="utf-8"?>
<device schemaVersion="1.3">
  <name>{name}</name>
  <version>{VERSION}</version>
  <description>{origin} Set baseAddress to where your system has the core.</description>
  <addressUnitBits>8</addressUnitBits>
  <width>32</width>
  <size>32</size>
  <resetMask>0xffffffff</resetMask>
  <peripherals>
    <peripheral>
      <name>{upper}</name>
      <description>{purpose}</description>
      <baseAddress>0x80000000</baseAddress>
      <addressBlock><offset>0</offset><size>{size:#x}</size><usage>registers</usage></addressBlock>
      <registers>
{registers}      </registers>
    </peripheral>
  </peripherals>
</device>
"#,
        name = subject.module(),
        upper = subject.module().to_uppercase(),
        origin = escape(origin("", subject.command).trim()),
        purpose = subject.block.purpose,
        size = 4 << ADDRESS_BITS,
    )
}

fn element(subject: &Subject, register: &Register) -> String {
    let (access, on_write) = match register.access {
        Access::ReadOnly => ("read-only", String::new()),
        Access::WriteOnly => ("write-only", String::new()),
        Access::ReadWrite => ("read-write", String::new()),
        Access::WriteOneToClear => ("read-write", "<modifiedWriteValues>oneToClear</modifiedWriteValues>".into()),
        Access::Setting { lowest, highest, .. } => (
            "read-write",
            format!(
                "<writeConstraint><range><minimum>{lowest}</minimum><maximum>{highest}</maximum></range></writeConstraint>"
            ),
        ),
    };
    let whole = [Field { name: "VALUE".into(), lowest_bit: 0, width: register.width, meaning: "The number." }];
    let field = |Field { name, lowest_bit, width, meaning }: &Field| {
        format!(
            "            <field><name>{name}</name><description>{}</description>\
             <bitOffset>{lowest_bit}</bitOffset><bitWidth>{width}</bitWidth>{on_write}</field>\n",
            escape(meaning)
        )
    };
    let (row, index) = match register.count {
        1 => (String::new(), ""),
        count => (format!("<dim>{count}</dim><dimIncrement>{}</dimIncrement>", 4 * register.stride), "%s"),
    };
    format!(
        "        <register>
          {row}<name>{}{index}</name>
          <description>{}</description>
          <addressOffset>{:#x}</addressOffset>
          <access>{access}</access>
          <resetValue>{:#x}</resetValue>
          <fields>
{}          </fields>
        </register>
",
        register.name,
        escape(&described(subject, register)),
        register.offset(),
        register.after_reset,
        if register.fields.is_empty() { &whole[..] } else { &register.fields }.iter().map(field).collect::<String>(),
    )
}
