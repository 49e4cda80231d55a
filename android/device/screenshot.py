"""What `screencap` writes: a header, and then four bytes for each pixel."""

from __future__ import annotations

import struct
import zlib
from pathlib import Path

from phone import Failure

HEADER_LENGTHS = (12, 16)
BGRA = 5


class Screenshot:
    def __init__(self, raw: bytes) -> None:
        width, height, layout = struct.unpack_from("<3I", raw.ljust(12))
        self.width: int = width
        self.height: int = height
        header = len(raw) - 4 * width * height
        if header not in HEADER_LENGTHS:
            raise Failure(f"`screencap` gave no picture of 32-bit pixels: {raw[:80]!r}")
        self.rgb = bytearray(3 * width * height)
        for to, source in enumerate((2, 1, 0) if layout == BGRA else (0, 1, 2)):
            self.rgb[to::3] = raw[header + source::4]

    def is_landscape(self) -> bool:
        return self.width > self.height

    def count_colours(self, area: list[int]) -> int:
        left, top, width, height = area
        rows = range(top, min(top + height, self.height), 3)
        columns = range(left, min(left + width, self.width), 3)
        starts = (3 * (y * self.width + x) for y in rows for x in columns)
        return len({bytes(self.rgb[start:start + 3]) for start in starts})

    def save(self, path: Path) -> None:
        def chunk(body: bytes) -> bytes:
            return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

        stride = 3 * self.width
        rows = b"".join(b"\0" + self.rgb[at:at + stride] for at in range(0, len(self.rgb), stride))
        header = b"IHDR" + struct.pack(">2I5B", self.width, self.height, 8, 2, 0, 0, 0)
        chunks = map(chunk, [header, b"IDAT" + zlib.compress(rows), b"IEND"])
        path.write_bytes(b"\x89PNG\r\n\x1a\n" + b"".join(chunks))
