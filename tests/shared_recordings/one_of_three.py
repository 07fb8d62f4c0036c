#!/usr/bin/env python3
"""Stands in for `gridsense run --channel N --json`, and gives that phase's verdicts from the three-phase core."""

import json
import os
import subprocess
import sys

arguments = sys.argv[1:]
at = arguments.index("--channel")
phase = int(arguments[at + 1])
arguments[at : at + 2] = ["--phases", "1,2,3"]
summary = json.loads(subprocess.run([os.environ["GRIDSENSE"], *arguments], stdout=subprocess.PIPE, check=True).stdout)
json.dump({"verdicts": [verdict for verdict in summary["verdicts"] if verdict["phase"] == phase]}, sys.stdout)
