"""Answers one question about pqopen-lib for peer.rs: peer.py speed|readings|fault SAMPLES NOMINAL_HZ.

The samples are little-endian float32 volts at 10 kHz, of a 230 V grid. The answer is JSON.
"""

import json
import statistics
import sys
import time
from collections.abc import Iterator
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

Samples = NDArray[np.float32]


def play(samples: Samples, nominal_hz: float, block: int) -> Iterator[tuple[int, Any]]:
    """Yields the samples given so far and the output channels, after each block."""
    buffer = AcqBuffer()
    system = PowerSystem(zcd_channel=buffer, input_samplerate=RATE_HZ, nominal_frequency=nominal_hz)
    system.add_phase(u_channel=buffer, name="1")
    for start in range(0, len(samples), block):
        buffer.put_data(samples[start : start + block])
        system.process()
        yield start + block, system.output_channels


def speed(samples: Samples, nominal_hz: float) -> float:
    """Samples per second in blocks of five seconds, which suit it best: the median of five runs."""

    def run() -> float:
        start = time.perf_counter()
        for _ in play(samples, nominal_hz, 5 * RATE_HZ):
            pass
        return len(samples) / (time.perf_counter() - start)

    return statistics.median(run() for _ in range(5))


def readings(samples: Samples, nominal_hz: float) -> list[list[float]]:
    """Each settled frequency, and each settled Urms(1/2)."""
    *_, (end, channels) = play(samples, nominal_hz, 1_000)
    return [channels[name].read_data_by_acq_sidx(SETTLED, end)[0].tolist() for name in ("Freq", "U1_1p_hp_rms")]


def fault(samples: Samples, nominal_hz: float) -> int | None:
    """The sample by which a half-cycle RMS beyond 10% has been output, given a millisecond at a time."""
    for end, channels in play(samples, nominal_hz, 10):
        if end > STARTED:
            values, _ = channels["U1_hp_rms"].read_data_by_acq_sidx(STARTED, end)
            if np.any(np.abs(values / VOLTS - 1) > 0.1):
                return end - 1
    return None


def main() -> None:
    question, path, nominal_hz = sys.argv[1:]
    answer = {"speed": speed, "readings": readings, "fault": fault}[question]
    print(json.dumps(answer(np.fromfile(path, dtype="<f4"), float(nominal_hz))))


if __name__ == "__main__":
    main()
