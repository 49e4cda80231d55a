use super::{parse, to_json};
use crate::gcs::Tiling;
use crate::puzzle::Dice;

/// Ways to write `[[1,2],[3,4]]`.
const LISTS: &[&str] = &[
    "[[1, 2,], [3, 4],]",
    "[\n\t[1,\t2],\n\t[3e0, [4, 0]]\n]",
    "((1, 2), (3, 4))",
    "[(1, 2), (3, 4)]",
    "[1, 2]\n[3, 4]",
    "(1, 2),\n(3, 4),",
    "'[[1,2],[3,4]]' \r\n",
    "[[1\n  2]\n [3 4]]",
    "[[np.int64(1), np.float64(2.0)], [3, 4]]",
    "array([[1., 2.],\n       [3., 4.]], dtype=float32)",
    "import numpy as np\nb = np.array(\n    [[1, 2],  # top\n     [3, 4]],\n    np.uint8,\n)",
    ">>> b\narray([[1, 2],\n       [3, 4]])\n>>> ",
    "Out[3]: tensor([[1, 2], [3, 4]], device='cuda:0')",
    "```json\n[[1,2],[3,4]]\n```",
    "2x2 board...\nconst board = [[1, 2], [3, 4]]; // start",
    "A = [1 2; 3, 4];% start",
    "% start\n[1 2 % top\n 3 4]",
    "[[1 2]; [3 4]]",
    "double([1 2\n3 4])",
];

/// The same.
const TABLES: &[&str] = &[
    "1,2\r\n3,4\r\n,\r\n",
    "1,2\r\r\n3,4",
    "\u{feff}\"1\";\"2\"\n3;4;\n",
    "1\t2\r3\t4",
    "1,\t2\n3,\t4",
    "1\u{a0}2\n3 4",
    "# made 2 May\n1.000e+00 2.000e+00 # top\n# 5 6\n3 4\n",
    "Board 7\n=======\n\n1,2\n3,4",
    "Start of level 3\n1 2\n3 4",
    "sep=;\n\"Board, shuffled\";\nx [mm];y [%]\n1;2\n3;4",
    "i,j\n1,2\n3,4",
    "   a   b\n   1   2\n   3   4",
    ",0,1\n0,1,2\n1,3,4",
    "\"\",\"a\",\"b\"\n\"0\",1,2\n\"1\",3,4",
    ",a,b\n0.0,1,2\n1.0,3,4",
    "Unnamed: 0,a,b\n0,1,2\n1,3,4",
    "\ta\tb\n0\t1\t2\n1\t3\t4",
    "   0  1\n0  1  2\n1  3  4",
    "Out[2]:\n   col 0  b\n0      1  2\n1      3  4",
    "i =\t\n1 2\n3 4",
    "A = 1 2\n3 4",
    "ans =\n\n  2×2 int32 matrix\n\n   1   2\n   3   4\n\n>> ",
    "A =\n\n   1.0e+03 *\n\n    0.0010    0.0020\n    0.0030    0.0040\n",
];

const OTHERS: &[(&str, &str)] = &[
    ("[[[1,2],[3,4]],[[5,6],[7,8]],]", "[[[1,2],[3,4]],[[5,6],[7,8]]]"),
    ("[[1. +2.j  -3.5-4.j]]", "[[[1,2],[-3.5,-4]]]"),
    ("1.0000 + 2.0000i  -3.5000 - 4.0000i", "[[[1,2],[-3.5,-4]]]"),
    (" (1+2j) (-3.5-4j)", "[[[1,2],[-3.5,-4]]]"),
    ("[(1+2j), \u{2212}3.5 - 4i]", "[[[1,2],[-3.5,-4]]]"),
    ("[1 -2j; i -4]", "[[1,[0,-2]],[[0,1],-4]]"),
    ("array([1, 2,\n       3, 4])", "[[1,2,3,4]]"),
    // Without a blank above it, a column that counts is no index.
    ("0,1\n1,0", "[[0,1],[1,0]]"),
    ("Board\n0,1\n1,0", "[[0,1],[1,0]]"),
    ("a,b\n0,1\n1,0", "[[0,1],[1,0]]"),
    ("Level 3 start\n1 2 3", "[[1,2,3]]"),
    ("1\n2\n\n3", "[[1],[2],[3]]"),
    ("1\n2\n# lower half\n3\n4", "[[1],[2],[3],[4]]"),
    ("2 *\n Columns 1 through 2\n\n1 2\n4 5\n\n Column 3\n\n3\n6", "[[2,4,6],[8,10,12]]"),
    ("a =\n Columns 1 and 2:\n1 2\n Columns 3 and 4:\n3 4", "[[1,2,3,4]]"),
];

