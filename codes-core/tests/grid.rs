//! Arrays as people save them.

use codes_core::{Error, Word, grid};
use proptest::prelude::*;

/// Rows apart by `/`, cells by spaces.
fn word(picture: &str) -> Word {
    picture
        .split('/')
        .map(|row| row.split(' ').map(|cell| cell.parse().ok()).collect())
        .collect()
}

#[test]
fn every_spelling_gives_the_same_array() {
    for text in [
        "1,0,1\n0,?,1\n",
        "1, 0, 1\r0, ?, 1",
        "1;0;1;\r\n\r\n;;;\r\n0;?;1;\r\n",
        "1\t0\t1\n0\t?\t1",
        ",,,\n,1,0,1\n,0,?,1",
        " 1\u{A0}0\u{2009}1\n 0\u{3000}?  1 ",
        "101\n0?1",
        "```csv\n1,0,1\n0,?,1\n```",
        "\u{FEFF}sep=|\n1|0|1\n0|?|1",
        "Table 1\n\n1 0 1\n0 ? 1",
        "My array [draft],,\na,b,c\n1,0,1\n0,?,1",
        "# saved by NumPy\n1.000e+00 0.000e+00 1.000e+00\n0.000e+00 nan 1.000e+00",
        "1.0,0.0,1.0\n0.0,?,1.0",
        "1,00;0,00;1,00\n0,00;?;1,00",
        "1,00 0,00 1,00\n0,00 ? 1,00",
        "\"1,00\",\"0,00\",\"1,00\"\n\"0,00\",\"?\",\"1,00\"",
        "1.000 0.000 1.000\n0.000 ? 1.000",
        "[[1, 0, 1], [0, null, 1]]",
        "{\n \"word\": [\n  [\n   1,\n   0,\n   1\n  ],\n  [0, null, 1]\n ]\n}",
        "array([[ 1.,  0.,\n   1.],\n       [ 0., nan,  1.]], dtype=float32)",
        "[[1 0 1]\n [0 ? 1]]",
        "[1, 0, 1]\n[0, None, 1]",
        "[[ True False True]\n [False ? True]]",
        "A = [1 0 1; 0 NaN 1];",
        "A = [\n 1, 0, ...\n 1 % first\n 0 ? 1\n]",
        "A =\n\n   1   0   1\n   0 NaN   1\n",
        "\\[\\begin{pmatrix}\n1 & 0 & 1 \\\\[2pt]\n0 & ? & 1 \\\\\n\\end{pmatrix}\\]",
        "\\left[\\begin{array}{cc|c} 1&0&1\\\\ \\hline 0&?&1 \\end{array}\\right]",
    ] {
        assert_eq!(
            grid::parse(text.as_bytes()),
            Ok(word("1 0 1/0 ? 1")),
            "{text:?}"
        );
    }
}

#[test]
fn every_encoding_gives_the_same_array() {
    let text = "Größen\r\n12\u{A0}255\r\n0\u{A0}65535\r\n";
    let marked = format!("\u{FEFF}{text}");
    for bytes in [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.chars().map(|letter| letter as u8).collect::<Vec<u8>>(),
    ] {
        assert_eq!(grid::parse(&bytes), Ok(word("12 255/0 65535")));
    }
}

#[test]
fn a_single_row_or_column_keeps_its_shape() {
    for (text, expected) in [
        ("7", "7"),
        ("3\n12\n5", "3/12/5"),
        ("[3, 12,\n 5]", "3 12 5"),
        ("1,0\n0,1", "1 0/0 1"),
        ("10 11", "10 11"),
        ("1;\n0;", "1/0"),
        ("[[10], [1], [11]]", "10/1/11"),
        ("[['10'], ['11']]", "1 0/1 1"),
    ] {
        assert_eq!(grid::parse(text.as_bytes()), Ok(word(expected)), "{text:?}");
    }
}

#[test]
fn a_refusal_names_the_cause_and_the_line() {
    for (text, line, cause) in [
        ("", 1, "empty"),
        ("only words\n", 1, "empty"),
        ("[]", 1, "empty"),
        ("title\n1,2\n\n3", 4, "ragged"),
        ("101\n11", 2, "ragged"),
        ("[[1,2],\n[3]]", 2, "ragged"),
        ("\\begin{matrix}1&2\\\\\n3\\end{matrix}", 2, "ragged"),
        ("1,O,1\n1,0,1", 1, "“O”"),
        ("#DIV/0!,1\n1,0", 1, "“#DIV/0!”"),
        ("1 2\n3 2.5", 2, "“2.5”"),
        ("1 2\n3 -1", 2, "“-1”"),
        ("1 2\n3 65536", 2, "“65536”"),
        ("1,2,3\n4,,6", 2, "a cell is empty"),
        ("1,00\n0,00", 1, "ambiguous"),
        ("5;7\n1.000;2", 2, "ambiguous"),
        ("1100 0101", 1, "ambiguous"),
        ("[[1 2 ... 9]\n [1 2 ... 9]]", 1, "“...”"),
        ("\n[[1, 2], [3, 4]", 2, "never closed"),
        ("[1, [2, 3]]", 1, "outside"),
        ("1 2\nPK\u{3}\u{4}", 2, "binary"),
    ] {
        let Err(Error::Grid {
            line: found,
            reason,
        }) = grid::parse(text.as_bytes())
        else {
            panic!("{text:?} was read");
        };
        assert!(
            found == line && reason.contains(cause),
            "{text:?}: line {found}: {reason}"
        );
    }
}

#[test]
fn too_much_is_refused() {
    for (input, cause) in [
        (vec![b'1'; grid::MAX_BYTES + 1], "larger than"),
        (vec![b'1'; grid::MAX_CELLS + 1], "more than"),
    ] {
        assert!(grid::parse(&input).unwrap_err().to_string().contains(cause));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(5000))]

    #[test]
    fn whatever_is_read_is_a_rectangle(text in r#"([01?7,;. \t\n\[\]&"=%é]|\\\\|\\begin\{array\}|\\end|sep=|\.\.\.){0,24}"#) {
        if let Ok(word) = grid::parse(text.as_bytes()) {
            prop_assert!(!word[0].is_empty() && word.iter().all(|row| row.len() == word[0].len()));
        }
    }
}
