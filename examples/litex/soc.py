"""A LiteX system: a VexRiscv, a UART, a gridsense core, and a memory of samples that stands in for a converter."""

from types import ModuleType
from typing import Any

from litex.build.generic_platform import Pins, Subsignal
from litex.build.io import CRG
from litex.build.sim import SimPlatform
from litex.build.sim.platform import SimFinish
from litex.soc.integration.soc_core import SoCCore
from migen import If, Memory, Signal

CLOCK_HZ = 12_000_000


def make_soc(wrapper: ModuleType, codes: list[int]) -> Any:
    """`wrapper` is the generated gridsense_litex.py, and `codes` is what the converter gives."""
    serial = [
        Subsignal(f"{end}_{name}", Pins(width))
        for end in ("source", "sink")
        for name, width in (("valid", 1), ("ready", 1), ("data", 8))
    ]
    platform = SimPlatform("sim", [("sys_clk", 0, Pins(1)), ("serial", 0, *serial)])
    soc = SoCCore(
        platform,
        CLOCK_HZ,
        cpu_variant="lite",
        bus_standard=wrapper.BUS_STANDARD,
        integrated_rom_size=0x8000,
        uart_name="sim",
        with_timer=False,
    )
    soc.crg = CRG(platform.request("sys_clk"))
    soc.sim = SimFinish()

    core = wrapper.add_gridsense(soc)
    valid, code = add_converter(soc, codes, CLOCK_HZ // wrapper.INPUT_RATE_HZ)
    soc.comb += [core.in_valid.eq(valid), core.sample.eq(code)]
    return soc


def add_converter(soc: Any, codes: list[int], clocks_apart: int) -> tuple[Any, Any]:
    """Returns a strobe and a code, as the driver of a real converter would."""
    memory = Memory(16, len(codes), init=[code & 0xFFFF for code in codes], name="mains")
    port = memory.get_port()
    soc.specials += memory, port
    valid, clocks = Signal(), Signal(max=clocks_apart)
    soc.comb += valid.eq(clocks == clocks_apart - 1)
    soc.sync += If(valid, clocks.eq(0), port.adr.eq(port.adr + 1)).Else(clocks.eq(clocks + 1))
    return valid, port.dat_r
