"""Runs luma.oled on a bus that only counts. Reads one request as JSON, and prints the answer as JSON."""

import base64
import json
import sys
import time
from importlib.metadata import version

from luma.core.framebuffer import diff_to_previous
from luma.core.render import canvas
from luma.oled import device as devices
from PIL import Image, ImageFont


class CountingBus:
    count = 0

    def command(self, *values):
        self.count += len(values)

    def data(self, values):
        self.count += len(values)

    def cleanup(self):
        pass


def milliseconds(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return (time.perf_counter() - start) * 1000


def play(panel, frames, rounds, segments=None):
    """The bytes for all frames but the first, and the time of each `display` in each round."""
    times = []
    for _ in range(rounds):
        bus = CountingBus()
        options = {"framebuffer": diff_to_previous(segments)} if segments else {}
        device = getattr(devices, panel)(bus, **options)
        first, *rest = (Image.frombytes("L", device.size, base64.b64decode(f)).convert(device.mode) for f in frames)
        device.display(first)
        bus.count = 0
        times.append([milliseconds(device.display, image) for image in rest])
    return {"bytes": bus.count, "rounds": times}


def draw_tiles(draw, font, labels, values):
    for index, (label, value) in enumerate(zip(labels, values)):
        x, y = index % 3 * 43, 14 + index // 3 * 25
        draw.rectangle((x, y, x + 41, y + 24), outline="#555")
        draw.text((x + 2, y + 1), label, font=font, fill="#bbb")
        draw.text((x + 40 - font.getlength(value), y + 12), value, font=font, fill="white")


def draw_menu(draw, font, labels, values):
    draw.rectangle((0, 16, 127, 27), fill="white")
    for index, (label, value) in enumerate(zip(labels, values)):
        y = 16 + 12 * index
        draw.text((3, y), label, font=font, fill="white" if index else "black")
        draw.text((125 - font.getlength(value), y), value, font=font, fill="#bbb" if index else "black")


def redraw(screen, title, labels, values, changing, changes):
    """The time to draw and send a whole SSD1325 screen, for each change of one value."""
    device = devices.ssd1325(CountingBus())
    font = ImageFont.load_default()
    draw_body = {"tiles": draw_tiles, "menu": draw_menu}[screen]

    def show(value):
        values[changing] = value
        with canvas(device) as draw:
            draw.rectangle((0, 0, 127, 13), fill="#444")
            draw.text((3, 1), title, font=font, fill="white")
            draw_body(draw, font, labels, values)

    return [milliseconds(show, value) for value in changes]


def versions():
    return f"luma.oled {version('luma.oled')}, Pillow {version('Pillow')}, Python {sys.version.split()[0]}"


request = json.load(sys.stdin)
task = {"play": play, "redraw": redraw, "versions": versions}[request["task"]]
json.dump([task(**arguments) for arguments in request["calls"]], sys.stdout)
