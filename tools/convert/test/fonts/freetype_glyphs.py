"""Prints what FreeType makes of fonts, as the reference for the converter's tests.

Reads a JSON list of jobs: {path, size?, weight?, gray?, hinting?, codes?}. Writes a JSON line for each job: ascent,
descent, and for each Unicode code point "advance left top width:pixels", trimmed to the ink, a hex digit a pixel.
Legacy encodings are mapped by Python's codecs, which share nothing with the converter's tables.
"""

import ctypes
import json
import sys

import freetype

EUC = {"jisx0208": "euc_jp", "gb2312": "gb2312", "ksc5601": "euc_kr"}
CODECS = {"microsoft-cp1251": "cp1251", "paratype-pt154": "ptcp154", "jisx0201.1976-0": "shift_jisx0213"}
BITS = [format(byte, "08b").replace("1", "f") for byte in range(256)]


def charset(face):
    encoding, registry = ctypes.c_char_p(), ctypes.c_char_p()
    failed = freetype.raw._lib.FT_Get_BDF_Charset_ID(face._FT_Face, ctypes.byref(encoding), ctypes.byref(registry))
    if failed or not (registry.value and encoding.value):
        return ""
    return f"{registry.value.decode()}-{encoding.value.decode()}".lower()


def to_unicode(name, code):
    try:
        if name.split(".")[0] in EUC:
            return ord((code | 0x8080).to_bytes(2, "big").decode(EUC[name.split(".")[0]]))
        if name in CODECS or name.startswith(("iso8859", "koi8")):
            return ord(bytes([code]).decode(CODECS.get(name, name)))
    except (UnicodeDecodeError, TypeError, ValueError):
        return None
    return code


def describe(slot):
    bitmap = slot.bitmap._FT_Bitmap
    data = ctypes.string_at(bitmap.buffer, bitmap.rows * bitmap.pitch)
    if bitmap.pixel_mode == freetype.FT_PIXEL_MODE_MONO:
        digits, stride = "".join(map(BITS.__getitem__, data)), bitmap.pitch * 8
    else:
        digits, stride = "".join("%x" % round(level / 17) for level in data), bitmap.pitch
    rows = [digits[y * stride : y * stride + bitmap.width] for y in range(bitmap.rows)]
    inked = [y for y, row in enumerate(rows) if row.strip("0")]
    advance = (slot.advance.x + 32) >> 6
    if not inked:
        return f"{advance} 0 0 0:"
    start = min(len(rows[y]) - len(rows[y].lstrip("0")) for y in inked)
    end = max(len(rows[y].rstrip("0")) for y in inked)
    pixels = "".join(row[start:end] for row in rows[inked[0] : inked[-1] + 1])
    return f"{advance} {slot.bitmap_left + start} {slot.bitmap_top - inked[0]} {end - start}:{pixels}"


def run(job):
    face = freetype.Face(job["path"])
    if "weight" in job:
        freetype.raw._lib.FT_Set_Var_Design_Coordinates(face._FT_Face, 1, (ctypes.c_long * 1)(job["weight"] << 16))
    if "size" in job:
        face.set_pixel_sizes(0, job["size"])
    else:
        freetype.FT_Select_Size(face._FT_Face, 0)
        face.set_charmap(face.charmaps[0])
    flags = freetype.FT_LOAD_RENDER
    flags |= 0 if job.get("gray") else freetype.FT_LOAD_TARGET_MONO
    flags |= 0 if job.get("hinting", True) else freetype.FT_LOAD_NO_HINTING
    name = charset(face)
    glyphs = {}
    for code in job.get("codes") or [code for code, index in face.get_chars() if index]:
        code_point = to_unicode(name, code)
        if code_point is not None:
            face.load_glyph(face.get_char_index(code), flags)
            glyphs.setdefault(code_point, describe(face.glyph))
    return {"ascent": face.size.ascender >> 6, "descent": -face.size.descender >> 6, "glyphs": glyphs}


for each in json.load(sys.stdin):
    print(json.dumps(run(each)), flush=True)
