"""Writes sample images with Pillow into a folder, and prints how Pillow itself reads each of them."""
import json
import pathlib
import random
import sys

from PIL import Image, ImageOps, ImageSequence

folder = pathlib.Path(sys.argv[1])
noise = random.Random(1)
SIZE = (37, 21)
gray = Image.frombytes("L", SIZE, noise.randbytes(SIZE[0] * SIZE[1]))
color = Image.frombytes("RGBA", SIZE, noise.randbytes(4 * SIZE[0] * SIZE[1]))
smooth = Image.merge("RGB", [gray.resize((4, 3)).resize(SIZE, Image.BICUBIC)] * 3)
samples = {"1": gray.convert("1"), "L": gray, "P": color.convert("RGB").quantize(11), "RGB": color.convert("RGB")}

for mode, image in samples.items():
    for extension in ("png", "bmp", "gif") + (() if mode == "P" else ("ppm",)):
        image.save(folder / f"{mode}.{extension}")
color.save(folder / "RGBA.png")
color.convert("LA").save(folder / "LA.png")
samples["P"].save(folder / "transparent.png", transparency=3)
samples["1"].save(folder / "1.xbm")
Image.frombytes("L", (150, 120), noise.randbytes(150 * 120)).save(folder / "full-table.gif")
gray.save(folder / "L.jpg")
smooth.save(folder / "progressive.jpg", progressive=True)
for orientation in range(1, 9):
    exif = Image.Exif()
    exif[0x0112] = orientation
    smooth.save(folder / f"turned-{orientation}.jpg", exif=exif)
gray.save(folder / "turned.png", exif=exif)
frames = [gray.copy() for _ in range(3)]
frames[1].paste(0, (5, 5, 12, 9))
frames[2].paste(255, (20, 1, 30, 20))
frames[0].save(folder / "animated.gif", save_all=True, append_images=frames[1:], duration=[50, 120, 70])


def read(path):
    image = Image.open(path)
    turned = [ImageOps.exif_transpose(frame).convert("RGBA") for frame in ImageSequence.Iterator(image)]
    return [{"width": frame.width, "height": frame.height, "rgba": list(frame.tobytes())} for frame in turned]


print(json.dumps({path.name: read(path) for path in sorted(folder.iterdir())}))
