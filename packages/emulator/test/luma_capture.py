"""Prints, as JSON, what luma.oled puts on the bus for a picture and then for a patch of it.

Usage: luma_capture.py DEVICE WIDTH HEIGHT
"""

import json
import random
import sys

from luma.oled import device as devices
from PIL import Image


class Recorder:
    """Stands in for the serial interface."""

    def __init__(self):
        self.events = []

    def command(self, *values):
        self.events.append({"kind": "command", "bytes": list(values)})

    def data(self, values):
        self.events.append({"kind": "data", "bytes": list(values)})

    def cleanup(self):
        pass

    def take(self):
        events, self.events = self.events, []
        return events


def show(device, levels, top):
    # Each gray is the middle of its level, so luma's rounding cannot move it.
    grays = bytes(255 * level if top == 1 else 16 * level + 8 for level in levels)
    device.display(Image.frombytes("L", device.size, grays).convert(device.mode))


def main(name, width, height):
    bus = Recorder()
    device = getattr(devices, name)(bus, width=width, height=height)
    top = 1 if device.mode == "1" else 15
    noise = random.Random(1)
    levels = [noise.randint(0, top) for _ in range(width * height)]
    frames = [{"events": bus.take(), "levels": [0] * len(levels)}]
    for _ in range(2):
        show(device, levels, top)
        frames.append({"events": bus.take(), "levels": list(levels)})
        for y in range(9, 20):
            for x in range(37, 70):
                levels[y * width + x] = noise.randint(0, top)
    json.dump(frames, sys.stdout)


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
