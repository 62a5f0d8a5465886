#!/usr/bin/env python3
"""Decrypts an OCA stream to stdout. It needs cryptography, and for a passphrase argon2-cffi."""
import argparse
import base64
import hashlib
import hmac
import re
import sys
from typing import BinaryIO, Iterator
from unicodedata import normalize

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers import Cipher, aead, algorithms, modes
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

CHUNK, TAG, LOW = 65536, 16, 2**64 - 1


def require(condition: object, otherwise: str) -> None:
    if not condition:
        sys.exit(f"recover.py: error: {otherwise}")


def read_lines(name: str) -> list[str]:
    with open(name, "rb") as file:
        require(len(data := file.read(65537)) <= 65536, "a key file or passphrase file has at most 64 KiB")
    boms = {b"\xff\xfe\0\0": "utf-32", b"\0\0\xfe\xff": "utf-32", b"\xff\xfe": "utf-16", b"\xfe\xff": "utf-16"}
    no_bom = "utf-16-be" if data[:1] == b"\0" else "utf-16-le" if data[1:2] == b"\0" else "utf-8"
    text = data.decode(next((code for bom, code in boms.items() if data.startswith(bom)), no_bom), "replace")
    return [line for line in re.split("[\r\n]", text.lstrip("\ufeff")) if line]


def read_secret(args: argparse.Namespace, header: bytes) -> bytes:
    require(len(header) == 80 and header[:9] == b"\x89OCA\r\n\x1a\n\x01", "no whole OCA header of version 1")
    kind, kib, passes, lanes = header[9], int.from_bytes(header[10:14], "big"), header[14], header[15]
    if args.k is not None:
        require((kind, kib, passes, lanes) == (1, 0, 0, 0), "the file needs a passphrase, or is damaged")
        text = "".join(re.sub(r"#.*|[\s\u200b\ufeff\x1a]", "", line) for line in read_lines(args.k))
        require(re.fullmatch("[0-9a-fA-F]{64}|[A-Za-z0-9+/]{43}=", text), "not a key in hex or base64")
        return base64.b64decode(text) if "=" in text else bytes.fromhex(text)
    require(kind == 2, "the file needs a key, or is damaged")
    require(1 <= passes <= 16 and 1 <= lanes <= 16 and 8 * lanes <= kib <= 2**20, "the cost is past the limits")
    from argon2.low_level import Type, hash_secret_raw

    lines = read_lines(args.passphrase_file)
    require(len(lines) == 1, "a passphrase file has one line that is not empty")
    return bytes(hash_secret_raw(normalize("NFC", *lines).encode(), header[16:48], passes, kib, lanes, 32, Type.ID, 19))


def keystream(keys: bytes) -> Iterator[bytes]:
    """Gives a chunk's worth at a time: AES-CBC decryption of the orbit of H."""
    s = int.from_bytes(keys[32:48], "little") | 1
    aes = Cipher(algorithms.AES(keys[:32]), modes.CBC(s.to_bytes(16, "little"))).decryptor()
    while True:
        states = []
        for _ in range(CHUNK // 16):
            s = (s ^ s >> 64) & LOW | ((s ^ s >> 2 ^ s >> 5 ^ s >> 21 ^ s >> 64) & LOW) << 64
            states.append(s.to_bytes(16, "little"))
        yield aes.update(b"".join(states))


def decrypt(body: BinaryIO, keys: bytes, out: BinaryIO) -> None:
    sealed = body.read(CHUNK + TAG)
    for index, pad in enumerate(keystream(keys)):
        following, data = body.read(CHUNK + TAG), sealed[:-TAG]
        try:
            aead.AESGCM(keys[48:80]).decrypt(index.to_bytes(11, "big") + bytes([not following]), sealed[-TAG:], data)
        except InvalidTag:
            require(False, f"the chunk at offset {80 + index * (CHUNK + TAG)} is damaged or cut short")
        require(data or index == 0, "the last chunk is empty")
        out.write((int.from_bytes(data, "big") ^ int.from_bytes(pad[: len(data)], "big")).to_bytes(len(data), "big"))
        if not (sealed := following):
            return


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("-k", metavar="KEYFILE")
    source.add_argument("--passphrase-file", metavar="FILE")
    parser.add_argument("--context", metavar="TEXT", default="")
    parser.add_argument("file", metavar="FILE")
    args, extra = parser.parse_known_args()  # No message repeats a word, which may be a misplaced secret.
    require(not extra, "too many words, or an unknown option; see --help")
    try:
        with open(args.file, "rb") as body, open(1, "wb") as out:
            secret = read_secret(args, header := body.read(80))
            for text in args.context, normalize("NFC", args.context), normalize("NFD", args.context):
                info = b"OCA/1 file" + header[:48] + hashlib.sha256(text.encode(errors="surrogateescape")).digest()
                if hmac.compare_digest((keys := HKDF(SHA256(), 112, None, info).derive(secret))[80:], header[48:]):
                    return decrypt(body, keys, out)
            require(False, "wrong key, passphrase or context; a passphrase file must be UTF-8 or UTF-16")
    except OSError as e:
        require(False, {None: "", args.file: "the input: "}.get(e.filename, "the secret's file: ") + str(e.strerror))


if __name__ == "__main__":
    main()
