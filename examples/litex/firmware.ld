/* The symbols are those that LiteX's crt0.S needs. toolchain.py puts the system's regions in front of this file. */

ENTRY(_start)

SECTIONS {
    .text : { KEEP(*crt0*(.text)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) . = ALIGN(4); } > rom
    .data : { _fdata = .; *(.data .data.* .sdata .sdata.*) . = ALIGN(4); _edata = .; } > sram AT > rom
    .bss (NOLOAD) : { _fbss = .; *(.bss .bss.* .sbss .sbss.*) . = ALIGN(4); _ebss = .; } > sram
    /DISCARD/ : { *(.eh_frame .eh_frame_hdr) }
}

_fdata_rom = LOADADDR(.data);
_fstack = ORIGIN(sram) + LENGTH(sram);
