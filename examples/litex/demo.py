"""Plays two dips into the system of soc.py, and fails unless its firmware reports the deeper one alone."""

import argparse
import importlib
import logging
import math
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from soc import CLOCK_HZ, make_soc
from toolchain import build_firmware, build_simulator, run

SECONDS = 0.8
VOLTS, HZ = 230.0, 50.0
# The converter of the default settings has 12 bits, and its full scale is 1.5 nominal peaks.
PEAK_CODE, UNUSED_BITS = 2048 / 1.5, 4


@dataclass(frozen=True)
class Dip:
    start_s: float
    duration_s: float
    share: float


# The core is generated with levels of 90%, so only the firmware's change to 70% hides the first.
HIDDEN, REPORTED = Dip(0.305, 0.1, 0.8), Dip(0.555, 0.1, 0.5)

TRANSCRIPT = """\
sag level 90.0%, now 70.0%
mains # V at # Hz
sag interrupt at # s
dip from # s for # s to # V
done
"""
# The range of each #. An event is timed on the RMS of one cycle, every half cycle.
RANGES = {
    "voltage": (VOLTS - 0.5, VOLTS + 0.5),
    "frequency": (HZ - 0.02, HZ + 0.02),
    "interrupt's time": (REPORTED.start_s, REPORTED.start_s + 0.25 / HZ),
    "dip's start": (REPORTED.start_s, REPORTED.start_s + 1.5 / HZ),
    "dip's duration": (REPORTED.duration_s - 1 / HZ, REPORTED.duration_s + 1 / HZ),
    "dip's voltage": (REPORTED.share * VOLTS - 0.5, REPORTED.share * VOLTS + 0.5),
}


def code_at(time_s: float) -> int:
    share = next((dip.share for dip in (HIDDEN, REPORTED) if 0 <= time_s - dip.start_s < dip.duration_s), 1.0)
    return round(share * PEAK_CODE * math.sin(math.tau * HZ * time_s)) << UNUSED_BITS


def check(printed: str) -> None:
    numbers = re.fullmatch(r"(\d+\.\d+)".join(map(re.escape, TRANSCRIPT.split("#"))), printed)
    if numbers is None:
        sys.exit(f"error: the firmware should have printed, with a number for each #:\n{TRANSCRIPT}")
    for (name, (lowest, highest)), number in zip(RANGES.items(), numbers.groups(), strict=True):
        if not lowest <= float(number) <= highest:
            sys.exit(f"error: the {name} is {number}, and should be from {lowest:g} to {highest:g}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="what `gridsense generate` wrote, with only `bus.kind` set")
    folder = parser.parse_args().folder.resolve()
    if not (folder / "gridsense_litex.py").is_file():
        sys.exit(f"error: {folder} has no gridsense_litex.py; generate a core there with `bus.kind` set")
    sys.path.insert(0, str(folder))
    wrapper = importlib.import_module("gridsense_litex")

    logging.disable(logging.INFO)
    rate_hz = wrapper.INPUT_RATE_HZ
    soc = make_soc(wrapper, [code_at(sample / rate_hz) for sample in range(round(SECONDS * rate_hz))])
    soc.init_rom("rom", build_firmware(soc, folder))
    printed = run([build_simulator(soc, folder), str(round(SECONDS * CLOCK_HZ))], folder)
    print(printed, end="", flush=True)
    check(printed)


if __name__ == "__main__":
    main()
