"""Prints the seconds that EPRI's OpenDER takes to trip after each step from a nominal grid.

Arguments: a category such as CAT_II, then each step as PER_UNIT_VOLTS,HERTZ.
"""

import sys
from functools import cache

from opender import DER, DER_PV, DERCommonFileFormat  # type: ignore[import-untyped]

COARSE_S = 1.0
FINE_S = 0.004
LONGEST_S = 400.0


def time_to_trip(settings: DERCommonFileFormat, volts_pu: float, hz: float, coarse_until_s: float) -> float:
    der = DER_PV(settings)
    DER.t_s = COARSE_S
    der.update_der_input(p_dc_pu=1.0, v_pu=1.0, f=60.0)
    der.run()
    der.update_der_input(v_pu=volts_pu, f=hz)
    elapsed_s = 0.0
    while der.der_status != "Trip" and elapsed_s < LONGEST_S:
        DER.t_s = COARSE_S if elapsed_s < coarse_until_s else FINE_S
        der.run()
        elapsed_s += DER.t_s
    return elapsed_s


def main() -> None:
    settings = DERCommonFileFormat()
    settings.NP_ABNORMAL_OP_CAT = sys.argv[1]

    @cache
    def measure(step: str) -> float:
        volts_pu, hz = map(float, step.split(","))
        # The first pass finds the second, and the next one the moment in it.
        roughly_s = time_to_trip(settings, volts_pu, hz, LONGEST_S)
        return time_to_trip(settings, volts_pu, hz, roughly_s - COARSE_S)

    for step in sys.argv[2:]:
        print(measure(step))


if __name__ == "__main__":
    main()