const REFUSED: &[(&str, &str)] = &[
    ("\"1,5\",2", "line 1, row 1, column 1: “1,5” could have decimal commas"),
    ("1;2\n3,5", "line 2: “3,5” could have decimal commas"),
    ("a;b\n1,5;2,5", "line 2, row 1, column 1: “1,5” could have decimal commas"),
    ("1,2\n(5),4", "line 2, row 2, column 1: “(5)” could be negative"),
    ("[[(5), 1]]", "“(5)” could be negative"),
    ("1,2)\n3,4", "“2)” is not a number"),
    ("1 2\u{202f}000", "column 2"),
    ("1,,3\n4,5,6", "column 2: an empty cell"),
    ("[[1,,2]]", "column 2: an empty cell"),
    ("a,b,c\n1,2,\n3,4,", "names a column that is empty"),
    ("a\tb\n1\t\n3\t", "names a column that is empty"),
    ("[[\"1\"]]", "“\"1\"” is text"),
    ("1,2\n3,4\n,\n5,6\n7,8", "could start a second board"),
    ("1,2,x\n4,5,6", "line 1, row 1, column 3: “x” is not a number"),
    ("x2,3\n4,5,6", "“x2” is not a number"),
    ("   a  ...  z\n0  1  ...  2\n\n[1 rows x 26 columns]", "print all"),
    ("l 2\n3 4", "“l” is not a number"),
    ("1O\n2", "“1O” is not a number"),
    ("NaN,NaN\n1,2", "write a finite one"),
    ("#N/A,2\n3,4", "“#N/A” is not a number"),
    ("1\t#DIV/0!\n3\t#DIV/0!", "“#DIV/0!” is not a number"),
    ("5 %\n6 %", "“%” is not a number"),
    ("1,2\nTotal,3", "line 2, row 2, column 1: “Total”"),
    ("a,b", "no row follows it"),
    (",a,b\n1,1,2\n2,3,4", "line 1: “,a,b” has no name for the first column"),
    ("   a  b\n5  1  2\n7  3  4", "has no name for the first column"),
    ("a  b\n0  1  2\n1  3  4", "could be a title"),
    ("1 2\n3 4\n\n5 6\n7 8", "line 4: “5 6” could start a second board"),
    ("A =\n1 2\nB =\n3 4", "line 3, row 2, column 1: “B”"),
    ("%{\n1 2\n%}\n3 4", "“%{”"),
    ("1e300 *\n1e300", "not finite"),
    ("1 -2j\n3 -4j", "“1 -2j” could be one value or two"),
    ("Columns 1 through 2\n1 2", "not whole"),
    ("Columns 1 through 2\n1 2\nColumn 4\n3", "line 3: “Column 4” is part of a print"),
    ("Columns 1 through 2\n1 2\n3 4\nColumn 3\n5", "not whole"),
    ("[[1 2 ... 9]]", "print all"),
    ("[[1,2],\n[3,4]] * 2", "line 2: “* 2” could change the board"),
    ("[[1,2]] % 2", "“% 2” could change"),
    ("np.array([[1,2]]) // n", "“// n” could change"),
    ("[1 2;3 4]'", "“'” could change"),
    ("-[[1,2]]", "“-” could change"),
    ("A = 2 *\n[[1,2]]", "line 1: “A = 2 *” could change"),
    ("A *= [[1,2]]", "“A *=” could change"),
    ("np.flip([[1,2]])", "“np.flip(” could change"),
    ("array([[1,2]]).T", "“.T” could change"),
    ("array([[1.5]], dtype=int)", "“dtype=int” could change"),
    ("[[np.int8(1.5)]]", "“np.int8(1.5)” is not a number"),
    ("array([[256]], dtype=uint8)", "“dtype=uint8” could change"),
    ("[[1,2]]\n[[3,4]]", "line 2: “[[3,4]]” looks like a second board"),
    ("1,2\n[[3,4]]", "line 1: “1,2” could change"),
    ("(1,2) (3,4)\n(5,6) (7,8)", "could be a row or a value"),
    ("[[1;2],[3;4]]", "is a block"),
    ("[[1 2] [3 4]; [5 6] [7 8]]", "is a block"),
    ("[1 [2 3]]", "“[2 3]” is not a number"),
    ("[1 - 2]", "“1 - 2” is not a number"),
    ("[[1, 2 -3]]", "“2 -3” is not a number"),
    ("[[1,2)]", "close each bracket"),
    ("{\"start\": [[1,2]]}", "not a list of rows"),
];

