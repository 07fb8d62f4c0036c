"""Plays script.json against gridsense.v, both in the current folder. It fails if the bench does."""

import sys

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner


def main() -> None:
    runner = get_runner("icarus")
    runner.build(sources=["gridsense.v"], hdl_toplevel="gridsense", timescale=("1ns", "1ns"), always=True)
    quiet = {"COCOTB_LOG_LEVEL": "WARNING", "GPI_LOG_LEVEL": "ERROR", "PYTHONWARNINGS": "ignore::DeprecationWarning"}
    results = runner.test(test_module="bench", hdl_toplevel="gridsense", test_dir=".", seed=1, extra_env=quiet)
    tests, failures = get_results(results)
    if (tests, failures) != (1, 0):
        sys.exit("the bench failed")


if __name__ == "__main__":
    main()
