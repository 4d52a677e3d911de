"""Writes reed-solomon.json from Python's `galois`, an independent implementation.

    pip install galois==0.4.12 && python reed_solomon.py
"""

import json
import random
from pathlib import Path

import galois

# m, n, k, first root, polynomial (None for Conway's)
CODES: list[tuple[int, int, int, int, int | None]] = [
    (2, 3, 1, 0, None),
    (3, 7, 5, 0, None),
    (3, 7, 3, 1, 0xD),
    (4, 15, 11, 0, None),
    (4, 12, 7, 3, None),
    (5, 31, 21, 1, None),
    (6, 40, 30, 0, None),
    (7, 20, 14, 0, None),
    (8, 26, 16, 0, None),
    (8, 255, 223, 0, None),
    (8, 255, 223, 112, 0x187),
    *((m, 24, 18, 0, None) for m in range(9, 17)),
]


# `galois.ReedSolomon` builds a full-length generator matrix, which larger fields make too big.
LARGEST_DECODED_FIELD = 10


def cases(
    rng: random.Random, field: type[galois.FieldArray], n: int, k: int, first_root: int
) -> list[dict[str, object]]:
    """Messages, their codewords, received words, and what those decode to, if anything."""
    alpha, checks, radius = field(2), n - k, (n - k) // 2
    generator = galois.Poly.Roots([alpha ** (first_root + j) for j in range(checks)], field=field)
    decoder = None
    if field.degree <= LARGEST_DECODED_FIELD:
        full = field.order - 1
        decoder = galois.ReedSolomon(full, full - checks, c=first_root, field=field, alpha=alpha)

    found = []
    for errors in (1, radius, radius + 1, radius + 1) if decoder else (1, radius):
        message = [rng.randrange(field.order) for _ in range(k)]
        remainder = galois.Poly(message + [0] * checks, field=field) % generator
        codeword = message + remainder.coefficients(checks).tolist()
        received = list(codeword)
        for position in rng.sample(range(n), errors):
            received[position] ^= rng.randrange(1, field.order)
        decoded = codeword
        if decoder:
            assert decoder.encode(field(message)).tolist() == codeword
            word, corrected = decoder.decode(field(received), output="codeword", errors=True)
            decoded = word.tolist() if corrected >= 0 else None
        found.append(
            {"message": message, "codeword": codeword, "received": received, "decoded": decoded}
        )
    return found


def main() -> None:
    rng = random.Random(1)
    lines = []
    for m, n, k, first_root, polynomial in CODES:
        field = galois.GF(2**m, irreducible_poly=polynomial)
        parameters = {"m": m, "n": n, "k": k, "first_root": first_root}
        if polynomial:
            parameters["polynomial"] = polynomial
        entry = {"parameters": parameters, "cases": cases(rng, field, n, k, first_root)}
        lines.append(json.dumps(entry, separators=(",", ":")))
    Path(__file__).with_name("reed-solomon.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    main()
