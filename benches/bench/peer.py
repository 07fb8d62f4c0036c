"""Answers one question about pqopen-lib for the benchmark: peer.py QUESTION SAMPLES NOMINAL_HZ PHASES.

The samples are little-endian float32 volts at 10 kHz, of a 230 V grid, with one of each phase in turn.
The answer is JSON.
"""

import json
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
from daqopen.channelbuffer import AcqBuffer
from numpy.typing import NDArray
from pqopen.powersystem import PowerSystem

RATE_HZ = 10_000
VOLTS = 230.0
SETTLED = 5_000
# Its zero-crossing detector gives nonsense for the first cycles.
STARTED = 1_500

# A column for each phase.
Samples = NDArray[np.float32]


def play(samples: Samples, nominal_hz: float, block: int, unbalance: bool = False) -> Iterator[tuple[int, Any]]:
    """Yields the samples given so far and the output channels, after each block."""
    buffers = [AcqBuffer() for _ in samples.T]
    system = PowerSystem(
        zcd_channel=buffers[0], input_samplerate=RATE_HZ, nominal_frequency=nominal_hz, nper=round(nominal_hz / 5)
    )
    for buffer in buffers:
        system.add_phase(u_channel=buffer)
    if unbalance:
        system.enable_harmonic_calculation()
    for start in range(0, len(samples), block):
        for buffer, phase in zip(buffers, samples.T, strict=True):
            buffer.put_data(phase[start : start + block])
        system.process()
        yield start + block, system.output_channels


def speed(samples: Samples, nominal_hz: float, unbalance: bool = False) -> float:
    """Samples per second in blocks of five seconds, which suit it best: the median of five runs."""

    def run() -> float:
        start = time.perf_counter()
        for _ in play(samples, nominal_hz, 5 * RATE_HZ, unbalance):
            pass
        return len(samples) / (time.perf_counter() - start)

    return statistics.median(run() for _ in range(5))


def readings(samples: Samples, nominal_hz: float) -> list[list[float]]:
    """Each settled frequency, and each settled Urms(1/2)."""
    *_, (end, channels) = play(samples, nominal_hz, 1_000)
    return [channels[name].read_data_by_acq_sidx(SETTLED, end)[0].tolist() for name in ("Freq", "U1_1p_hp_rms")]


def intervals(samples: Samples, nominal_hz: float) -> list[dict[str, Any]]:
    """The readings of three phases over each settled interval of 10 or 12 cycles."""
    *_, (end, channels) = play(samples, nominal_hz, 1_000, unbalance=True)

    def mean(name: str, first: int, last: int) -> float:
        return float(np.mean(channels[name].read_data_by_acq_sidx(first + 1, last + 1)[0], dtype=np.float64))

    _, ends = channels["U1_rms"].read_data_by_acq_sidx(STARTED, end)
    found = [
        {
            "start": first,
            "end": last,
            "rms": [mean(f"U{phase}_rms", first, last) for phase in (1, 2, 3)],
            "hz": mean("Freq", first, last),
            "u2": mean("U_unbal_2", first, last),
            "u0": mean("U_unbal_0", first, last),
        }
        for first, last in pairwise(ends.tolist())
    ]
    # A dead line has no unbalance.
    return [interval for interval in found if np.isfinite(interval["u2"])]


def fault(samples: Samples, nominal_hz: float) -> int | None:
    """The sample by which a half-cycle RMS beyond 10% has been output, given a millisecond at a time."""
    for end, channels in play(samples, nominal_hz, 10):
        if end > STARTED:
            values, _ = channels["U1_hp_rms"].read_data_by_acq_sidx(STARTED, end)
            if np.any(np.abs(values / VOLTS - 1) > 0.1):
                return end - 1
    return None


def main() -> None:
    question, path, nominal_hz, phases = sys.argv[1:]
    answers: dict[str, Callable[[Samples, float], object]] = {
        "speed": speed,
        "speed-with-unbalance": partial(speed, unbalance=True),
        "readings": readings,
        "intervals": intervals,
        "fault": fault,
    }
    samples = np.asfortranarray(np.fromfile(path, dtype="<f4").reshape(-1, int(phases)))
    print(json.dumps(answers[question](samples, float(nominal_hz))))


if __name__ == "__main__":
    main()
