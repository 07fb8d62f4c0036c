"""Prints the seconds that EPRI's OpenDER takes to cease and to trip after each step from a balanced nominal grid.

Arguments: a category such as CAT_II, then each step as the three phases' PER_UNIT_VOLTS,RADIANS, joined by commas.
"""

import sys

from opender import DER, DER_PV, DERCommonFileFormat  # type: ignore[import-untyped]

STEP_S = 0.004
LONGEST_S = 2.5


def main() -> None:
    settings = DERCommonFileFormat()
    settings.NP_ABNORMAL_OP_CAT = sys.argv[1]
    DER.t_s = STEP_S
    for step in sys.argv[2:]:
        numbers = [float(number) for number in step.split(",")]
        der = DER_PV(settings)
        der.update_der_input(p_dc_pu=1.0, v_pu=1.0, f=60.0)
        der.run()
        der.update_der_input(v_pu=numbers[0::2], theta=numbers[1::2])
        first_s: dict[str, float] = {}
        for index in range(round(LONGEST_S / STEP_S)):
            der.run()
            first_s.setdefault(der.der_status, (index + 1) * STEP_S)
        print(first_s.get("Momentary Cessation", "inf"), first_s.get("Trip", "inf"))


if __name__ == "__main__":
    main()
