"""Prints one channel of a capture as JSON, as python-comtrade reads it: read_capture.py FILE.cfg INDEX"""

import json
import math
import sys

import comtrade  # type: ignore[import-untyped]

record = comtrade.load(sys.argv[1])
index = int(sys.argv[2])
channel = record.cfg.analog_channels[index]
volts = [None if math.isnan(value) else value for value in record.analog[index]]
opened = {
    "first_sample": int(record.rec_dev_id.split()[-1]),
    "rate_hz": record.cfg.sample_rates[0][0],
    "trigger_s": record.trigger_time,
    "skew_us": channel.skew,
    "volts": volts,
    "codes": [None if value is None else round((value - channel.b) / channel.a) for value in volts],
}
print(json.dumps(opened))