fn read(text: impl AsRef<[u8]>) -> Result<String, String> {
    let board = parse(text.as_ref(), None).map_err(|cause| cause.to_string())?;
    Ok(to_json(&board).to_string())
}

#[test]
fn each_form_gives_its_values() {
    let plain = LISTS.iter().chain(TABLES).map(|&text| (text, "[[1,2],[3,4]]"));
    for (text, board) in plain.chain(OTHERS.iter().copied()) {
        assert_eq!(read(text).as_deref(), Ok(board), "{text}");
    }
    assert_eq!(read(b"Gr\xF6\xDFe,H\xF6he\n1,2").as_deref(), Ok("[[1,2]]"));
}

#[test]
fn a_centred_hexagon_has_no_header_or_index() {
    let board = parse(b"Board\n  0 1\n 2 3 4\n  5 6", Some(Tiling::HEXAGON)).unwrap();
    assert_eq!(to_json(&board).to_string(), "[[0,1],[2,3,4],[5,6]]");
}

#[test]
fn text_that_could_change_a_value_is_refused_with_its_place() {
    for (text, cause) in REFUSED {
        let message = read(text).expect_err(text);
        assert!(message.contains(cause), "{text} gave: {message}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    for (opening, closing) in [("[", "]"), ("(", ",)"), ("array(", ")"), ("[", "")] {
        let text = [opening.repeat(100_000), "1".into(), closing.repeat(100_000)].concat();
        assert!(read(text).is_err(), "{opening}");
    }
}

#[test]
fn no_mutation_causes_a_panic() {
    let paired = OTHERS.iter().chain(REFUSED).map(|&(text, _)| text);
    let samples: Vec<&str> = paired.chain([LISTS, TABLES].concat()).collect();
    let (mut dice, mut refused) = (Dice::new(1), 0);
    for _ in 0..100_000 {
        let mut text: Vec<char> = dice.pick(&samples).chars().collect();
        for _ in 0..=dice.below(3) {
            let other: Vec<char> = dice.pick(&samples).chars().collect();
            let piece = other.iter().skip(dice.below(other.len())).take(dice.below(5));
            let start = dice.below(text.len() + 1);
            text.splice(start..text.len().min(start + dice.below(3)), piece.copied());
        }
        refused += usize::from(read(String::from_iter(text)).is_err());
    }
    assert!((50_000..95_000).contains(&refused), "{refused} were refused");
}
