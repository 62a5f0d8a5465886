"""Runs recover.py, as a process, on every stream vector and on the files that people write."""
import base64
import hashlib
import json
import os
import runpy
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.hkdf import HKDF

RECOVER = Path("src/dist/recover.py").resolve()
GROUPS = json.loads(Path("test-vectors/stream.json").read_bytes())["testGroups"]
CASES = [case for group in GROUPS for case in group["tests"]]
CHUNK = 65536


def message(case):
    return bytes(i % 251 for i in range(case["msgLength"]))


def encrypt(case, chunks):
    """Uses the script's own keystream, which the vector's hash then checks."""
    header = bytes.fromhex(case["header"])
    info = b"OCA/1 file" + header + hashlib.sha256(bytes.fromhex(case["context"])).digest()
    keys = HKDF(SHA256(), 112, None, info).derive(bytes.fromhex(case["key"]))
    file = header + keys[80:]
    for index, (chunk, pad) in enumerate(zip(chunks, runpy.run_path(RECOVER)["keystream"](keys))):
        data = bytes(a ^ b for a, b in zip(chunk, pad))
        iv = index.to_bytes(11, "big") + bytes([index == len(chunks) - 1])
        file += data + AESGCM(keys[48:80]).encrypt(iv, b"", data)
    return file


class RecoverTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def recover(self, option, secret, file, *more, env=None):
        (self.folder / "secret").write_bytes(secret)
        (self.folder / "file").write_bytes(file)
        command = [sys.executable, RECOVER, option, "secret", *more, "file"]
        return subprocess.run(command, cwd=self.folder, capture_output=True, env=env)

    def assert_refused(self, run, cause=""):
        self.assertEqual(1, run.returncode)
        self.assertRegex(run.stderr.decode(), rf"\Arecover.py: error: .*{cause}.*\n\Z")

    def file_of(self, case):
        if "file" in case:
            return bytes.fromhex(case["file"])
        plain = message(case)
        file = encrypt(case, [plain[at:][:CHUNK] for at in range(0, len(plain), CHUNK)])
        self.assertEqual(case["fileSha256"], hashlib.sha256(file).hexdigest())
        pieces = [slice(piece["from"], piece["to"]) for piece in case.get("pieces", [{"from": 0, "to": None}])]
        return b"".join(file[piece] for piece in pieces)

    def test_every_vector(self):
        self.assertGreater(len(CASES), 40)
        for case in CASES:
            with self.subTest(case["comment"]):
                option, secret = ("-k", case["key"]) if "key" in case else ("--passphrase-file", case["passphrase"])
                run = self.recover(
                    option, secret.encode(), self.file_of(case), "--context", bytes.fromhex(case["context"])
                )
                if case["result"] == "valid":
                    self.assertEqual((0, b"", message(case)), (run.returncode, run.stderr, run.stdout))
                else:
                    self.assert_refused(run)
                    self.assertTrue(message(case).startswith(run.stdout) and len(run.stdout) % CHUNK == 0)

    def test_an_empty_last_chunk_is_refused_though_its_tag_is_right(self):
        case = CASES[3]
        self.assert_refused(self.recover("-k", case["key"].encode(), encrypt(case, [message(case), b""])), "empty")

    def test_key_files_as_editors_save_them(self):
        case = CASES[1]
        for key in case["key"].upper(), base64.b64encode(bytes.fromhex(case["key"])).decode():
            text = f"# backups\r\n {key[:20]}\r\n\t{key[20:]} # the rest\r\n"
            for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32":
                self.assertEqual(message(case), self.recover("-k", text.encode(encoding), self.file_of(case)).stdout)

    def test_a_passphrase_file_has_one_line(self):
        case = CASES[8]
        line, file = case["passphrase"] + "\r\n", self.file_of(case)
        self.assertEqual(message(case), self.recover("--passphrase-file", line.encode("utf-16"), file).stdout)
        self.assert_refused(self.recover("--passphrase-file", 2 * line.encode(), file), "one line")
        self.assert_refused(self.recover("--passphrase-file", b"cr\xe8me", file), "UTF-8")

    def test_a_key_in_a_file_s_place_is_not_repeated(self):
        case = CASES[1]
        for words in ["-k", case["key"]], [case["key"]], ["file", case["key"]]:
            run = self.recover("-k", b"", self.file_of(case), *words)
            self.assert_refused(run)
            self.assertNotIn(case["key"], run.stderr.decode())
        run = subprocess.run([sys.executable, RECOVER, "-k", "file", case["key"]], cwd=self.folder, capture_output=True)
        self.assertEqual(b"recover.py: error: the input: No such file or directory\n", run.stderr)

    def test_a_context_may_have_its_accents_composed_or_not(self):
        for written, typed in ("\u00e4", "a\u0308"), ("a\u0308", "\u00e4"):
            case = {**CASES[1], "context": written.encode().hex()}
            run = self.recover("-k", case["key"].encode(), encrypt(case, [b"notes"]), "--context", typed)
            self.assertEqual(b"notes", run.stdout)

    def test_a_key_needs_no_argon2(self):
        (self.folder / "argon2.py").write_text("raise ImportError")
        case, env = CASES[1], {**os.environ, "PYTHONPATH": str(self.folder)}
        self.assertEqual(message(case), self.recover("-k", case["key"].encode(), self.file_of(case), env=env).stdout)


if __name__ == "__main__":
    unittest.main()
