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
# Its flickermeter needs 20 s to settle, and its first Pst starts when the clock next shows a whole ten minutes.
FIRST_SAMPLE_US = 1_170_000_000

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
        # At 60 Hz its transform is too short for more orders.
        system.enable_harmonic_calculation(50 if nominal_hz == 50 else 41)
    for start in range(0, len(samples), block):
        for buffer, phase in zip(buffers, samples.T, strict=True):
            buffer.put_data(phase[start : start + block])
        system.process()
        yield start + block, system.output_channels


def samples_per_second(samples: Samples, blocks: Callable[[], Iterator[object]]) -> float:
    """The median of five runs."""

    def run() -> float:
        start = time.perf_counter()
        for _ in blocks():
            pass
        return len(samples) / (time.perf_counter() - start)

    return statistics.median(run() for _ in range(5))


def speed(samples: Samples, nominal_hz: float, unbalance: bool = False) -> float:
    """Samples per second in blocks of five seconds, which suit it best."""
    return samples_per_second(samples, lambda: play(samples, nominal_hz, 5 * RATE_HZ, unbalance))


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


def play_quality(samples: Samples, nominal_hz: float, block: int) -> Iterator[tuple[int, Any]]:
    """As `play`, for one phase with harmonics and flicker. Its clock's ten minutes end when it has settled."""
    buffer, clock = AcqBuffer(), AcqBuffer(dtype=np.int64)
    system = PowerSystem(
        zcd_channel=buffer, input_samplerate=RATE_HZ, nominal_frequency=nominal_hz, nper=round(nominal_hz / 5)
    )
    system.add_phase(u_channel=buffer)
    system.enable_harmonic_calculation()
    system.enable_nper_abs_time_sync(clock)
    system.enable_fluctuation_calculation(VOLTS)
    for start in range(0, len(samples), block):
        volts = samples[start : start + block, 0]
        buffer.put_data(volts)
        clock.put_data(FIRST_SAMPLE_US + np.arange(start, start + len(volts)) * (1_000_000 // RATE_HZ))
        system.process()
        yield start + block, system.output_channels


def speed_with_quality(samples: Samples, nominal_hz: float) -> float:
    """As `speed`."""
    return samples_per_second(samples, lambda: play_quality(samples, nominal_hz, 5 * RATE_HZ))


def spectra(samples: Samples, nominal_hz: float) -> list[dict[str, Any]]:
    """Each settled interval of 10 or 12 cycles, with its harmonics from the fundamental."""
    *_, (end, channels) = play(samples, nominal_hz, 1_000, unbalance=True)
    rms, ends = channels["U1_rms"].read_data_by_acq_sidx(STARTED, end)
    harmonics, _ = channels["U1_H_rms"].read_data_by_acq_sidx(STARTED, end)
    return [
        {"start": first, "end": last, "rms": float(volts), "harmonics": orders[1:].tolist()}
        for (first, last), volts, orders in zip(pairwise(ends.tolist()), rms[1:], harmonics[1:], strict=True)
    ]


def pst(samples: Samples, nominal_hz: float) -> float:
    """Of the first whole ten minutes."""
    *_, (end, channels) = play_quality(samples, nominal_hz, 5 * RATE_HZ)
    return float(channels["U1_pst"].read_data_by_acq_sidx(0, end)[0][0])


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
        "speed-with-quality": speed_with_quality,
        "spectra": spectra,
        "pst": pst,
    }
    samples = np.asfortranarray(np.fromfile(path, dtype="<f4").reshape(-1, int(phases)))
    print(json.dumps(answers[question](samples, float(nominal_hz))))


if __name__ == "__main__":
    main()
