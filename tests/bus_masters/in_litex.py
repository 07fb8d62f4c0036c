"""Usage: in_litex.py MODULE CLOCK_HZ. Adds the current folder's wrapper to a LiteX system, and checks its wiring."""

import importlib
import logging
import re
import sys
from pathlib import Path

from litex.build.sim import SimPlatform
from litex.soc.integration.soc_core import SoCMini
from migen import Instance


def declared_ports(module: str) -> dict[str, tuple[bool, int]]:
    """Whether each is an input, and its width."""
    header = re.search(rf"^module {module}\s*\((.*?)\);", Path(f"{module}.v").read_text(), re.MULTILINE | re.DOTALL)
    assert header is not None
    ports = re.findall(r"(input|output)\s+\w+\s+(?:signed\s+)?(?:\[(\d+):0\]\s*)?(\w+)", header[1])
    return {name: (direction == "input", int(top or 0) + 1) for direction, top, name in ports}


def main() -> None:
    module, clock_hz = sys.argv[1], float(sys.argv[2])
    logging.disable(logging.INFO)
    sys.path.insert(0, ".")
    soc = SoCMini(SimPlatform("sim", []), clock_hz)
    core = importlib.import_module(f"{module}_litex").add_gridsense(soc)

    (instance,) = core._fragment.specials
    wired = {
        item.name: (isinstance(item, Instance.Input), 1 if item.name in ("clock", "reset") else len(item.expr))
        for item in instance.items
    }
    declared = declared_ports(module)
    assert wired == declared, set(wired.items()) ^ set(declared.items())
    assert [Path(source[0]) for source in soc.platform.sources] == [Path(f"{module}.v").resolve()]
    assert not soc.bus.regions["gridsense"].cached
    print(f"wired {len(wired)} ports")


if __name__ == "__main__":
    main()
